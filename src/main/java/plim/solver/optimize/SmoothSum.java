package plim.solver.optimize;

import java.util.Arrays;
import java.util.Optional;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;

/**
 * A sum of smooth terms, modelled by its exact Hessian. It is taken to be in the units of a log
 * likelihood, where a rise of a half is one standard error.
 */
final class SmoothSum implements Surface {
    /** The Hessian, scaled to a unit diagonal, is singular if its eigenvalues' ratio is below this. */
    private static final double RANK_TOLERANCE = 1e-14;

    private final Differentiable terms;

    SmoothSum(Differentiable terms) {
        this.terms = terms;
    }

    @Override
    public double height(double[] theta) {
        return terms.at(theta, Order.VALUE).sum().value();
    }

    @Override
    public Optional<Shape> shape(double[] theta) {
        Expansion local = new Expansion(terms.at(theta, Order.SECOND), theta.length);
        return local.isFinite() ? Optional.of(local) : Optional.empty();
    }

    /** Full Newton steps, for as long as they shrink. */
    @Override
    public Ending finish(double[] start) {
        Ending ending = Ending.slope(start);
        double[] theta = start;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 20; i++) {
            Expansion local = new Expansion(terms.at(theta, Order.SECOND), theta.length);
            if (!local.isFinite()) {
                break;
            }
            Quadratic model = local.model(local.diagonal());
            if (!(model.roundness() > RANK_TOLERANCE)) {
                boolean level = model.step(1).fall < 1e-4;
                return level ? new Ending(Ending.Kind.FLAT, theta, model.flattestAxis()) : ending;
            }
            Quadratic.Step step = model.fullStep();
            if (!(step.fall < least / 4)) {
                break;
            }
            least = step.fall;
            ending = step.fall < 1e-13 + 1e-3 * local.noise()
                    ? probe(theta, model, local)
                    : new Ending(Ending.Kind.SLOPE, theta, Vectors.product(step.move, local.diagonal()));
            if (step.fall < 1e-22 || step.fall > 0.01 + 1e3 * local.noise()) {
                break;
            }
            theta = Norms.plus(theta, 1, step.move);
        }
        return ending;
    }

    /**
     * The slope also vanishes far out on an asymptote, and on a curved trough the Hessian is singular
     * only at the very bottom. A true minimum, unlike those, roughly follows its model over a
     * thousandth of a standard error on every side.
     */
    private Ending probe(double[] theta, Quadratic model, Expansion local) {
        double near = Math.max(1e-3, 30 * Math.sqrt(local.noise()));
        for (int axis = 0; axis < theta.length; axis++) {
            double[] move = model.unitMove(axis);
            for (int side = -1; side <= 1; side += 2) {
                double rise = height(Norms.plus(theta, side * near, move)) - local.height;
                double ratio = rise / (near * near / 2);
                if (ratio < 0.1 || ratio > 1e4) {
                    return new Ending(Ending.Kind.FLAT, theta, Vectors.product(move, local.diagonal()));
                }
            }
        }
        return Ending.minimum(theta);
    }

    private static final class Expansion implements Shape {
        final double height;
        final double[] gradient;
        final double[][] hessian;
        final double[] sensitivity;
        final double noise;

        Expansion(Jet terms, int k) {
            Jet sum = terms.sum();
            height = sum.value();
            gradient = new double[k];
            hessian = new double[k][k];
            sensitivity = new double[k];
            noise = 4 * Math.ulp(1.0) * terms.step(Math::abs).sum().value();
            for (int i = 0; i < k; i++) {
                gradient[i] = sum.derivative(i)[0];
                for (int j = 0; j < k; j++) {
                    hessian[i][j] = sum.derivative(i, j)[0];
                }
                double bend = Math.sqrt(Math.abs(hessian[i][i]));
                double slope = Math.abs(gradient[i]) / Math.sqrt(1 + Math.abs(height));
                sensitivity[i] = Math.max(bend, slope);
            }
        }

        boolean isFinite() {
            return Double.isFinite(height)
                    && Norms.finite(gradient)
                    && Arrays.stream(hessian).allMatch(Norms::finite);
        }

        double[] diagonal() {
            return Norms.orOne(sensitivity);
        }

        @Override
        public double[] sensitivity() {
            return sensitivity;
        }

        @Override
        public Quadratic model(double[] scale) {
            return Quadratic.of(gradient, hessian, scale);
        }

        @Override
        public double noise() {
            return noise;
        }
    }
}
