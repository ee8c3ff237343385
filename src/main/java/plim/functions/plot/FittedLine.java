package plim.functions.plot;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaTerm;
import plim.language.Column;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Value;
import plim.language.ValueScope;
import plim.language.Values;
import plim.solver.algebra.Vectors;

/**
 * A linear fit as a function of one regressor x, with the others at their means: the mean fitted value, plus
 * b (term - its mean) for each term that involves x. So a square of x bends the line.
 */
final class FittedLine {
    private FittedLine() {}

    /** The line's height at each row of the argument {@code x}. */
    static double[] heights(Invocation call, PlottedSeries series) {
        if (!(series.value() instanceof FitValue fit && fit.field("means").orElse(null) instanceof RecordValue means)) {
            throw series.fault("is not a linear fit. Give any other model's fitted values as `curves`.");
        }
        Set<String> variables = call.expr("x").names();
        double[] heights = new double[call.vector("x").length];
        Arrays.fill(heights, mean(Values.vector(fit.field("fitted").orElseThrow())));
        boolean involved = false;
        for (Map.Entry<String, Value> term : means.fields().entrySet()) {
            Expr expr = new ScriptReader(name -> call.scope().find(name).isEmpty())
                    .expression(term.getKey(), series.source().span());
            if (!Collections.disjoint(expr.names(), variables)) {
                involved = true;
                double slope = fit.fit()
                        .coefficients()
                        .get(fit.fit().coefficients().names().indexOf(term.getKey()))
                        .value();
                double[] values = termValues(call, series, expr, variables);
                Arrays.setAll(heights, i -> heights[i] + slope * (values[i] - Values.number(term.getValue())));
            }
        }
        if (!involved) {
            throw series.fault("does not have `" + FormulaTerm.nameOf(call.expr("x")) + "` among its regressors.");
        }
        return heights;
    }

    /** In an interaction, the other column is held at its mean too. */
    private static double[] termValues(Invocation call, PlottedSeries series, Expr term, Set<String> variables) {
        ValueScope held = call.scope().child();
        for (String name : term.names()) {
            if (!variables.contains(name) && call.scope().find(name).orElse(null) instanceof Column other) {
                held.define(name, new Scalar(mean(other.values())));
            }
        }
        try {
            return new PlottedSeries(series.name(), call.interpreter().evaluate(term, held), series.source())
                    .numbers(call.vector("x"));
        } catch (ScriptException fault) {
            throw series.fault("has a term that cannot be drawn: " + fault.reason());
        }
    }

    private static double mean(double[] values) {
        double[] present =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
        return Vectors.sum(present) / present.length;
    }
}
