package plim.functions.nonparametric;

import java.util.List;
import plim.functions.model.FormulaTerm;
import plim.functions.model.Result;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Scalar;
import plim.language.Value;
import plim.solver.Design;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.nonparametric.Kernel;
import plim.solver.nonparametric.KernelDensity;
import plim.solver.nonparametric.Window;

/** The chapter on nonparametrics, and its densities. */
public final class NonparametricFunctions {
    private static final int STEPS_PER_WEIGHT = 30;

    private NonparametricFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Nonparametrics",
                List.of(
                        silverman(),
                        kde(),
                        KernelFunctions.regression(),
                        KernelFunctions.crossValidation(),
                        KernelFunctions.bestBandwidth(),
                        SmootherFunctions.knn(),
                        SmootherFunctions.series(),
                        SmootherFunctions.neuralNet()));
    }

    /** Declares {@code kernel}. */
    static Builtin.Draft kernel(Builtin.Draft draft) {
        return draft.optional(
                        "kernel",
                        "\"gaussian\"",
                        "or `\"epanechnikov\"`, `\"uniform\"` or `\"triangular\"`, which live on -1 <= u <= 1; or `\"gaussian4\"`, which is (3 - u^2) / 2 times the Gaussian")
                .slip("kernel = \"gaussian\"", "That uses the Gaussian kernel.")
                .slip("kernel = \"epanechnikov\"", "That uses the Epanechnikov kernel.")
                .slip("kernel = \"uniform\"", "That uses the uniform kernel.")
                .slip("kernel = \"triangular\"", "That uses the triangular kernel.")
                .slip("h = 2 * h", "That uses twice the bandwidth.")
                .slip("h = h / 2", "That uses half the bandwidth.")
                .slip("h = sqrt(h)", "That takes the bandwidth for the kernel's variance, not its standard deviation.")
                .slip("h = none", "That uses Silverman's bandwidth, not the one asked for.");
    }

    /** The window of {@code kernel} and {@code h}. One bandwidth serves all variables; none means Silverman's for each. */
    static Window window(Invocation call, Design x) {
        double[] h = call.has("h")
                ? call.vector("h")
                : x.variables().stream().mapToDouble(KernelDensity::silverman).toArray();
        return Window.of(call.choice("kernel", Kernel.class), h.length == 1 ? Vectors.filled(x.k(), h[0]) : h);
    }

    private static Builtin silverman() {
        return Builtin.named("silverman", "Silverman's rule of thumb for a bandwidth.")
                .takes("x", "a column")
                .slip(
                        DensitySlips.NRD0,
                        "That is R's `bw.nrd0`, the default of `density`: it has 0.9 for 1.06, and may use the interquartile range.")
                .slip(
                        "1.06 * min(sd(x), (quantile(x, 0.75) - quantile(x, 0.25)) / 1.34) * count(x)^-0.2",
                        "That is R's `bw.nrd`, which uses the interquartile range where that is smaller.")
                .slip("sd(x) * count(x)^-0.2", "That is Scott's rule, which has no factor 1.06.")
                .slip(
                        "1.06 * count(x)^-0.2",
                        "That leaves out the standard deviation, as the `factor` of SciPy's `gaussian_kde` does.")
                .slip(
                        "(0.75 * count(x))^-0.2",
                        "That leaves out the standard deviation, as the `factor` of SciPy's `gaussian_kde` does.")
                .slip("1.06 * var(x) * count(x)^-0.2", "That uses the variance in place of the standard deviation.")
                .slip(
                        "silverman(x) * sqrt(1 - 1 / count(x))",
                        "That divides by n in the standard deviation, the default of NumPy's `std`.")
                .formula("1.06 sd n^(-1/5)")
                .convention("sd divides by n - 1, and is never replaced by the interquartile range.")
                .inR("bw.nrd(x), when sd(x) is below IQR(x) / 1.34")
                .does(call -> {
                    Variable x = FormulaTerm.numeric(call, call.expr("x"));
                    call.budget().allocate(3.0 * x.length());
                    return new Scalar(
                            KernelDensity.silverman(Sample.complete(List.of(x)).take(x)));
                });
    }

    private static Builtin kde() {
        return Builtin.named("kde", "A kernel estimate of a density.")
                .takes("x", "a column, or a list of d columns for their joint density")
                .takes("at", EvaluationPoints.AT)
                .optional("h", "the bandwidth, or one for each column; `silverman` if left out")
                .with(NonparametricFunctions::kernel)
                .field("value", "the density f")
                .field("se", "sqrt(f R(K)^d / (n h)), where R(K) is the integral of K^2")
                .field("slope", "the derivative of the estimate, or a record of them for several columns")
                .field("h", "the bandwidth of the first column; `n` is the number of complete rows")
                .slips(DensitySlips::of)
                .slip(
                        "h = h * sd(x)",
                        "That is what SciPy's `gaussian_kde` gives: it multiplies `bw_method` by the standard deviation.")
                .slip(
                        "h = sd(x) * count(x)^-0.2",
                        "That uses Scott's bandwidth, the default of SciPy's `gaussian_kde`.")
                .slip(
                        "h = 1.0592 * min(sd(x), (quantile(x, 0.75) - quantile(x, 0.25)) / 1.349) * count(x)^-0.2",
                        "That uses the bandwidth that statsmodels' `KDEUnivariate` picks by itself. Set `bw`.")
                .slip("{value: kde(x, at, h, kernel).value * h}", "That does not divide by the bandwidth.")
                .formula("f = sum K((x_i - at) / h) / (n h), with products over the columns")
                .convention(
                        "h scales the kernel as written. R's density scales each kernel to a standard deviation of one, so only its Gaussian agrees.")
                .inR("mean(dnorm((x - at) / h)) / h")
                .does(NonparametricFunctions::density);
    }

    private static Value density(Invocation call) {
        List<FormulaTerm> terms = FormulaTerm.list(call, "x");
        if (terms.isEmpty() || terms.stream().anyMatch(FormulaTerm::isText)) {
            throw call.fault("x", "A density needs columns of numbers.");
        }
        Sample sample =
                Sample.complete(terms.stream().map(FormulaTerm::variable).toList());
        Design x = Design.of(
                sample.n(),
                terms.stream().map(term -> sample.take(term.variable())).toList());
        EvaluationPoints points = new EvaluationPoints(call, x.names());
        call.budget().allocate((double) x.n() * x.k());
        call.budget().spend((2.0 + x.k()) * STEPS_PER_WEIGHT * points.count() * x.n() * x.k());
        Window window = window(call, x);
        KernelDensity density = new KernelDensity(x, window);
        Result result = new Result("a density estimate");
        result.fields()
                .add("value", () -> points.each(point -> density.at(point).value()))
                .add("se", () -> points.each(point -> density.at(point).se()))
                .add("slope", () -> points.slopes(density::gradient))
                .number("h", () -> window.bandwidth(0))
                .number("n", x::n);
        return result.showing("Kernel density: " + String.join(", ", x.names()), "value", "se", "h", "n");
    }
}
