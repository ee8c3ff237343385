package plim.solver.timeseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Effort;
import plim.solver.Fit;
import plim.solver.Scored;
import plim.solver.SolverException;
import plim.solver.Standardized;
import plim.solver.Variable;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;
import plim.solver.optimize.Minimizer;
import plim.solver.optimize.Parameters;

/**
 * y_t = mean + e_t, with Var(e_t) = omega + sum_i alpha_i e_(t-i)^2 + sum_j beta_j Var(e_(t-j)), by the normal likelihood.
 * As in the R package fGarch, the variance and the squared error before the first rows are the mean squared error. The
 * search is on the standardised series, over the logs of the positive parameters.
 */
public final class Garch implements Fit, Scored {
    private final int p;
    private final int q;
    private final Standardized units;
    private final double[] standard;
    private final double[] theta;
    private final SimpleMatrix root;
    private final double logLikelihood;
    private final Coefficients coefficients;

    /** The series has no gaps. The coefficients are named mean, omega, alpha1 to alphap and beta1 to betaq. */
    public Garch(Variable y, int p, int q, Covariance covariance, Effort effort) {
        if (p < 1 || q < 0) {
            throw new SolverException("A GARCH model needs at least one lag of the squared error.");
        }
        Series.requireLonger(y, Math.max(p, q));
        this.p = p;
        this.q = q;
        units = Standardized.of(y);
        standard = Vectors.map(y.values(), units::apply);
        Parameters start = start();
        start.requireRows(y.length());
        NumericalSurface surface = new NumericalSurface(at -> {
            effort.spend(standard.length * (10L + 2L * (p + q)));
            return negativeLogLikelihood(at);
        });
        theta = maximum(Minimizer.ofSum(surface, effort), start, y);
        logLikelihood = -negativeLogLikelihood(theta) - n() * StrictMath.log(units.sd() * Math.sqrt(2 * Math.PI));
        root = SimpleMatrix.diag(derivatives())
                .mult(Cholesky.of(surface.hessian(theta)).inverseRoot());
        coefficients = Coefficients.of(start.names(), natural(), covariance.of(this), Coefficients.NORMAL);
    }

    private Parameters start() {
        List<String> names = new ArrayList<>(List.of("mean", "omega"));
        IntStream.rangeClosed(1, p).forEach(i -> names.add("alpha" + i));
        IntStream.rangeClosed(1, q).forEach(j -> names.add("beta" + j));
        return Parameters.of(
                names,
                IntStream.range(0, names.size())
                        .mapToDouble(j -> j == 0
                                ? 0
                                : StrictMath.log(j == 1 ? (q == 0 ? 0.9 : 0.1) : j < 2 + p ? 0.1 / p : 0.8 / q))
                        .toArray());
    }

    private double[] maximum(Minimizer minimizer, Parameters start, Variable y) {
        double[] near = minimizer.descend(start.values(), 200);
        for (int j = near.length - 1; j > 0; j--) {
            if (near[j] < (j == 1 ? -18 : -12)) {
                throw new SolverException("The likelihood of " + y.name() + " is highest where "
                        + start.names().get(j)
                        + " is zero, on the edge of the model. The variance may be constant, or need lower orders.");
            }
        }
        return minimizer.firstFrom(start.at(near)).values();
    }

    /** The variances of the standardised series, and their forecasts for so many further periods. */
    private double[] variances(double[] at, int ahead) {
        int n = standard.length;
        double[] weights = Vectors.map(Arrays.copyOfRange(at, 2, at.length), StrictMath::exp);
        double omega = StrictMath.exp(at[1]);
        double[] variances = new double[n + ahead];
        double meanSquare = (n - 1.0) / n + at[0] * at[0];
        Arrays.fill(variances, 0, Math.max(p, q), omega + Vectors.sum(weights) * meanSquare);
        for (int t = Math.max(p, q); t < variances.length; t++) {
            double variance = omega;
            for (int i = 1; i <= p; i++) {
                variance += weights[i - 1] * (t - i < n ? square(standard[t - i] - at[0]) : variances[t - i]);
            }
            for (int j = 1; j <= q; j++) {
                variance += weights[p + j - 1] * variances[t - j];
            }
            variances[t] = variance;
        }
        return variances;
    }

    private static double square(double x) {
        return x * x;
    }

    /** Of the standardised series, without the constant. */
    private double negativeLogLikelihood(double[] at) {
        double[] variances = variances(at, 0);
        LogSum logs = new LogSum();
        double squares = 0;
        for (int t = 0; t < variances.length; t++) {
            logs.add(variances[t]);
            squares += square(standard[t] - at[0]) / variances[t];
        }
        return (logs.total() + squares) / 2;
    }

    private double[] logDensities(double[] at) {
        double[] rows = variances(at, 0);
        Arrays.setAll(rows, t -> -(StrictMath.log(rows[t]) + square(standard[t] - at[0]) / rows[t]) / 2);
        return rows;
    }

    private double[] natural() {
        double[] natural = Vectors.map(theta, StrictMath::exp);
        natural[0] = units.restore(theta[0]);
        natural[1] *= square(units.sd());
        return natural;
    }

    /** Of each coefficient, in the parameter that the search has for it. */
    private double[] derivatives() {
        double[] derivatives = natural();
        derivatives[0] = units.sd();
        return derivatives;
    }

    /** The variance of each row given its past, then the forecasts for so many periods ahead. */
    public double[] variances(int ahead) {
        return Vectors.map(variances(theta, ahead), variance -> variance * square(units.sd()));
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return standard.length;
    }

    @Override
    public double[][] scores() {
        double step = NumericalSurface.STEP / 10;
        double[] derivatives = derivatives();
        return IntStream.range(0, theta.length)
                .mapToObj(j -> Vectors.map(
                        Vectors.minus(
                                logDensities(NumericalSurface.moved(theta, j, step)),
                                logDensities(NumericalSurface.moved(theta, j, -step))),
                        change -> change / (2 * step * derivatives[j])))
                .toArray(double[][]::new);
    }

    @Override
    public SimpleMatrix bread() {
        return root.mult(root.transpose());
    }
}
