package plim.functions.calculus;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import plim.language.Arguments;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.ScriptException;
import plim.language.Values;
import plim.solver.autodiff.Elementary;
import plim.solver.autodiff.Jet;

/** The functions of the language that a parameter may pass through, each written in the arithmetic of jets. */
final class DerivativeRules {
    private final Differentiation differentiation;
    private final Builtin function;
    private final Arguments arguments;

    DerivativeRules(Differentiation differentiation, Builtin function, Expr.Call call) {
        this.differentiation = differentiation;
        this.function = function;
        this.arguments = new Arguments(function, call);
    }

    Parametric apply() {
        return switch (function.name()) {
            case "exp" -> through(Elementary.EXP);
            case "log" -> new Logarithms(differentiation).of(written(0));
            case "log10" -> through(Elementary.LOG).map(x -> x.times(1 / StrictMath.log(10)));
            case "sqrt" -> through(Elementary.SQRT);
            case "abs" -> through(Elementary.ABS);
            case "sin" -> through(Elementary.SIN);
            case "cos" -> through(Elementary.COS);
            case "tan" -> through(Elementary.TAN);
            case "atan" -> through(Elementary.ATAN);
            case "tanh" -> through(Elementary.TANH);
            case "lgamma" -> through(Elementary.LOG_GAMMA);
            case "digamma" -> through(Elementary.DIGAMMA);
            case "trigamma" -> through(Elementary.TRIGAMMA);
            case "sign" -> argument(0).map(x -> x.step(Math::signum));
            case "plogis" -> cdf(Elementary.LOGISTIC_CDF, tail());
            case "pnorm" -> cdf(Elementary.NORMAL_CDF, tail());
            case "dnorm" ->
                standardised().map(z -> z.map(Elementary.NORMAL_DENSITY)).with(spread(), Jet::over);
            case "qnorm" ->
                through(Elementary.NORMAL_QUANTILE)
                        .map(z -> z.times(tail()))
                        .with(spread(), Jet::times)
                        .with(centre(), Jet::plus);
            case "pmin" -> argument(0).with(argument(1), (a, b) -> a.where(atMost(a, b), b));
            case "pmax" -> argument(0).with(argument(1), (a, b) -> a.where(atMost(b, a), b));
            case "ifelse" -> choice();
            case "sum" -> total(false);
            case "mean" -> total(true);
            case "lag" -> lagged(argument(0));
            case "diff" -> argument(0).with(lagged(argument(0)), Jet::minus);
            default ->
                throw new ScriptException("Cannot differentiate `" + function.name()
                        + "`. A parameter may pass through arithmetic, the elementary functions, plogis, pnorm, dnorm,"
                        + " qnorm, pmin, pmax, ifelse, sum, mean, lag and diff.");
        };
    }

    /** The log of this call, if there is a better way to it than through the call's value. */
    Optional<Parametric> logarithm() {
        return switch (function.name()) {
            case "exp" -> Optional.of(argument(0));
            case "dnorm" ->
                Optional.of(standardised()
                        .map(z -> z.times(z)
                                .plus(Jet.constant(StrictMath.log(2 * Math.PI)))
                                .times(-0.5))
                        .with(spread().map(sd -> sd.map(Elementary.LOG)), Jet::minus));
            default -> logOfTail(1);
        };
    }

    /** The log of one less this call, if it is a probability. */
    Optional<Parametric> logOfComplement() {
        return logOfTail(-1);
    }

    private Optional<Parametric> logOfTail(int sign) {
        return switch (function.name()) {
            case "pnorm" -> Optional.of(cdf(Elementary.LOG_NORMAL_CDF, sign * tail()));
            case "plogis" -> Optional.of(cdf(Elementary.LOG_LOGISTIC_CDF, sign * tail()));
            default -> Optional.empty();
        };
    }

    private Expr written(int position) {
        Builtin.Parameter parameter = function.parameters().get(position);
        if (parameter.need() != Builtin.Need.REPEATED) {
            return arguments.get(parameter.name());
        }
        if (arguments.repeated().size() != 1) {
            throw new ScriptException("With a parameter in it, `" + function.name() + "` takes one column.");
        }
        return arguments.repeated().get(0);
    }

    private Parametric argument(int position) {
        return differentiation.of(written(position));
    }

    private Optional<Expr> given(String name) {
        return arguments.has(name) ? Optional.of(arguments.get(name)) : Optional.empty();
    }

    private Parametric through(Elementary elementary) {
        return argument(0).map(x -> x.map(elementary));
    }

    private Parametric centre() {
        return given("mean")
                .or(() -> given("location"))
                .map(differentiation::of)
                .orElseGet(() -> differentiation.constant(0));
    }

    /** The standard deviation or scale, undefined unless it is positive, so that a search cannot settle on its negative. */
    private Parametric spread() {
        return given("sd")
                .or(() -> given("scale"))
                .map(sd -> differentiation.of(sd).map(s -> s.plus(s.step(x -> x > 0 ? 0 : Double.NaN))))
                .orElseGet(() -> differentiation.constant(1));
    }

    private int tail() {
        return given("upper")
                        .map(upper -> Values.truth(differentiation.evaluate(upper)))
                        .orElse(false)
                ? -1
                : 1;
    }

    private Parametric standardised() {
        return argument(0).with(centre(), Jet::minus).with(spread(), Jet::over);
    }

    private Parametric cdf(Elementary symmetric, int sign) {
        return standardised().map(z -> z.times(sign).map(symmetric));
    }

    private static double[] atMost(Jet a, Jet b) {
        return a.step(b, (u, v) -> u <= v ? 1 : u > v ? 0 : Double.NaN).values();
    }

    private Parametric choice() {
        return differentiation.varies(written(0))
                ? argument(1).where(argument(0), argument(2))
                : argument(1).where(Values.vector(differentiation.evaluate(written(0))), argument(2));
    }

    private Parametric total(boolean average) {
        Parametric x = argument(0);
        double[] gaps = x.gaps();
        int[] present =
                IntStream.range(0, gaps.length).filter(i -> gaps[i] == 0).toArray();
        return x.transform(column -> new double[] {
            Arrays.stream(present).mapToDouble(i -> column[i]).reduce(0, Double::sum) / (average ? present.length : 1)
        });
    }

    private Parametric lagged(Parametric x) {
        for (Builtin.Parameter other :
                function.parameters().subList(2, function.parameters().size())) {
            if (arguments.has(other.name())) {
                throw new ScriptException(
                        "With a parameter in it, `" + function.name() + "` does not take `" + other.name() + "`.");
            }
        }
        long lag = Values.integer(differentiation.evaluate(written(1)));
        return x.transform(column -> IntStream.range(0, column.length)
                .mapToDouble(t -> t - lag >= 0 && t - lag < column.length ? column[(int) (t - lag)] : Double.NaN)
                .toArray());
    }
}
