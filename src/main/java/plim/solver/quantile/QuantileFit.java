package plim.solver.quantile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Fit;
import plim.solver.Moments;
import plim.solver.Scored;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.distribution.EmpiricalDistribution;
import plim.solver.distribution.Normal;
import plim.solver.linear.LinearModel;
import plim.solver.optimize.Parameters;

/**
 * The linear conditional quantile at tau, as the R package quantreg. The covariances estimate the errors' density with
 * Hall and Sheather's bandwidth, and are computed when first asked for, at about twice the cost of the fit. Inference uses t(n - k).
 */
public final class QuantileFit implements Fit, Scored {
    /** How the density of the errors at zero is estimated, named as in quantreg. */
    public enum Density {
        /** In each row, from the fits at two nearby quantiles: Hendricks and Koenker's sandwich. */
        NID,
        /** One for all rows, from the order statistics of the residuals. */
        IID,
        /** By a normal kernel: Powell's sandwich. */
        KER
    }

    private static final double TINY = Math.sqrt(Math.ulp(1.0));

    private final Design x;
    private final double[] y;
    private final double tau;
    private final Density density;
    private final Covariance covariance;

    private final Projection projection;
    private final double[] b;
    private final double[] residuals;
    private final boolean unique;
    private @Nullable Coefficients coefficients;

    /** The classical covariance is tau (1 - tau) B X'X B, with B = (X'F X)^-1 and the densities in F. */
    public QuantileFit(LinearModel model, double tau, Density density, Covariance covariance, Effort effort) {
        if (!(tau > 0 && tau < 1)) {
            throw new SolverException("A quantile lies strictly between 0 and 1, such as 0.5 for the median.");
        }
        this.x = model.regressors();
        this.y = model.outcome().values();
        this.tau = tau;
        this.density = density;
        this.covariance = covariance;

        Parameters.of(x.names(), new double[x.k()]).requireRows(x.n());
        projection = x.projection();
        Simplex simplex = new Simplex(projection.basis(), y);
        b = through(simplex.solve(tau, effort));
        unique = simplex.isUnique();
        residuals = Vectors.minus(y, x.times(b));
        Arrays.setAll(residuals, i -> Math.abs(residuals[i]) < 1e-11 * Math.abs(y[i]) ? 0 : residuals[i]);
    }

    /** The coefficients that fit these rows exactly. */
    private double[] through(int[] rows) {
        SimpleMatrix basis = new SimpleMatrix(rows.length, rows.length);
        for (int j = 0; j < rows.length; j++) {
            double[] column = x.column(j);
            basis.setColumn(
                    j, 0, Arrays.stream(rows).mapToDouble(row -> column[row]).toArray());
        }
        return basis.solve(new SimpleMatrix(
                        Arrays.stream(rows).mapToDouble(row -> y[row]).toArray()))
                .getDDRM()
                .getData();
    }

    /** The estimates, without the cost of their covariance. */
    public double[] estimates() {
        return b.clone();
    }

    @Override
    public synchronized Coefficients coefficients() {
        if (coefficients == null) {
            SimpleMatrix bread = bread();
            SimpleMatrix vcov = covariance instanceof Covariance.Classical
                    ? Vectors.gram(Vectors.times(x.columns(), bread)).scale(tau * (1 - tau))
                    : covariance.of(Scored.of(scores(), bread));
            coefficients = Coefficients.of(x.names(), b, vcov, x.n() - x.k());
        }
        return coefficients;
    }

    @Override
    public int n() {
        return y.length;
    }

    public double[] residuals() {
        return residuals;
    }

    /** The minimised sum of the check function. */
    public double objective() {
        return Vectors.dot(residuals, slopes());
    }

    /** Whether no other coefficients can be as good. If others are, other software may give those. */
    public boolean isUnique() {
        return unique;
    }

    private double[] slopes() {
        return Vectors.map(residuals, r -> r < 0 ? tau - 1 : tau);
    }

    @Override
    public double[][] scores() {
        return Vectors.scaleRows(x.columns(), slopes());
    }

    @Override
    public SimpleMatrix bread() {
        double[] densities = switch (density) {
            case NID -> fromNearbyFits();
            case IID -> Vectors.filled(n(), 1 / sparsity());
            case KER -> fromKernel();
        };
        Projection weighted = Projection.onto(n(), Vectors.scaleRows(x.columns(), Vectors.map(densities, Math::sqrt)));
        if (!Double.isFinite(Vectors.sum(densities)) || !weighted.dependent().isEmpty()) {
            throw new SolverException(
                    "The errors' density at this quantile cannot be estimated: too many outcomes are tied, or too few lie near it. Use the bootstrap for standard errors.");
        }
        return weighted.inverseGram();
    }

    private double bandwidth() {
        double z = Normal.STANDARD.quantile(tau);
        double scale = Normal.STANDARD.density(z) * Normal.STANDARD.quantile(0.975);
        return StrictMath.cbrt(1.5 * scale * scale / (2 * z * z + 1) / n());
    }

    /** The bandwidth, halved until it stays between 0 and 1 on both sides of tau. */
    private double reach() {
        double h = bandwidth();
        while (h >= Math.min(tau, 1 - tau)) {
            h /= 2;
        }
        return h;
    }

    private double[] fromNearbyFits() {
        double h = reach();
        Simplex simplex = new Simplex(projection.basis(), y);
        double[] gaps = x.times(Vectors.minus(
                through(simplex.solve(tau + h, Effort.UNLIMITED)), through(simplex.solve(tau - h, Effort.UNLIMITED))));
        // R's absolute guard against a zero gap would swamp an outcome in small units.
        double guard = TINY * Math.min(1, 1e3 * objective() / n());
        return Vectors.map(gaps, gap -> gap > guard ? 2 * h / (gap - guard) : 0);
    }

    private double[] fromKernel() {
        EmpiricalDistribution spread = new EmpiricalDistribution(residuals);
        double scale = Math.min(
                Math.sqrt(Moments.covariance(residuals, residuals)),
                (spread.quantile(0.75) - spread.quantile(0.25)) / 1.34);
        double width = scale * (Normal.STANDARD.quantile(tau + reach()) - Normal.STANDARD.quantile(tau - reach()));
        return Vectors.map(residuals, r -> Normal.STANDARD.density(r / width) / width);
    }

    /** The slope of a median regression of the smallest residuals that are not zero on their ranks. */
    private double sparsity() {
        int count = (int) Math.max(x.k() + 1, Math.ceil(n() * bandwidth())) + 1;
        double guard = TINY * Math.min(1, 1e3 * objective() / n());
        double[] near = Arrays.stream(residuals)
                .filter(r -> Math.abs(r) > guard)
                .boxed()
                .sorted(Comparator.comparingDouble(Math::abs))
                .limit(count)
                .mapToDouble(r -> r)
                .sorted()
                .toArray();
        if (near.length < count) {
            return Double.NaN;
        }
        Variable ranks = new Variable(
                "rank",
                IntStream.range(0, count)
                        .mapToDouble(i -> i / (double) (n() - x.k()))
                        .toArray());
        return new QuantileFit(
                        LinearModel.of(new Variable("residual", near), ranks),
                        0.5,
                        density,
                        covariance,
                        Effort.UNLIMITED)
                .b[1];
    }
}
