package plim.problem.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plim.functions.Functions;
import plim.language.Expr;
import plim.language.Interpreter;
import plim.language.Origin;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Value;
import plim.language.ValueScope;
import plim.problem.part.Workings;

/** Evaluates an expression again with fresh random numbers, in it and in the definitions that it rests on. */
final class Redrawing {
    private static final int MAX_DEPTH = 200;

    private final Origin statistic;

    /** The random definitions, each after its inputs, and the statistic last if it is random. */
    private final List<Origin> steps = new ArrayList<>();

    private final Map<Origin, Boolean> random = new HashMap<>();

    Redrawing(Expr expr, Workings workings) {
        statistic = workings.origin(expr, new Scalar(Double.NaN));
        collect(statistic, 0);
    }

    /** The student's data is given, not defined, so it is never drawn again. */
    private boolean collect(Origin step, int depth) {
        Boolean known = random.get(step);
        if (known != null) {
            return known;
        }
        if (depth > MAX_DEPTH) {
            throw new ScriptException("This rests on more than " + MAX_DEPTH + " definitions in a row.");
        }
        boolean draws = step.expr().filter(Redrawing::draws).isPresent();
        for (Origin input : step.inputs().values()) {
            draws |= collect(input, depth + 1);
        }
        random.put(step, draws);
        if (draws) {
            steps.add(step);
        }
        return draws;
    }

    private static boolean draws(Expr expr) {
        return (expr instanceof Expr.Call call && !Functions.DETERMINISTIC.has(call.function()))
                || expr.children().stream().anyMatch(Redrawing::draws);
    }

    boolean isRandom() {
        return !steps.isEmpty();
    }

    /** One more value of a random statistic. */
    Value next(Interpreter interpreter) {
        long mark = interpreter.budget().mark();
        Map<Origin, Value> drawn = new HashMap<>();
        try {
            for (Origin step : steps) {
                ValueScope scope = ValueScope.empty();
                step.inputs().forEach((name, input) -> scope.define(name, drawn.getOrDefault(input, input.value())));
                drawn.put(step, interpreter.evaluate(step.expr().orElseThrow(), scope));
            }
        } finally {
            interpreter.budget().release(mark, 0);
        }
        return drawn.getOrDefault(statistic, statistic.value());
    }
}
