package plim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.language.Span;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.check.ProblemCheck;
import plim.problem.check.Report;
import plim.problem.check.Trial;
import plim.problem.check.TrialSummary;

@Command(name = "check", description = "Tests problems on many variants, and exits with 1 if it finds a fault.")
final class CheckCommand implements Callable<Integer> {
    private static final int MAX_VARIANTS = 100_000;

    private record Subject(ProblemCheck check, TrialSummary survey) {}

    private record Done(Subject subject, Trial trial) {}

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A problem's file, or a set's or a course's folder.")
    List<Path> paths;

    @Option(
            names = "--variants",
            paramLabel = "C",
            description = "How many variants of each problem, from seed 1 (default: ${DEFAULT-VALUE}).")
    int variants = 50;

    @Option(names = "--json", description = "Print one JSON object for each problem.")
    boolean json;

    private final List<Report> reports = new ArrayList<>();

    @Override
    public Integer call() {
        if (variants < 1 || variants > MAX_VARIANTS) {
            throw new ParameterException(spec.commandLine(), "--variants must be from 1 to " + MAX_VARIANTS + ".");
        }
        // Not a field: picocli makes every command at each start, and this one is slow to make.
        List<Subject> subjects = new ArrayList<>();
        CheckedFiles.under(paths).forEach(file -> read(file, subjects));
        long total = (long) subjects.size() * variants;
        CheckProgress progress = new CheckProgress(spec.commandLine().getErr(), hasTerminal(), total);
        InOrder.each(
                total,
                index -> {
                    Subject subject = subjects.get((int) (index / variants));
                    return new Done(subject, subject.check().trial(ProblemCheck.FIRST_SEED + index % variants));
                },
                done -> {
                    done.subject().survey().add(done.trial());
                    progress.advance();
                    if (done.trial().seed() == ProblemCheck.FIRST_SEED + variants - 1) {
                        progress.clear();
                        print(done.subject().survey().report());
                    }
                });
        (json ? spec.commandLine().getErr() : spec.commandLine().getOut()).println(CheckOutput.summary(reports));
        return reports.stream().allMatch(Report::passed) ? 0 : 1;
    }

    /** Adds a problem to the subjects. A file that cannot be read, and a set with a fault, are reported at once. */
    private void read(Path file, List<Subject> subjects) {
        try {
            if (CheckedFiles.isSet(file)) {
                Report set = CheckedFiles.checkSet(file);
                if (!set.passed()) {
                    print(set);
                }
            } else {
                String text = Inputs.text(file);
                ProblemCheck check = new ProblemCheck(Problem.parse(file.toString(), text, Inputs.beside(file)), text);
                subjects.add(new Subject(check, check.survey()));
            }
        } catch (ProblemException fault) {
            print(Report.of(fault));
        } catch (Failure unreadable) {
            print(Report.of(
                    new ProblemException(file.toString(), Span.START, String.valueOf(unreadable.getMessage()))));
        }
    }

    private void print(Report report) {
        reports.add(report);
        spec.commandLine().getOut().println(json ? CheckOutput.json(report) : CheckOutput.text(report));
    }

    /** JDK 22 to 24 claim a console even in a pipe, where the progress line is then written over to no effect. */
    private static boolean hasTerminal() {
        return Objects.nonNull(System.console());
    }
}
