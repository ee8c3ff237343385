package plim.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.derivation.Checker;
import plim.derivation.ClaimVerdict;
import plim.derivation.Claims;

@Command(name = "equiv", description = "Judges each claim, such as A == B or A >= B, under the file's declarations.")
final class EquivCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Declarations and claims, or - for standard input.")
    Path file;

    @Option(names = "--seed", paramLabel = "N", description = "Draw other instances than grading does.")
    long seed = Checker.SEED;

    @Option(names = "--json", description = "Print one JSON object to a line.")
    boolean json;

    private boolean failed;

    @Override
    public Integer call() {
        Claims.judgeAll(Inputs.text(file), seed, result -> {
            if (result instanceof Claims.Judged judged) {
                print(judged);
            } else if (result instanceof Claims.Broken broken) {
                print(broken);
            }
        });
        return failed ? 1 : 0;
    }

    /** What the method cannot decide is "invalid" in JSON, and is flagged. */
    private void print(Claims.Judged judged) {
        int number = judged.line();
        ClaimVerdict verdict = judged.verdict();
        boolean undecided = verdict.kind() == ClaimVerdict.Kind.UNDECIDED;
        String word = switch (verdict.kind()) {
            case HOLDS -> judged.algebraic() ? "equal" : "holds";
            case FAILS -> judged.algebraic() ? "different" : "fails";
            default -> verdict.kind().name().toLowerCase(Locale.ROOT);
        };
        String text = json
                ? JsonLine.of(line -> {
                    line.writeNumberField("line", number);
                    line.writeStringField("verdict", undecided ? "invalid" : word);
                    if (!verdict.holds()) {
                        line.writeStringField("reason", verdict.reason());
                    }
                    if (undecided) {
                        line.writeBooleanField("undecided", true);
                    }
                })
                : ("Line " + number + ": " + word + ". " + verdict.reason()).strip();
        spec.commandLine().getOut().println(text);
    }

    private void print(Claims.Broken broken) {
        failed = true;
        String message =
                file + ":" + broken.place().line() + ":" + broken.place().column() + ": " + broken.reason();
        if (json) {
            spec.commandLine().getOut().println(JsonLine.of(line -> {
                line.writeNumberField("line", broken.place().line());
                line.writeStringField("error", message);
                line.writeNumberField("column", broken.place().column());
            }));
        } else {
            spec.commandLine().getErr().println(message);
        }
    }
}
