package plim.solver.nonparametric;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Estimate;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;

/**
 * Kernel regression: at each point, a polynomial fitted by least squares with the kernel's weights. Degree 0 is
 * Nadaraya-Watson. Each point takes time in proportion to n, and nothing is n x n.
 */
public final class LocalPolynomial implements Smoother.Validated {
    private static final int NO_ROW = -1;

    private final Variable outcome;
    private final Design regressors;
    private final double[][] x;
    private final Window window;
    private final List<int[]> terms;
    private final Effort effort;

    public LocalPolynomial(Variable outcome, Design regressors, Window window, int degree, Effort effort) {
        window.requireDimension(regressors.k());
        this.outcome = outcome;
        this.regressors = regressors;
        this.x = regressors.columns();
        this.window = window;
        this.terms = Exponents.upTo(degree, regressors.k(), regressors.n());
        this.effort = effort;
    }

    /** The first of the bandwidths with the least leave-one-out error. One too small to fit every row is passed over. */
    public static double bestBandwidth(double[] grid, DoubleFunction<LocalPolynomial> smoother) {
        double best = Double.NaN;
        double least = Double.POSITIVE_INFINITY;
        for (double h : grid) {
            LocalPolynomial candidate = smoother.apply(h);
            try {
                double error = candidate.crossValidation();
                best = error < least ? h : best;
                least = Math.min(least, error);
            } catch (SolverException tooSmall) {
                // Some row has too few neighbours, so this bandwidth has no error to compare.
            }
        }
        if (Double.isNaN(best)) {
            throw new SolverException(
                    "Every bandwidth of the grid leaves some row with too few neighbours. Add larger ones.");
        }
        return best;
    }

    @Override
    public Variable outcome() {
        return outcome;
    }

    @Override
    public Design regressors() {
        return regressors;
    }

    @Override
    public double value(double... point) {
        return around(point).value();
    }

    @Override
    public double[] leftOut() {
        charge(outcome.length());
        return IntStream.range(0, outcome.length())
                .mapToDouble(i -> new Local(point(i), i).value())
                .toArray();
    }

    /** The estimate at a point, with the HC0 standard error of the local regression. */
    public Estimate at(double... point) {
        Local local = around(point);
        return Estimate.normal(local.value(), local.standardError());
    }

    /** The d slopes at a point: those of the local polynomial, or for degree 0 those of the estimated curve. */
    public double[] gradient(double... point) {
        Local local = around(point);
        return IntStream.range(0, x.length).mapToDouble(local::slope).toArray();
    }

    private Local around(double[] point) {
        charge(1);
        return new Local(point, NO_ROW);
    }

    private void charge(double points) {
        effort.spend((long) (points * outcome.length() * (20.0 * x.length + 4.0 * terms.size() * terms.size())));
    }

    /** The weighted regression around one point. */
    private final class Local {
        private final double[] point;
        private final double[] weights = new double[outcome.length()];

        /**
         * The row of greatest weight, about which the polynomial is written. It is then zero in every column but the
         * first, and does not drown the faint rows that a slope may have to come from.
         */
        private final double[] centre;

        private final double[][] design;
        private final double[][] basis;

        /** From the cross products of the basis with the weighted outcome, to the coefficients. */
        private final SimpleMatrix solver;

        private final double[] signedRoots;
        private final double[] coefficients;

        Local(double[] point, int omitted) {
            this.point = point;
            int heaviest = 0;
            for (int i = 0; i < weights.length; i++) {
                weights[i] = i == omitted ? 0 : window.weight(x, i, point);
                heaviest = Math.abs(weights[i]) > Math.abs(weights[heaviest]) ? i : heaviest;
            }
            double largest = Math.abs(weights[heaviest]);
            if (!(largest >= Double.MIN_NORMAL)) {
                throw tooSmall();
            }
            centre = point(heaviest);
            double[] roots = Vectors.map(weights, w -> Math.sqrt(Math.abs(w) / largest));
            design = terms.stream().map(this::column).toArray(double[][]::new);
            Projection projection = Projection.onto(weights.length, Vectors.scaleRows(design, roots));
            if (!projection.dependent().isEmpty()) {
                throw tooSmall();
            }
            basis = projection.basis();
            double[] signs = Vectors.map(weights, Math::signum);
            signedRoots = Vectors.product(signs, roots);
            solver = window.kernel == Kernel.GAUSSIAN4
                    ? projection.inverseRoot().mult(signedInverse(signs))
                    : projection.inverseRoot();
            coefficients = Vectors.dots(
                    solver.toArray2(), Vectors.dots(basis, Vectors.product(signedRoots, outcome.values())));
        }

        /** With negative weights the basis is no longer orthonormal in the weighted inner product. */
        private SimpleMatrix signedInverse(double[] signs) {
            SimpleMatrix gram = Vectors.cross(basis, Vectors.scaleRows(basis, signs));
            if (!(Math.abs(gram.determinant()) > 1e-12)) {
                throw tooSmall();
            }
            return gram.invert();
        }

        double value() {
            return Vectors.dot(coefficients, termsAtPoint());
        }

        double standardError() {
            double[] mix = Vectors.dots(solver.transpose().toArray2(), termsAtPoint());
            double[] equivalentKernel = Vectors.product(signedRoots, Vectors.combine(weights.length, basis, mix));
            double[] residuals = Vectors.minus(outcome.values(), Vectors.combine(weights.length, design, coefficients));
            return Vectors.norm(Vectors.product(equivalentKernel, residuals));
        }

        double slope(int variable) {
            double slope = 0;
            if (terms.size() == 1) {
                for (int i = 0; i < weights.length; i++) {
                    slope += window.slope(x, i, point, variable) * (outcome.values()[i] - coefficients[0]);
                }
                return slope / Vectors.sum(weights);
            }
            for (int t = 0; t < terms.size(); t++) {
                int[] lowered = terms.get(t).clone();
                int power = lowered[variable]--;
                slope += power == 0 ? 0 : coefficients[t] * power * monomial(lowered);
            }
            return slope / window.bandwidths[variable];
        }

        private double[] termsAtPoint() {
            return terms.stream().mapToDouble(this::monomial).toArray();
        }

        private double monomial(int[] powers) {
            double product = 1;
            for (int j = 0; j < powers.length; j++) {
                product *= StrictMath.pow((point[j] - centre[j]) / window.bandwidths[j], powers[j]);
            }
            return product;
        }

        private double[] column(int[] powers) {
            double[] column = Vectors.filled(weights.length, 1);
            for (int j = 0; j < powers.length; j++) {
                for (int p = 0; p < powers[j]; p++) {
                    for (int i = 0; i < column.length; i++) {
                        column[i] *= (x[j][i] - centre[j]) / window.bandwidths[j];
                    }
                }
            }
            return column;
        }

        private SolverException tooSmall() {
            return new SolverException(
                    "The bandwidth is too small: too few distinct values of " + String.join(", ", regressors.names())
                            + " lie near " + Window.describe(point) + ". Widen it, or lower the degree.");
        }
    }
}
