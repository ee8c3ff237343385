package plim.problem.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import plim.functions.Functions;
import plim.language.Budget;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Interpreter;
import plim.language.Library;
import plim.language.Printer;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Statement;
import plim.language.Value;
import plim.language.ValueScope;
import plim.problem.study.StudyLine;
import plim.solver.random.RandomSource;

/** The functions that each kind of script may call, and the running of its statements. */
public final class Stage {
    /** Every function that a script can name. A stage that may not call one says so when it is called. */
    public static final Library ALL = simulation(0, new Loader(Attachments.NONE), new Publisher());

    private static final String CHAPTER = "Problems";
    private static final List<Builtin> REFUSED_AFTER_SIMULATE = Stream.of("load", "publish")
            .map(name -> new Builtin(
                    name,
                    ALL.find(name).orElseThrow().parameters(),
                    ALL.find(name).orElseThrow().manual(),
                    call -> {
                        throw new ScriptException("`" + name + "` belongs in the `simulate` block.");
                    }))
            .toList();

    private static final Library SOLVING_NEW_DATA = solving(true);
    private static final Library SOLVING_STORED_DATA = solving(false);

    /** What a {@code simulate} block leaves. */
    public record Simulated(List<DataFile> files, Map<String, Value> values) {}

    private Stage() {}

    public static Simulated simulate(List<Statement> script, long seed, Loader loader, Budget budget) {
        Publisher publisher = new Publisher();
        ValueScope scope = ValueScope.empty();
        runAll(script, new Interpreter(simulation(seed, loader, publisher), budget), scope);
        return new Simulated(publisher.files(), scope.own());
    }

    /**
     * The functions of {@code solve}, of parts and of inserts.
     *
     * @param rejecting whether {@code require} may reject; data that a student already has is never rejected
     */
    public static Library solution(long seed, boolean rejecting) {
        return Functions.withGenerators(rejecting ? SOLVING_NEW_DATA : SOLVING_STORED_DATA, seed);
    }

    private static Library solving(boolean rejecting) {
        List<Builtin> added = new ArrayList<>(REFUSED_AFTER_SIMULATE);
        added.add(require(rejecting));
        added.add(Replication.FUNCTION);
        added.add(StudyLine.FUNCTION);
        return Functions.DETERMINISTIC.plus(new Library.Chapter(CHAPTER, added));
    }

    public static void runAll(List<Statement> script, Interpreter interpreter, ValueScope scope) {
        script.forEach(statement -> run(statement, interpreter, scope));
    }

    /** Runs a statement and returns what it prints. {@code load} on a line of its own defines its columns instead. */
    static Optional<Value> run(Statement statement, Interpreter interpreter, ValueScope scope) {
        Optional<Value> value = interpreter.run(statement, scope);
        if (statement instanceof Statement.Bare bare
                && bare.value() instanceof Expr.Call call
                && call.function().equals("load")
                && value.orElseThrow() instanceof RecordValue columns) {
            columns.fields().forEach(scope::define);
            return Optional.empty();
        }
        return value;
    }

    static Library simulation(long seed, Loader loader, Publisher publisher) {
        List<Builtin> added = List.of(
                publisher.function(),
                loader.function(new RandomSource(~seed)),
                require(true),
                Replication.FUNCTION,
                StudyLine.FUNCTION);
        return Functions.library(seed).plus(new Library.Chapter(CHAPTER, added));
    }

    private static Builtin require(boolean rejecting) {
        return Builtin.named("require", "Rejects the draw unless a condition holds, and the next is tried.")
                .takes("condition", "true or false")
                .inR("stopifnot(condition)")
                .does(call -> {
                    if (rejecting && !call.flag("condition")) {
                        Expr condition = call.expr("condition");
                        throw new RejectedDraw(
                                condition.span(), "`require(" + Printer.print(condition) + ")` does not hold.");
                    }
                    return Scalar.of(true);
                });
    }
}
