package plim.functions.nonparametric;

import plim.functions.model.Result;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Scalar;
import plim.language.Value;
import plim.solver.algebra.Vectors;
import plim.solver.nonparametric.Kernel;
import plim.solver.nonparametric.LocalPolynomial;
import plim.solver.nonparametric.Window;

/** Kernel regression, and the choice of its bandwidth. */
final class KernelFunctions {
    private static final String BANDWIDTH = "the bandwidth, or one for each regressor; `silverman` if left out";

    private KernelFunctions() {}

    private static Builtin.Draft shape(Builtin.Draft draft) {
        return draft.optional("degree", "0", "of the local polynomial: 0 is Nadaraya-Watson, 1 is local linear")
                .slip("degree = 0", "That is a local constant, the Nadaraya-Watson estimator.")
                .slip("degree = 1", "That is a local linear fit, the default of statsmodels' `KernelReg`.")
                .with(NonparametricFunctions::kernel);
    }

    static Builtin regression() {
        return Builtin.named("kernel_reg", "Kernel regression, by a local constant or polynomial.")
                .takes("model", Smoothing.MODEL)
                .optional("h", BANDWIDTH)
                .with(KernelFunctions::shape)
                .with(Smoothing::documented)
                .field("se", "the HC0 standard error of the local regression at `at`")
                .field(
                        "slope",
                        "the derivative at `at`: the local polynomial's, or for degree 0 that of the estimated curve")
                .field("loocv", "the mean squared leave-one-out error")
                .slip(
                        "h = 0.3706506 * h, kernel = \"gaussian\", degree = 0",
                        "That is what R's `ksmooth` gives: it scales the kernel to have its quartiles at a quarter of `bandwidth`.")
                .slip(
                        "h = h / 2, kernel = \"uniform\", degree = 0",
                        "That is what R's `ksmooth` gives by default: a box of total width `bandwidth`.")
                .formula("least squares of y on powers of x - at, with weights K((x - at) / h)")
                .convention("A point with too few rows inside the bandwidth is an error, not a missing value.")
                .inR(
                        "`weighted.mean(y, dnorm((x - at) / h))`; for degree 1, the intercept of `lm(y ~ I(x - at))` with those weights")
                .does(KernelFunctions::smooth);
    }

    static Builtin crossValidation() {
        return Builtin.named("loocv", "The leave-one-out error of a kernel regression, as a number.")
                .takes("model", Smoothing.MODEL)
                .optional("h", BANDWIDTH)
                .with(KernelFunctions::shape)
                .with(Subset::where)
                .slip(
                        "mean(kernel_reg(model, h, degree, kernel).resid^2)",
                        "That is the error in the sample: no row is left out.")
                .slip("sqrt(loocv(model, h, degree, kernel))", "That is the root of the mean squared error.")
                .slip(
                        "loocv(model, h, degree, kernel) * ols(model).n",
                        "That is the sum of the squared errors, not their mean.")
                .formula("the mean of (y_i - m_(-i)(x_i))^2, where m_(-i) is fitted without row i")
                .convention("Only the row itself is left out, not others with the same x. No rows are trimmed.")
                .inR("np::npregbw(model, bws = h, bandwidth.compute = FALSE), with least squares cross-validation")
                .does(call -> {
                    Smoothing data = Smoothing.read(call);
                    return new Scalar(smoother(call, data, NonparametricFunctions.window(call, data.x()))
                            .crossValidation());
                });
    }

    static Builtin bestBandwidth() {
        return Builtin.named("best_bandwidth", "The bandwidth of a grid with the least `loocv`.")
                .takes("model", Smoothing.MODEL)
                .takes("grid", "the bandwidths to try, each for all regressors")
                .with(KernelFunctions::shape)
                .with(Subset::where)
                .formula("the h that minimises loocv(model, h)")
                .convention(
                        "A tie goes to the first. A bandwidth that leaves some row with too few neighbours is passed over.")
                .inR("grid[which.min(sapply(grid, loocv))]")
                .does(call -> {
                    Smoothing data = Smoothing.read(call);
                    Kernel kernel = call.choice("kernel", Kernel.class);
                    return new Scalar(LocalPolynomial.bestBandwidth(
                            call.vector("grid"),
                            h -> smoother(
                                    call,
                                    data,
                                    Window.of(kernel, Vectors.filled(data.x().k(), h)))));
                });
    }

    private static Value smooth(Invocation call) {
        Smoothing data = Smoothing.read(call);
        LocalPolynomial smoother = smoother(call, data, NonparametricFunctions.window(call, data.x()));
        Result result = data.result("Kernel regression", smoother);
        data.points()
                .ifPresent(at -> result.fields()
                        .add("se", () -> at.each(point -> smoother.at(point).se()))
                        .add("slope", () -> at.slopes(smoother::gradient)));
        return result;
    }

    private static LocalPolynomial smoother(Invocation call, Smoothing data, Window window) {
        return new LocalPolynomial(
                data.frame().outcome(), data.x(), window, call.integer("degree", 0), call.budget()::spend);
    }
}
