package plim.solver.linear;

import plim.solver.Design;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/**
 * The linear map of the data after which least squares is the right estimator: nothing for OLS, the square roots of the
 * weights for WLS, deviations from fixed effects, or a whitening matrix for GLS.
 */
interface Transformation {
    double[] apply(double[] column);

    /** The model's residuals in the units of y, from those of the transformed regression. */
    double[] restore(double[] residuals);

    /** The log of the map's determinant, which the likelihood includes. */
    double logJacobian();

    /** How many parameters the map has removed. */
    default int absorbed() {
        return 0;
    }

    /** Adds the leverage of the removed parameters. */
    default double[] leverage(double[] ofRegressors) {
        return ofRegressors;
    }

    default Design apply(Design design) {
        return design.map(this::apply);
    }

    static Transformation of(LinearModel model) {
        Transformation weighting = model.weights().isPresent()
                ? new Weighting(model.weights().get().values())
                : new Identity();
        if (model.fixed().isEmpty()) {
            return weighting;
        }
        double[] weights = model.weights().map(Variable::values).orElseGet(() -> Vectors.filled(model.n(), 1));
        return new FixedEffects(model.fixed(), weights, weighting);
    }

    /** Leaves the data as they are. */
    record Identity() implements Transformation {
        @Override
        public double[] apply(double[] column) {
            return column;
        }

        @Override
        public double[] restore(double[] residuals) {
            return residuals;
        }

        @Override
        public double logJacobian() {
            return 0;
        }
    }

    /** Multiplies each row by the square root of its weight. */
    final class Weighting implements Transformation {
        private final double[] roots;

        Weighting(double[] weights) {
            roots = Vectors.map(weights, Math::sqrt);
        }

        @Override
        public double[] apply(double[] column) {
            return Vectors.product(column, roots);
        }

        @Override
        public double[] restore(double[] residuals) {
            return Vectors.product(residuals, Vectors.map(roots, root -> 1 / root));
        }

        @Override
        public double logJacobian() {
            return Vectors.sum(Vectors.map(roots, StrictMath::log));
        }
    }
}
