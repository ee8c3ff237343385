package plim.language.builtin;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.special.Gamma;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Matrix;
import plim.language.Numerals;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Value;

/** Functions of one number, which work on columns and matrices entry by entry. */
public final class ElementaryFunctions {
    private static final int STEPS_PER_ENTRY = 30;

    private ElementaryFunctions() {}

    static Library.Chapter chapter() {
        return new Library.Chapter(
                "Elementary functions",
                List.of(
                        unary("abs", "The absolute value.", Math::abs),
                        unary("sign", "-1, 0 or 1.", Math::signum),
                        unary(
                                "sqrt",
                                "The square root, entry by entry. A matrix's root is `A^(1/2)`.",
                                Math::sqrt,
                                draft -> draft.slip(
                                        "x",
                                        "That leaves out a square root: a variance, perhaps, in place of a standard error.")),
                        unary(
                                "exp",
                                "The exponential.",
                                StrictMath::exp,
                                draft -> draft.slip("x", "That stays in logarithms: an exponential is left out.")),
                        unary(
                                "log",
                                "The natural logarithm.",
                                StrictMath::log,
                                draft -> draft.slip("log10(x)", "That uses logarithms to base 10, not natural ones.")
                                        .slip("x", "That leaves out a logarithm.")),
                        unary("log10", "The logarithm to base 10.", StrictMath::log10),
                        unary("sin", "The sine of an angle in radians.", StrictMath::sin),
                        unary("cos", "The cosine of an angle in radians.", StrictMath::cos),
                        unary("tan", "The tangent of an angle in radians.", StrictMath::tan),
                        unary("atan", "The arc tangent, in radians.", StrictMath::atan),
                        unary("tanh", "The hyperbolic tangent.", StrictMath::tanh),
                        unary("lgamma", "The logarithm of the gamma function, for positive x.", Gamma::logGamma),
                        unary("digamma", "The derivative of `lgamma`, for positive x.", x -> polygamma(x, false)),
                        unary("trigamma", "The derivative of `digamma`, for positive x.", x -> polygamma(x, true)),
                        unary("floor", "The largest whole number that is not above x.", Math::floor),
                        unary("ceiling", "The smallest whole number that is not below x.", Math::ceil),
                        Builtin.named("round", "Rounds to so many decimals.")
                                .takes("x", "a number, column or matrix")
                                .optional("digits", "0", "decimals to keep; negative for tens, hundreds and so on")
                                .convention("A half goes to the even neighbour.")
                                .inR(
                                        "`round(x * 10^digits) / 10^digits`. The two-argument `round` can settle a half the other way: 0.15 gives 0.1 there, and 0.2 here")
                                .does(ElementaryFunctions::round)));
    }

    /** Applies a function to each entry of the argument {@code x}, keeping its shape. */
    public static Value map(Invocation call, DoubleUnaryOperator function) {
        Value value = call.value("x");
        if (value instanceof Scalar scalar) {
            double result = function.applyAsDouble(scalar.value());
            if (!Double.isFinite(result) && Double.isFinite(scalar.value())) {
                throw new ScriptException(
                        "This function has no finite value at " + Numerals.significant(scalar.value(), 7) + ".");
            }
            return new Scalar(result);
        }
        Matrix shape = call.matrix("x");
        double[] entries = shape.entries();
        call.budget().allocate(entries.length);
        call.budget().spend((double) STEPS_PER_ENTRY * entries.length);
        double[] results = new double[entries.length];
        for (int i = 0; i < results.length; i++) {
            results[i] = function.applyAsDouble(entries[i]);
        }
        return value instanceof Matrix || shape.columns() != 1
                ? new Matrix(shape.rows(), shape.columns(), results)
                : new Column(results);
    }

    private static Builtin unary(String name, String summary, DoubleUnaryOperator function) {
        return unary(name, summary, function, UnaryOperator.identity());
    }

    private static Builtin unary(
            String name, String summary, DoubleUnaryOperator function, UnaryOperator<Builtin.Draft> slips) {
        return Builtin.named(name, summary)
                .with(slips)
                .takes("x", "a number, column or matrix")
                .inR(name + "(x)")
                .does(call -> map(call, function));
    }

    private static Value round(Invocation call) {
        int digits = Math.max(-300, Math.min(300, call.integer("digits")));
        double unit = StrictMath.pow(10, Math.abs(digits));
        if (digits < 0) {
            return map(call, x -> Math.rint(x / unit) * unit + 0.0);
        }
        // Adding zero turns -0 into 0.
        return map(call, x -> Math.abs(x * unit) < 1e16 ? Math.rint(x * unit) / unit + 0.0 : x);
    }

    /** Commons Math gives only eight digits below 49, so the recurrence first moves x to where its series is exact. */
    private static double polygamma(double x, boolean second) {
        if (!(x > 0)) {
            return Double.NaN;
        }
        double sum = 0;
        double z = x;
        for (; z < 100; z++) {
            sum += second ? 1 / (z * z) : -1 / z;
        }
        double u = 1 / (z * z);
        return second
                ? sum + 1 / z + u / 2 + u / z * (1.0 / 6 - u * (1.0 / 30 - u / 42))
                : sum + StrictMath.log(z) - 0.5 / z - u * (1.0 / 12 - u * (1.0 / 120 - u / 252));
    }
}
