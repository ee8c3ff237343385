package plim.problem.script;

import java.util.Set;
import java.util.function.Consumer;
import plim.language.Budget;
import plim.language.Interpreter;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Span;
import plim.language.Statement;
import plim.language.Value;
import plim.language.ValueScope;
import plim.table.DataSet;

/** A script that stands by itself, as {@code plim eval} runs it. It goes on after a fault. */
public final class StandaloneScript {
    /** What a statement printed. */
    public sealed interface Result {
        int line();
    }

    public record Shown(int line, Value value) implements Result {}

    public record Failed(int line, Span place, String reason) implements Result {}

    private final ValueScope scope = ValueScope.empty();
    private final ScriptReader reader = new ScriptReader(Stage.ALL::has);
    private final Interpreter interpreter;

    public StandaloneScript(long seed, Attachments attachments, Budget.Limits limits) {
        interpreter =
                new Interpreter(Stage.simulation(seed, new Loader(attachments), new Publisher()), new Budget(limits));
    }

    /** Defines the columns of a data file. */
    public void supply(DataSet data) {
        Loader.columns(data).fields().forEach((name, column) -> {
            scope.define(name, column);
            reader.supply(name);
        });
    }

    /** Each statement has the whole budget of work and time. */
    public void run(String script, Consumer<Result> results) {
        for (Statement statement : reader.statements(script, 1, Set.of())) {
            int line = statement.span().line();
            interpreter.budget().renew();
            try {
                Stage.run(statement, interpreter, scope).ifPresent(value -> results.accept(new Shown(line, value)));
            } catch (ScriptException fault) {
                results.accept(new Failed(line, fault.span().orElse(statement.span()), fault.reason()));
                if (statement instanceof Statement.Definition failed) {
                    scope.withhold(
                            failed.name(),
                            "`" + failed.name() + "` has no value, as line " + line + " failed: " + fault.reason());
                }
            } catch (RejectedDraw rejection) {
                results.accept(new Failed(line, rejection.span(), rejection.getMessage()));
            }
        }
    }
}
