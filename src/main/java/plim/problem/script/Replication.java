package plim.problem.script;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import plim.language.Budget;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.Value;
import plim.language.ValueScope;
import plim.language.Values;

/** The function {@code replicate}, which runs a Monte Carlo study. */
final class Replication {
    static final Builtin FUNCTION = Builtin.named(
                    "replicate", "Evaluates an experiment many times, on fresh random numbers.")
            .takes("times", "the number of replications")
            .takes("experiment", "an expression that gives a number, or a record whose entries each see those before")
            .convention(
                    "A number gives a column with one row for each replication. A record gives such a column for each entry that is a number; the other entries are working steps.")
            .inR("replicate(times, experiment)")
            .does(Replication::run);

    private Replication() {}

    private static Value run(Invocation call) {
        int times = call.integer("times", 1);
        Expr experiment = call.expr("experiment");
        List<Expr.Entry> steps = experiment instanceof Expr.RecordOf entries
                ? entries.entries()
                : List.of(new Expr.Entry("", experiment, experiment.span()));
        Budget budget = call.budget();
        budget.allocate((double) times * steps.size());
        Map<String, double[]> results = new LinkedHashMap<>();
        for (int round = 0; round < times; round++) {
            long mark = budget.mark();
            ValueScope scope = call.scope().child();
            for (Expr.Entry step : steps) {
                scope.define(step.name(), call.interpreter().evaluate(step.value(), scope));
            }
            if (round == 0) {
                scope.own().forEach((name, value) -> {
                    if (value instanceof Scalar) {
                        results.put(name, new double[times]);
                    }
                });
            }
            for (Map.Entry<String, double[]> result : results.entrySet()) {
                result.getValue()[round] =
                        Values.number(scope.find(result.getKey()).orElseThrow());
            }
            budget.release(mark, 0);
            if (results.isEmpty()) {
                throw call.fault(
                        "experiment",
                        "The experiment must give a number, or a record with a number among its entries.");
            }
        }
        Map<String, Value> columns = new LinkedHashMap<>();
        results.forEach((name, values) -> columns.put(name, new Column(values)));
        return columns.getOrDefault("", new RecordValue(columns));
    }
}
