package plim.solver.timeseries;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Effort;
import plim.solver.Fit;
import plim.solver.Requirements;
import plim.solver.Sample;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;
import plim.solver.optimize.Minimizer;
import plim.solver.optimize.Parameters;

/**
 * ARMA(p, q) about a mean, by conditional least squares, as R's arima with method CSS: the first p values are taken as
 * given, and errors before them as zero. So is the error in a row that a gap leaves without its p lags.
 */
public final class Arma implements Fit {
    private final Sample sample;
    private final Coefficients coefficients;
    private final double[] residuals;

    private Arma(Sample sample, Coefficients coefficients, double[] residuals) {
        this.sample = sample;
        this.coefficients = coefficients;
        this.residuals = residuals;
    }

    /** The coefficients are named ar1 to arp, ma1 to maq, and mean. */
    public static Arma fit(Variable y, int p, int q, Effort effort) {
        Series.requireLonger(y, Math.max(p, q));
        Sample sample = Series.complete(y, Series.lags(y, 1, p));
        double[] values = sample.take(y.values());
        Requirements.varying(y.with(values));
        List<String> names = names(p, q);
        double[] origin = new double[names.size()];
        origin[p + q] = Vectors.sum(values) / values.length;
        Parameters start = Parameters.of(names, origin);
        start.requireRows(sample.n());
        Differentiable errors = new Errors(y, sample, p, q, effort);
        double[] estimate = minimum(Minimizer.ofSquares(errors, Vectors.norm(values), effort), start, y);
        Jet e = errors.at(estimate, Order.SECOND);
        return new Arma(
                sample,
                Coefficients.ofRoot(names, estimate, root(e, names.size(), Series.present(y)), Coefficients.NORMAL),
                e.values());
    }

    static List<String> names(int p, int q) {
        List<String> names = new ArrayList<>();
        IntStream.rangeClosed(1, p).forEach(i -> names.add("ar" + i));
        IntStream.rangeClosed(1, q).forEach(j -> names.add("ma" + j));
        names.add("mean");
        return names;
    }

    /** Where a short search leads on a standardised series, unless its gaps leave no row with all its lags. */
    static Optional<double[]> rough(Variable y, int p, int q, Effort effort) {
        try {
            Sample sample = Series.complete(y, Series.lags(y, 1, p));
            return Optional.of(Minimizer.ofSquares(new Errors(y, sample, p, q, effort), Math.sqrt(sample.n()), effort)
                    .descend(new double[p + q + 1], 50));
        } catch (SolverException noRows) {
            return Optional.empty();
        }
    }

    static SolverException notConverged(Variable y) {
        return new SolverException(
                "The ARMA model of " + y.name()
                        + " did not converge. Its ar and ma terms may cancel, or the series may have a unit root or be differenced once too often. Try lower orders.");
    }

    private static double[] minimum(Minimizer minimizer, Parameters start, Variable y) {
        try {
            return minimizer.firstFrom(start).values();
        } catch (SolverException noMinimum) {
            throw notConverged(y);
        }
    }

    /** R's covariance: ssr over the series' length, times the inverse Hessian of half the sum of squares. */
    private static SimpleMatrix root(Jet errors, int k, int length) {
        Jet ssr = errors.times(errors).sum();
        SimpleMatrix hessian = new SimpleMatrix(k, k);
        for (int i = 0; i < k; i++) {
            for (int j = 0; j < k; j++) {
                hessian.set(i, j, ssr.derivative(i, j)[0] / 2);
            }
        }
        return Cholesky.of(hessian).inverseRoot().scale(Math.sqrt(ssr.value() / length));
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return sample.n();
    }

    /** Aligned with the series, and missing where a lag is. */
    public double[] residuals() {
        return sample.spread(residuals);
    }

    public double ssr() {
        return Vectors.dot(residuals, residuals);
    }

    /** ssr / n. */
    public double s2() {
        return ssr() / n();
    }

    private record Errors(Variable y, Sample sample, int p, int q, Effort effort) implements Differentiable {
        @Override
        public Jet apply(List<Jet> theta) {
            effort.spend((long) y.length() * theta.size() * theta.size() * (p + 3L * q));
            Jet centred = Jet.constant(y.values()).minus(theta.get(p + q));
            Jet u = centred.transform(sample::take);
            for (int i = 0; i < p; i++) {
                int lag = i + 1;
                u = u.minus(theta.get(i).times(centred.transform(x -> sample.take(Series.shift(x, lag, 0)))));
            }
            return invert(u, theta.subList(p, p + q));
        }

        /**
         * Solves e + sum_j ma_j L^j e = u. The recursion runs with the coefficients' plain values, and their deviations
         * from those values, which are zero, move to the right-hand side. Each pass makes one more derivative exact.
         */
        private Jet invert(Jet u, List<Jet> ma) {
            double[] values = ma.stream().mapToDouble(Jet::value).toArray();
            Jet e = u.transform(x -> recursion(x, values));
            for (int pass = 0; pass < 2; pass++) {
                Jet right = u;
                for (int j = 0; j < q; j++) {
                    int lag = j + 1;
                    Jet past = e.transform(x -> sample.take(Series.shift(withZeros(x), lag, 0)));
                    right = right.minus(ma.get(j).minus(Jet.constant(values[j])).times(past));
                }
                e = right.transform(x -> recursion(x, values));
            }
            return e;
        }

        private double[] recursion(double[] u, double[] ma) {
            double[] e = new double[sample.length()];
            for (int i = 0; i < u.length; i++) {
                int t = sample.row(i);
                e[t] = u[i];
                for (int j = 1; j <= Math.min(q, t); j++) {
                    e[t] -= ma[j - 1] * e[t - j];
                }
            }
            return sample.take(e);
        }

        private double[] withZeros(double[] x) {
            double[] full = new double[sample.length()];
            for (int i = 0; i < x.length; i++) {
                full[sample.row(i)] = x[i];
            }
            return full;
        }
    }
}
