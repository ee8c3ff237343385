package plim.functions.linear;

import java.util.List;
import java.util.stream.IntStream;
import plim.functions.model.CoefficientNames;
import plim.functions.model.EstimateValue;
import plim.functions.model.FitValue;
import plim.functions.model.Hypotheses;
import plim.functions.model.TestValue;
import plim.functions.resampling.ResamplingFunctions;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Printer;
import plim.language.RecordValue;
import plim.language.Slip;
import plim.language.Structure;
import plim.language.Value;
import plim.language.Values;
import plim.solver.Coefficients;
import plim.solver.Estimate;
import plim.solver.Restriction;
import plim.solver.Wald;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Order;
import plim.solver.linear.LinearFit;
import plim.solver.linear.SystemFit;

/** Tests and intervals for the coefficients of any fit. */
public final class InferenceFunctions {
    private static final String HYPOTHESES =
            "equations such as `[educ == 0.1, urban == 2 exper]`. A term stands for its coefficient, written as in the formula: `log(x)`, `(x^2)`";

    private enum Method {
        WALD,
        DISTANCE
    }

    private InferenceFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Tests and intervals",
                List.of(
                        Builtin.named("wald", "The Wald test of linear or nonlinear restrictions, on any fit.")
                                .takes("fit", "a fitted model")
                                .takes("hypotheses", HYPOTHESES)
                                .with(TestValue::documented)
                                .slip("ftest(fit, hypotheses)", "That is the F test, not the Wald chi-squared test.")
                                .slips(TestSlips::ofHypotheses)
                                .formula("W = r' (R V R')^-1 r, against chi-squared(q)")
                                .convention(
                                        "r is left less right at the estimate, R its exact Jacobian, and V the fit's covariance.")
                                .inR("car::linearHypothesis(fit, ..., test = \"Chisq\")")
                                .does(call -> new TestValue(Wald.test(coefficients(call), restrictions(call)))),
                        Builtin.named("ftest", "The F test of restrictions.")
                                .takes("fit", "a fit that has residual degrees of freedom")
                                .takes("hypotheses", "as for `wald`")
                                .with(TestValue::documented)
                                .slip(
                                        "wald(fit, hypotheses)",
                                        "That is the Wald chi-squared test. F divides its statistic by the number of restrictions.")
                                .slip("fit.f", "That is the regression's overall F test, that all slopes are zero.")
                                .slips(TestSlips::ofHypotheses)
                                .formula("W / q, against F(q, n - k)")
                                .convention(
                                        "It uses the fit's covariance. With the classical one it equals ((ssr0 - ssr) / q) / s2.")
                                .inR("car::linearHypothesis(fit, ...)")
                                .does(call -> new TestValue(Wald.f("F test", coefficients(call), restrictions(call)))),
                        Builtin.named(
                                        "restrict",
                                        "A linear fit again, under linear restrictions. The result has the fields of `ols`.")
                                .takes("fit", "a fit from `ols`, `gls` or `iv`")
                                .takes("hypotheses", "as for `wald`, but linear")
                                .slip("fit", "That uses the unrestricted fit.")
                                .slips(TestSlips::ofHypotheses)
                                .formula("b - (X'X)^-1 R' (R (X'X)^-1 R')^-1 (R b - r)")
                                .convention(
                                        "`df` is n - k + q. A coefficient that the restrictions fix has `se` 0, and no `t` or `p`.")
                                .inR("lm, after substituting the restrictions into the formula")
                                .does(InferenceFunctions::restrict),
                        Builtin.named(
                                        "delta",
                                        "A function of the coefficients, with its standard error by the delta method.")
                                .takes("fit", "a fitted model")
                                .takes("of", "an expression in the coefficients, such as `-exper / (2 exper2)`")
                                .with(EstimateValue::documented)
                                .slips(call -> List.of(new Slip(
                                        "That ignores the covariances between the coefficients.",
                                        () -> delta(call, uncorrelated(coefficients(call))))))
                                .formula("se = sqrt(g'V g), where g is the exact gradient")
                                .convention("`p` and `ci` are normal.")
                                .inR("car::deltaMethod(fit, \"...\")")
                                .does(call -> delta(call, coefficients(call))),
                        ResamplingFunctions.jackknife(),
                        Builtin.named("ci", "A confidence interval for a coefficient or an estimate.")
                                .takes("of", "a fit, or any result with `value` and `se`")
                                .optional("coefficient", "for a fit: the term, or its number")
                                .optional("level", "0.95", "the coverage")
                                .optional(
                                        "method",
                                        "\"wald\"",
                                        "or `\"distance\"`, which inverts the distance test of a GMM fit; if left out, a bootstrap gives its percentile interval")
                                .field("lower", "the lower end")
                                .field("upper", "the upper end")
                                .slip("level = 0.9", "That is a 90% interval.")
                                .slip("level = 0.95", "That is a 95% interval.")
                                .slip("level = 0.99", "That is a 99% interval.")
                                .slip(
                                        "method = \"wald\"",
                                        "That is the Wald interval, not the one that inverts the distance test.")
                                .slips(call -> call.value("of") instanceof FitValue fit
                                        ? List.of(new Slip(
                                                "That uses the normal distribution in place of Student's t.",
                                                () -> normalInterval(call, fit)))
                                        : List.of())
                                .formula("value ± quantile × se")
                                .convention(
                                        "The quantile is from the distribution that the fit's p-values use: t(n - k) or the normal.")
                                .inR(
                                        "`lmtest::coefci(fit, vcov. = ...)`. `confint` differs after `glm`, where it profiles the likelihood, and after `ivreg`")
                                .does(call -> {
                                    Estimate.Interval interval = interval(call);
                                    return RecordValue.of(
                                            List.of("lower", "upper"), interval.lower(), interval.upper());
                                })));
    }

    private static Coefficients coefficients(Invocation call) {
        return FitValue.read(call, "fit").fit().coefficients();
    }

    private static List<Restriction> restrictions(Invocation call) {
        Hypotheses hypotheses = new Hypotheses(call, coefficients(call));
        return hypotheses.linearised(hypotheses.read("hypotheses"));
    }

    private static Value restrict(Invocation call) {
        Regression regression = Regression.read(call, "fit");
        Hypotheses hypotheses = new Hypotheses(call, regression.coefficients());
        List<Differentiable> functions = hypotheses.read("hypotheses");
        if (!functions.stream()
                .allMatch(
                        function -> isLinear(function, regression.coefficients().values()))) {
            throw call.fault(
                    "hypotheses",
                    "`restrict` takes linear restrictions only. Test a nonlinear one with `wald`, or impose it with `nls`.");
        }
        LinearFit free = regression.linear();
        LinearFit fit = LinearFits.charged(
                call.budget(),
                free.model(),
                free.coefficients().k(),
                () -> free.restrict(hypotheses.linearised(functions)));
        String written = Printer.print(call.expr("hypotheses"));
        return LinearFits.value("Restricted estimates", new Regression(fit, regression.sample(), regression.terms()))
                .note(() -> "Restrictions: " + written);
    }

    /** The exact gradient of a linear function is the same everywhere, to the last bit. */
    private static boolean isLinear(Differentiable function, double[] b) {
        double[] far = IntStream.range(0, b.length)
                .mapToDouble(j -> -(2.5 + j) * b[j] - 0.1)
                .toArray();
        double[][] here = function.at(b, Order.FIRST).jacobian(b.length);
        double[][] there = function.at(far, Order.FIRST).jacobian(b.length);
        return IntStream.range(0, b.length).allMatch(j -> here[j][0] == there[j][0]);
    }

    private static Coefficients uncorrelated(Coefficients given) {
        return Coefficients.of(
                given.names(), given.values(), given.vcov().diag().diag(), given.df());
    }

    private static Value delta(Invocation call, Coefficients coefficients) {
        return new EstimateValue(
                Wald.delta(coefficients, new Hypotheses(call, coefficients).function(call.expr("of"))));
    }

    private static Estimate.Interval interval(Invocation call) {
        double level = call.number("level");
        if (!(level > 0 && level < 1)) {
            throw call.fault("level", "`level` must lie between 0 and 1, such as 0.95.");
        }
        boolean inverted = call.choice("method", Method.class) == Method.DISTANCE;
        if (!(call.value("of") instanceof FitValue fit)) {
            if (inverted || call.has("coefficient")) {
                throw call.fault(
                        "coefficient", "An estimate takes only a level, by name: `ci(estimate, level = 0.9)`.");
            }
            return call.read("of", InferenceFunctions::estimate).interval(level);
        }
        Coefficients coefficients = fit.fit().coefficients();
        int index = CoefficientNames.indexOf(call, "coefficient", coefficients);
        if (inverted) {
            return fit.inversion()
                    .orElseThrow(() -> call.fault("method", "Only a fit from `gmm` has a distance test to invert."))
                    .interval(index, level);
        }
        if (fit.percentiles().isPresent() && !call.has("method")) {
            return fit.percentiles().get().interval(index, level);
        }
        return (fit.fit() instanceof SystemFit system ? system.inItsEquation(index) : coefficients.get(index))
                .interval(level);
    }

    private static Value normalInterval(Invocation call, FitValue fit) {
        Coefficients coefficients = fit.fit().coefficients();
        Estimate one = coefficients.get(CoefficientNames.indexOf(call, "coefficient", coefficients));
        Estimate.Interval ends = Estimate.normal(one.value(), one.se()).interval(call.number("level"));
        return RecordValue.of(List.of("lower", "upper"), ends.lower(), ends.upper());
    }

    private static Estimate estimate(Value value) {
        if (value instanceof EstimateValue estimate) {
            return estimate.estimate();
        }
        if (value instanceof Structure result && result.fieldNames().containsAll(List.of("value", "se"))) {
            return Estimate.normal(
                    Values.number(result.field("value").orElseThrow()),
                    Values.number(result.field("se").orElseThrow()));
        }
        throw Values.expected("a fit, or a result with `value` and `se`", value);
    }
}
