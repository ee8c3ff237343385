package plim.functions.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import plim.functions.model.FormulaTerm;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Scalar;
import plim.language.TextColumn;
import plim.language.Value;
import plim.solver.Moments;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.distribution.EmpiricalDistribution;

/** Statistics of one or two columns. */
public final class MomentFunctions {
    private static final String SKIPS_MISSING = "Missing values are left out.";
    private static final int STEPS_PER_SORTED_ROW = 100;

    private MomentFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Sample moments",
                List.of(
                        Builtin.named("count", "The number of values that are not missing.")
                                .takes("x", "a column")
                                .inR("sum(!is.na(x))")
                                .does(MomentFunctions::count),
                        Builtin.named("mean", "The average.")
                                .takes("x", "a column")
                                .optional("weights", "a weight for each row")
                                .slip("weights = none", "That uses no weights.")
                                .slip("median(x)", "That uses the median, not the mean.")
                                .slip("mean(x) * count(x)", "That uses the sum, not the mean.")
                                .formula("sum(w x) / sum(w)")
                                .convention(SKIPS_MISSING)
                                .inR("weighted.mean(x, w, na.rm = TRUE)")
                                .does(MomentFunctions::mean),
                        ofColumn(
                                "var",
                                "The sample variance.",
                                "sum((x - mean(x))^2) / (n - 1)",
                                "var(x, na.rm = TRUE)",
                                x -> Moments.covariance(x, x),
                                draft -> draft.slip(
                                                "var(x) * (1 - 1 / count(x))",
                                                "That divides by n, the default of NumPy's `var` and `std`, where n − 1 is needed.")
                                        .slip("sd(x)", "That uses the standard deviation in place of the variance.")),
                        ofColumn(
                                "sd",
                                "The sample standard deviation.",
                                "sqrt(var(x))",
                                "sd(x, na.rm = TRUE)",
                                x -> Math.sqrt(Moments.covariance(x, x)),
                                draft -> draft.slip(
                                                "sd(x) * sqrt(1 - 1 / count(x))",
                                                "That divides by n, the default of NumPy's `var` and `std`, where n − 1 is needed.")
                                        .slip("var(x)", "That uses the variance in place of the standard deviation.")),
                        ofColumn(
                                "skewness",
                                "The third standardised moment.",
                                "m3 / m2^1.5, with central moments that divide by n",
                                "moments::skewness(x)",
                                x -> Moments.standardised(x, 3),
                                draft -> draft.slip(
                                                "skewness(x) * sqrt(count(x) * (count(x) - 1)) / (count(x) - 2)",
                                                "That has the small-sample correction of pandas' `skew`.")
                                        .slip(
                                                "skewness(x) * (1 - 1 / count(x))^1.5",
                                                "That uses the standard deviation that divides by n − 1.")),
                        ofColumn(
                                "kurtosis",
                                "The fourth standardised moment: 3 for a normal.",
                                "m4 / m2^2, with central moments that divide by n",
                                "moments::kurtosis(x)",
                                x -> Moments.standardised(x, 4),
                                draft -> draft.slip(
                                                "kurtosis(x) - 3",
                                                "That is the excess kurtosis, the default of SciPy's `kurtosis`.")
                                        .slip(
                                                "((count(x) + 1) * (kurtosis(x) - 3) + 6) * (count(x) - 1) / ((count(x) - 2) * (count(x) - 3))",
                                                "That is the corrected excess kurtosis of pandas' `kurt`.")),
                        ofPair(
                                "cov",
                                "The sample covariance.",
                                "sum((x - mean(x)) * (y - mean(y))) / (n - 1)",
                                Moments::covariance,
                                draft -> draft.slip(
                                                "cov(x, y) * (1 - 1 / count(x + y))",
                                                "That divides by n, the default of NumPy's `var` and `std`, where n − 1 is needed.")
                                        .slip("cor(x, y)", "That uses the correlation in place of the covariance.")),
                        ofPair(
                                "cor",
                                "The sample correlation.",
                                "cov(x, y) / (sd(x) sd(y))",
                                Moments::correlation,
                                draft -> draft.slip(
                                                "cov(x, y)", "That uses the covariance in place of the correlation.")
                                        .slip("cor(x, y)^2", "That uses R², the square of the correlation.")),
                        Builtin.named("median", "The middle value.")
                                .takes("x", "a column")
                                .slip("mean(x)", "That uses the mean, not the median.")
                                .convention(SKIPS_MISSING)
                                .inR("median(x, na.rm = TRUE)")
                                .does(call -> new Scalar(distribution(call).quantile(0.5))),
                        Builtin.named("quantile", "The sample quantile.")
                                .takes("x", "a column")
                                .takes("p", "a probability, or several")
                                .slip("p = 1 - p", "That counts from the other end.")
                                .slip(
                                        "sort(x)[ceiling(count(x) * p)]",
                                        "That takes one of the sorted values, with no interpolation.")
                                .slip(
                                        "p = ((count(x) + 1) * p - 1) / (count(x) - 1)",
                                        "That interpolates at position (n + 1) p, not 1 + (n − 1) p.")
                                .convention("It interpolates between the sorted values at position 1 + (n - 1) p. "
                                        + SKIPS_MISSING)
                                .inR("quantile(x, p, type = 7, na.rm = TRUE)")
                                .does(call -> Pointwise.map(call, "p", 10, distribution(call)::quantile)),
                        Builtin.named("ecdf", "The share of values at or below a point.")
                                .takes("x", "a column")
                                .takes("at", "a point, or several")
                                .slip("1 - ecdf(x, at)", "That is the share above the point, not below.")
                                .convention(SKIPS_MISSING)
                                .inR("ecdf(x)(at)")
                                .does(call ->
                                        Pointwise.map(call, "at", STEPS_PER_SORTED_ROW, distribution(call)::cdf))));
    }

    private static Builtin ofColumn(
            String name,
            String summary,
            String formula,
            String inR,
            ToDoubleFunction<double[]> statistic,
            UnaryOperator<Builtin.Draft> slips) {
        return Builtin.named(name, summary)
                .with(slips)
                .takes("x", "a column")
                .formula(formula)
                .convention(SKIPS_MISSING)
                .inR(inR)
                .does(call -> new Scalar(statistic.applyAsDouble(complete(call, "x")[0])));
    }

    private static Builtin ofPair(
            String name,
            String summary,
            String formula,
            ToDoubleBiFunction<double[], double[]> statistic,
            UnaryOperator<Builtin.Draft> slips) {
        return Builtin.named(name, summary)
                .with(slips)
                .takes("x", "a column")
                .takes("y", "a column of the same length")
                .formula(formula)
                .convention("Rows where either is missing are left out.")
                .inR(name + "(x, y, use = \"complete.obs\")")
                .does(call -> {
                    double[][] pair = complete(call, "x", "y");
                    return new Scalar(statistic.applyAsDouble(pair[0], pair[1]));
                });
    }

    /** These arguments on the rows where none is missing. */
    private static double[][] complete(Invocation call, String... parameters) {
        List<Variable> variables = new ArrayList<>();
        for (String parameter : parameters) {
            double[] values = call.vector(parameter);
            call.budget().allocate(3.0 * values.length);
            variables.add(new Variable(FormulaTerm.nameOf(call.expr(parameter)), values));
        }
        Sample sample = Sample.complete(variables);
        return variables.stream()
                .map(variable -> sample.take(variable.values()))
                .toArray(double[][]::new);
    }

    private static Value count(Invocation call) {
        if (call.value("x") instanceof TextColumn labels) {
            call.budget().spend(labels.size());
            return new Scalar((double)
                    labels.values().stream().filter(label -> !label.isEmpty()).count());
        }
        double[] x = call.vector("x");
        call.budget().spend(x.length);
        return new Scalar(
                (double) Arrays.stream(x).filter(value -> !Double.isNaN(value)).count());
    }

    private static Value mean(Invocation call) {
        if (!call.has("weights")) {
            return new Scalar(Moments.mean(complete(call, "x")[0]));
        }
        double[][] pair = complete(call, "x", "weights");
        return new Scalar(Moments.weightedMean(pair[0], pair[1]));
    }

    private static EmpiricalDistribution distribution(Invocation call) {
        double[] x = complete(call, "x")[0];
        call.budget().spend((double) STEPS_PER_SORTED_ROW * x.length);
        return new EmpiricalDistribution(x);
    }
}
