package plim.functions.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.simple.SimpleMatrix;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.ListValue;
import plim.language.ScaledIdentity;
import plim.language.Value;
import plim.language.Values;
import plim.solver.algebra.Vectors;
import plim.solver.random.Processes;
import plim.solver.random.RandomSource;

/** Draws that depend on one another, across columns or over time. */
public final class ProcessFunctions {
    private static final String BURN =
            "how many periods are drawn first and thrown away, so that the start is forgotten";

    private static final List<Function<ProcessFunctions, Builtin>> FUNCTIONS = List.of(
            Builtin.named("rmvnorm", "Multivariate normal draws, as a list of columns: `z[1]`, `z[2]`, ...")
                    .takes("n", "how many rows")
                    .takes("mean", "a mean for each column")
                    .takes("sigma", "their covariance matrix, which may be singular")
                    .inR("MASS::mvrnorm(n, mean, sigma)")
                    .doesWith(ProcessFunctions::multivariateNormal),
            Builtin.named("rarma", "An ARMA series.")
                    .takes("n", "how many periods")
                    .optional("ar", "0", "the autoregressive coefficients, from lag 1")
                    .optional("ma", "0", "the moving-average coefficients, from lag 1")
                    .optional("sd", "1", "the standard deviation of the normal shocks")
                    .optional("mean", "0", "what is added to the series")
                    .optional("burn", "500", BURN)
                    .optional("shocks", "a column of n shocks to use instead; nothing is then thrown away")
                    .formula("y[t] = ar[1] y[t-1] + ... + e[t] + ma[1] e[t-1] + ...")
                    .convention(
                            "Values before the first period are zero. For a random walk from zero, use `ar = 1, burn = 0`.")
                    .inR("mean + arima.sim(list(ar = ar, ma = ma), n, sd = sd)")
                    .doesWith(ProcessFunctions::arma),
            Builtin.named("rarch", "An ARCH or GARCH series with normal shocks.")
                    .takes("n", "how many periods")
                    .takes("omega", "the constant of the variance")
                    .takes("alpha", "the coefficients of the lagged squares")
                    .optional("beta", "0", "the coefficients of the lagged variances")
                    .optional("burn", "500", BURN)
                    .formula("e[t] = sqrt(h[t]) z[t], h[t] = omega + alpha[1] e[t-1]^2 + ... + beta[1] h[t-1] + ...")
                    .inR("fGarch::garchSim(garchSpec(list(omega = omega, alpha = alpha, beta = beta)), n)")
                    .doesWith(ProcessFunctions::arch),
            Builtin.named("rvar", "A vector autoregression with normal shocks, as a list of columns.")
                    .takes("n", "how many periods")
                    .takes(
                            "coef",
                            "the matrix of lag 1, with a row for each equation, or a list of matrices from lag 1")
                    .optional("sigma", "I", "the covariance matrix of the shocks")
                    .optional("intercept", "a constant for each equation")
                    .optional("burn", "500", BURN)
                    .formula("y[t] = intercept + coef[1] y[t-1] + ... + e[t]")
                    .inR("tsDyn::VAR.sim(B, n, lag, varcov = sigma)")
                    .doesWith(ProcessFunctions::autoregression));

    private final RandomSource random;

    public ProcessFunctions(RandomSource random) {
        this.random = random;
    }

    public Library.Chapter chapter() {
        List<Builtin> functions = new ArrayList<>(FUNCTIONS.size());
        FUNCTIONS.forEach(function -> functions.add(function.apply(this)));
        return new Library.Chapter("Random processes", functions);
    }

    private Value multivariateNormal(Invocation call) {
        int n = call.integer("n", 1);
        double[] mean = call.vector("mean");
        return columns(shocks(call, mean, n), 0);
    }

    private double[][] shocks(Invocation call, double[] mean, double n) {
        int k = mean.length;
        call.budget().allocate(4.0 * n * k + 3.0 * k * k);
        call.budget().spend((n + k) * k * (k + 30));
        SimpleMatrix sigma = call.value("sigma") instanceof ScaledIdentity identity
                ? SimpleMatrix.identity(k).scale(identity.scale())
                : SimpleMatrix.wrap(call.matrix("sigma").view());
        return Processes.multivariateNormal(random, (int) n, mean, sigma);
    }

    private Value arma(Invocation call) {
        int n = call.integer("n", 1);
        int burn = call.has("shocks") ? 0 : call.integer("burn", 0);
        double[] ar = call.vector("ar");
        double[] ma = call.vector("ma");
        double[] shocks =
                call.has("shocks") ? call.vector("shocks") : normal(call, (double) n + burn, call.number("sd"));
        if (shocks.length != n + burn) {
            throw call.fault("shocks", "`shocks` has " + shocks.length + " rows, and needs " + n + ".");
        }
        call.budget().allocate(3.0 * shocks.length);
        call.budget().spend(2.0 * shocks.length * (ar.length + ma.length));
        double mean = call.number("mean");
        return new Column(Vectors.map(after(burn, Processes.arma(shocks, ar, ma)), y -> mean + y));
    }

    private Value arch(Invocation call) {
        int burn = call.integer("burn", 0);
        double[] shocks = normal(call, (double) call.integer("n", 1) + burn, 1);
        double[] alpha = call.vector("alpha");
        double[] beta = call.vector("beta");
        call.budget().allocate(4.0 * shocks.length);
        call.budget().spend(2.0 * shocks.length * (alpha.length + beta.length));
        return new Column(after(burn, Processes.garch(shocks, call.number("omega"), alpha, beta)));
    }

    private Value autoregression(Invocation call) {
        List<SimpleMatrix> lags = call.read("coef", ProcessFunctions::lagMatrices);
        int k = lags.get(0).getNumRows();
        int burn = call.integer("burn", 0);
        double periods = (double) call.integer("n", 1) + burn;
        double[] intercept = call.has("intercept") ? call.vector("intercept") : new double[k];
        call.budget().spend(2 * periods * k * k * lags.size());
        return columns(Processes.vectorAutoregression(shocks(call, intercept, periods), lags), burn);
    }

    private static List<SimpleMatrix> lagMatrices(Value coef) {
        List<Value> matrices = coef instanceof ListValue list && !Values.isNumeric(coef) ? list.items() : List.of(coef);
        return matrices.stream()
                .map(matrix -> SimpleMatrix.wrap(Values.matrix(matrix).view()))
                .toList();
    }

    private double[] normal(Invocation call, double n, double sd) {
        if (sd < 0) {
            throw call.fault("sd", "`sd` cannot be negative.");
        }
        call.budget().allocate(n);
        return Processes.whiteNoise(random, (int) n, sd);
    }

    private static double[] after(int burn, double[] series) {
        return Arrays.copyOfRange(series, burn, series.length);
    }

    private static Value columns(double[][] series, int burn) {
        return new ListValue(Arrays.stream(series)
                .map(column -> new Column(after(burn, column)))
                .toList());
    }
}
