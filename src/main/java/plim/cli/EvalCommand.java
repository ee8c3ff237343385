package plim.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.functions.Figure;
import plim.language.Budget;
import plim.language.Display;
import plim.problem.script.StandaloneScript;
import plim.table.DataSet;
import plim.table.TableException;

@Command(name = "eval", description = "Runs a script and prints each bare expression. It goes on after an error.")
final class EvalCommand implements Callable<Integer> {
    /** A number takes eight bytes, and the collector and the data file need room beside it. */
    private static final int HEAP_BYTES_PER_CELL = 20;

    private static final long MAX_CELLS = 200_000_000;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SCRIPT", description = "The script, or - for standard input.")
    Path script;

    @Option(names = "--data", paramLabel = "FILE", description = "A data file whose columns the script can name.")
    @Nullable
    Path data;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random numbers (default: 1).")
    long seed = 1;

    @Option(names = "--json", description = "Print one JSON object to a line.")
    boolean json;

    private boolean failed;

    @Override
    public Integer call() {
        String text = Inputs.text(script);
        long cells = Math.min(MAX_CELLS, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_CELL);
        Budget.Limits limits = new Budget.Limits(Budget.Limits.PROBLEM.steps(), cells, Budget.Limits.PROBLEM.time());
        StandaloneScript worksheet = new StandaloneScript(seed, Inputs.beside(script), limits);
        if (data != null) {
            try {
                DataSet columns = DataSet.read(Inputs.bytes(data), text::contains);
                if (columns.guessedEncoding() != null) {
                    spec.commandLine()
                            .getErr()
                            .println(data + " is not Unicode, and was read as " + columns.guessedEncoding() + ".");
                }
                columns.remarks().forEach(remark -> spec.commandLine().getErr().println(data + ": " + remark));
                worksheet.supply(columns);
            } catch (TableException fault) {
                throw new Failure(data + ": " + fault.getMessage(), fault);
            }
        }
        worksheet.run(text, this::print);
        return failed ? 1 : 0;
    }

    private void print(StandaloneScript.Result result) {
        PrintWriter out = spec.commandLine().getOut();
        if (result instanceof StandaloneScript.Shown shown) {
            out.println(
                    json
                            ? JsonLine.of(line -> {
                                line.writeNumberField("line", shown.line());
                                line.writeFieldName("value");
                                JsonLine.write(line, shown.value());
                            })
                            : shown.value() instanceof Figure figure ? figure.svg() : Display.text(shown.value()));
        } else if (result instanceof StandaloneScript.Failed fault) {
            failed = true;
            String message =
                    script + ":" + fault.place().line() + ":" + fault.place().column() + ": " + fault.reason();
            if (json) {
                out.println(JsonLine.of(line -> {
                    line.writeNumberField("line", fault.line());
                    line.writeStringField("error", message);
                    line.writeNumberField("column", fault.place().column());
                }));
            } else {
                spec.commandLine().getErr().println(message);
            }
        }
    }
}
