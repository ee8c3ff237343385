package plim.problem.part;

import java.util.OptionalDouble;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Budget;
import plim.language.Expr;
import plim.language.Interpreter;
import plim.language.ScriptException;
import plim.language.ValueScope;
import plim.language.Values;
import plim.language.builtin.CoreLibrary;

/** Settings that must be the same in every variant, such as points. */
public final class FixedSettings {
    private static final int MAX_POINTS = 1000;
    private static final int MAX_DENOMINATOR = 100_000;

    private FixedSettings() {}

    /** The value of arithmetic on literals, or nothing if the expression depends on the variant. */
    public static OptionalDouble value(Expr expr) {
        try {
            Interpreter interpreter = new Interpreter(CoreLibrary.ELEMENTARY, new Budget(Budget.Limits.ANSWER));
            return OptionalDouble.of(Values.number(interpreter.evaluate(expr, ValueScope.empty())));
        } catch (ScriptException notConstant) {
            return OptionalDouble.empty();
        }
    }

    public static BigFraction points(Expr expr) {
        return fraction(expr, MAX_POINTS);
    }

    /** A share of the credit, from 0 to 1. */
    public static BigFraction share(Expr expr) {
        return fraction(expr, 1);
    }

    /** The simplest fraction that the number stands for, so that {@code 1/6} is exactly a sixth. */
    private static BigFraction fraction(Expr expr, int most) {
        double value = value(expr).orElse(Double.NaN);
        if (!(value >= 0 && value <= most)) {
            throw new ScriptException(
                    expr.span(), "This must be a constant from 0 to " + most + ", the same in every variant.");
        }
        for (long denominator = 1; denominator < MAX_DENOMINATOR; denominator++) {
            if (Math.abs(value * denominator - Math.rint(value * denominator)) < 1e-9) {
                return new BigFraction(Math.round(value * denominator), denominator);
            }
        }
        return new BigFraction(Math.round(value * MAX_DENOMINATOR), (long) MAX_DENOMINATOR);
    }
}
