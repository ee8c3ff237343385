package plim.solver.optimize;

import java.util.Arrays;
import java.util.Optional;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;

/** Half the sum of squared residuals. Its model is Gauss-Newton's, from a QR of the Jacobian. */
final class SumOfSquares implements Surface {
    /** The Jacobian's columns, scaled to length one, are dependent if a singular value is below this. */
    private static final double RANK_TOLERANCE = 1e-11;

    private final Differentiable residuals;
    private final double magnitude;

    SumOfSquares(Differentiable residuals, double magnitude) {
        this.residuals = residuals;
        this.magnitude = magnitude;
    }

    @Override
    public double height(double[] theta) {
        double[] r = residuals.at(theta, Order.VALUE).values();
        return Vectors.dot(r, r) / 2;
    }

    @Override
    public Optional<Shape> shape(double[] theta) {
        Linearization local = new Linearization(residuals.at(theta, Order.FIRST), theta);
        return local.isFinite() ? Optional.of(local) : Optional.empty();
    }

    /**
     * Newton steps with the exact Hessian, for as long as they bring the residuals nearer to
     * orthogonality with the Jacobian. That angle can be measured long after changes in the sum of
     * squares have drowned in rounding.
     */
    @Override
    public Ending finish(double[] start) {
        Ending ending = Ending.slope(start);
        double[] theta = start;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 20; i++) {
            Jet jet = residuals.at(theta, Order.SECOND);
            Linearization local = new Linearization(jet, theta);
            double offset = Norms.norm(local.projected);
            if (!local.isFinite() || !(offset < least)) {
                break;
            }
            Quadratic gauss = local.model(Norms.orOne(local.lengths));
            if (!(gauss.roundness() > RANK_TOLERANCE * RANK_TOLERANCE)) {
                return new Ending(Ending.Kind.FLAT, theta, gauss.flattestAxis());
            }
            double[][] basis = new double[theta.length][];
            Arrays.setAll(basis, gauss::unitMove);
            Quadratic newton = newtonModel(jet, basis);
            boolean exact = local.size <= 100 * local.rounding;
            if (!exact && newton.roundness() <= 0) {
                break;
            }
            least = offset;
            ending = offset <= 1e-7 * local.size + 100 * local.rounding
                    ? Ending.minimum(theta)
                    : new Ending(Ending.Kind.SLOPE, theta, Vectors.product(gauss.fullStep().move, local.lengths));
            if (offset <= local.rounding || offset > 0.01 * local.size + 1e6 * local.rounding) {
                break;
            }
            theta = Norms.plus(
                    theta, 1, newton.roundness() > 0 ? inBasis(basis, newton.fullStep().move) : gauss.fullStep().move);
        }
        return ending;
    }

    /** The exact model, in a basis where J'J is the identity and so does no harm to its accuracy. */
    private static Quadratic newtonModel(Jet jet, double[][] basis) {
        int k = basis.length;
        double[] slope = new double[k];
        double[][] bend = new double[k][k];
        for (int i = 0; i < k; i++) {
            slope[i] = Vectors.dot(jet.values(), jet.derivative(i));
            for (int j = 0; j <= i; j++) {
                bend[i][j] = Vectors.dot(jet.values(), jet.derivative(i, j));
                bend[j][i] = bend[i][j];
            }
        }
        double[] gradient = new double[k];
        double[][] hessian = new double[k][k];
        for (int a = 0; a < k; a++) {
            gradient[a] = Vectors.dot(basis[a], slope);
            double[] bent = inBasis(bend, basis[a]);
            for (int b = 0; b <= a; b++) {
                hessian[a][b] = Vectors.dot(basis[b], bent) + (a == b ? 1 : 0);
                hessian[b][a] = hessian[a][b];
            }
        }
        return Quadratic.of(gradient, hessian, Norms.orOne(new double[k]));
    }

    private static double[] inBasis(double[][] basis, double[] weights) {
        double[] sum = new double[weights.length];
        for (int a = 0; a < weights.length; a++) {
            sum = Norms.plus(sum, weights[a], basis[a]);
        }
        return sum;
    }

    /** J = Q R and Q'r, by modified Gram-Schmidt, which carries on past a dependent column. */
    private final class Linearization implements Shape {
        final double[][] triangle;
        final double[] projected;
        final double[] lengths;
        final double size;
        final double rounding;

        Linearization(Jet jet, double[] theta) {
            int k = theta.length;
            double[][] columns = jet.jacobian(k);
            double[] rest = jet.values();
            triangle = new double[k][k];
            projected = new double[k];
            lengths = Arrays.stream(columns).mapToDouble(Norms::norm).toArray();
            size = Norms.norm(rest);
            rounding = Math.ulp(1.0) * (magnitude + size + Norms.norm(Vectors.product(lengths, theta)));
            for (int i = 0; i < k; i++) {
                double length = Norms.norm(columns[i]);
                if (length > 1e-15 * lengths[i] && length > Double.MIN_NORMAL) {
                    double[] unit = Norms.plus(new double[rest.length], 1 / length, columns[i]);
                    triangle[i][i] = length;
                    for (int j = i + 1; j < k; j++) {
                        triangle[i][j] = Vectors.dot(unit, columns[j]);
                        columns[j] = Norms.plus(columns[j], -triangle[i][j], unit);
                    }
                    projected[i] = Vectors.dot(unit, rest);
                    rest = Norms.plus(rest, -projected[i], unit);
                }
            }
        }

        boolean isFinite() {
            return Double.isFinite(size * size) && Norms.finite(lengths);
        }

        @Override
        public double[] sensitivity() {
            return lengths;
        }

        @Override
        public Quadratic model(double[] scale) {
            return Quadratic.ofSquares(triangle, projected, scale);
        }

        @Override
        public double noise() {
            return size * rounding;
        }
    }
}
