package plim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import plim.course.Refusal;
import plim.course.store.NotSaved;
import plim.problem.ProblemException;

/** The command line. Exit status: 0 done, 1 the input has faults, 2 wrong usage. */
@Command(name = "plim", description = "A web autograder for graduate econometrics.")
public final class Main {
    static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            ServeCommand.class,
            EvalCommand.class,
            FunctionsCommand.class,
            EquivCommand.class,
            VariantCommand.class,
            GradeCommand.class,
            CheckCommand.class,
            PrintCommand.class,
            QuestionsCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            RosterCommand.class,
            LtiCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            PersonCommand.class,
            ResetLinkCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    /** Runs one command and returns its exit status. Commands write to {@code spec.commandLine().getOut()}. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine plim = new CommandLine(new Main());
        needed(arguments).forEach(plim::addSubcommand);
        int status = plim.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((exception, command, parsed) -> {
                    out.flush();
                    boolean foreseen = exception instanceof Failure
                            || exception instanceof Refusal
                            || exception instanceof NotSaved
                            || exception instanceof ProblemException;
                    err.println(foreseen ? exception.getMessage() : "plim failed: " + exception);
                    return 1;
                })
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    /** Only the command that is named, if one is: building the others would slow every start. */
    private static List<Class<?>> needed(String... arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
    }
}
