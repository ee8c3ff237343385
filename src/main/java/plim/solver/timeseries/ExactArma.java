package plim.solver.timeseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Effort;
import plim.solver.Fit;
import plim.solver.Sample;
import plim.solver.SolverException;
import plim.solver.Standardized;
import plim.solver.Variable;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;
import plim.solver.optimize.Minimizer;
import plim.solver.optimize.Parameters;

/**
 * A stationary, invertible ARMA(p, q) about a mean, by the exact normal likelihood, as R's arima. Like R, it climbs
 * from the conditional least squares estimate. The search is over the inverse tanh of the ar part's partial
 * autocorrelations, so that every point is stationary, and on the standardised series.
 */
public final class ExactArma implements Fit {
    private final int p;
    private final int q;
    private final int n;
    private final Standardized units;
    private final double[] standard;
    private final Coefficients coefficients;
    private final Innovations innovations;

    private ExactArma(Variable y, int p, int q, Effort effort) {
        Series.requireLonger(y, Math.max(p, q));
        Sample present = Sample.complete(List.of(y));
        Parameters zero = Parameters.of(Arma.names(p, q), new double[p + q + 1]);
        zero.requireRows(present.n() - 1);
        this.p = p;
        this.q = q;
        n = present.n();
        units = Standardized.of(present.take(y));
        standard = Vectors.map(y.values(), units::apply);
        long r = Math.max(p, q + 1);
        NumericalSurface surface = new NumericalSurface(theta -> {
            effort.spend(y.length() * (10 + 2 * r * r) + 30 * r * r * r);
            return -filtered(theta).logLikelihood();
        });
        double[] theta = maximum(Minimizer.ofSum(surface, effort), starts(y.with(standard), zero, effort), y);
        Cholesky information = Cholesky.of(surface.hessian(theta));
        if (!information.isPositiveDefinite()) {
            throw Arma.notConverged(y);
        }
        coefficients = Coefficients.ofRoot(
                zero.names(), natural(theta), jacobian(theta).mult(information.inverseRoot()), Coefficients.NORMAL);
        innovations = filtered(theta);
    }

    /** The coefficients are named as those of {@link Arma}. The series may have gaps. */
    public static ExactArma fit(Variable y, int p, int q, Effort effort) {
        return new ExactArma(y, p, q, effort);
    }

    private List<Parameters> starts(Variable y, Parameters zero, Effort effort) {
        List<Parameters> starts = new ArrayList<>();
        Arma.rough(y, p, q, effort).map(this::searched).map(zero::at).ifPresent(starts::add);
        starts.add(zero);
        return starts;
    }

    private double[] maximum(Minimizer minimizer, List<Parameters> starts, Variable y) {
        SolverException refusal = Arma.notConverged(y);
        for (Parameters start : starts) {
            try {
                double[] near = invertible(minimizer.descend(invertible(start.values()), 100));
                return invertible(minimizer.firstFrom(start.at(near)).values());
            } catch (SolverException noMaximum) {
                refusal.addSuppressed(noMaximum);
            }
        }
        throw refusal;
    }

    private Innovations filtered(double[] theta) {
        return new Innovations(standard, theta[p + q], ar(theta), Arrays.copyOfRange(theta, p, p + q));
    }

    /** The Durbin-Levinson recursion, from the partial autocorrelations. */
    private double[] ar(double[] theta) {
        double[] ar = new double[p];
        for (int order = 0; order < p; order++) {
            double[] shorter = ar.clone();
            ar[order] = StrictMath.tanh(theta[order]);
            for (int j = 0; j < order; j++) {
                ar[j] -= ar[order] * shorter[order - 1 - j];
            }
        }
        return ar;
    }

    /** The inverse of {@link #ar}, which pulls an explosive start inside the stationary region. */
    private double[] searched(double[] estimate) {
        double[] theta = estimate.clone();
        for (int order = p - 1; order >= 0; order--) {
            double[] longer = theta.clone();
            double last = Math.max(-0.995, Math.min(0.995, longer[order]));
            for (int j = 0; j < order; j++) {
                theta[j] = (longer[j] + last * longer[order - 1 - j]) / (1 - last * last);
            }
            theta[order] = StrictMath.log((1 + last) / (1 - last)) / 2;
        }
        theta[p + q] = Math.abs(theta[p + q]) < 3 ? theta[p + q] : 0;
        return theta;
    }

    /** Reflects the moving average's roots in the unit circle where needed, which leaves the likelihood the same. */
    private double[] invertible(double[] theta) {
        if (q == 0) {
            return theta;
        }
        SimpleMatrix companion = new SimpleMatrix(q, q);
        for (int j = 0; j < q; j++) {
            companion.set(0, j, -theta[p + j]);
            if (j > 0) {
                companion.set(j, j - 1, 1);
            }
        }
        List<Complex_F64> inverseRoots = companion.eig().getEigenvalues();
        if (inverseRoots.stream().allMatch(root -> root.getMagnitude2() <= 1)) {
            return theta;
        }
        Complex_F64[] product = new Complex_F64[q + 1];
        Arrays.setAll(product, j -> new Complex_F64(j == 0 ? 1 : 0, 0));
        for (Complex_F64 root : inverseRoots) {
            Complex_F64 inside = root.divide(new Complex_F64(Math.max(1, root.getMagnitude2()), 0));
            for (int j = q; j > 0; j--) {
                product[j] = product[j].minus(inside.times(product[j - 1]));
            }
        }
        double[] reflected = theta.clone();
        for (int j = 0; j < q; j++) {
            reflected[p + j] = product[j + 1].real;
        }
        return reflected;
    }

    private double[] natural(double[] theta) {
        double[] natural = theta.clone();
        System.arraycopy(ar(theta), 0, natural, 0, p);
        natural[p + q] = units.restore(theta[p + q]);
        return natural;
    }

    private SimpleMatrix jacobian(double[] theta) {
        SimpleMatrix jacobian = SimpleMatrix.identity(theta.length);
        double step = NumericalSurface.STEP;
        for (int j = 0; j < p; j++) {
            double[] change = Vectors.minus(
                    ar(NumericalSurface.moved(theta, j, step)), ar(NumericalSurface.moved(theta, j, -step)));
            jacobian.setColumn(j, 0, Vectors.map(change, x -> x / (2 * step)));
        }
        jacobian.set(p + q, p + q, units.sd());
        return jacobian;
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return n;
    }

    /** The forecast errors, scaled to the variance of a shock and aligned with the series. */
    public double[] residuals() {
        return Vectors.map(innovations.errors(), error -> error * units.sd());
    }

    /** The variance of a shock. */
    public double s2() {
        return innovations.s2() * units.sd() * units.sd();
    }

    public double logLikelihood() {
        return innovations.logLikelihood() - n * StrictMath.log(units.sd());
    }
}
