package plim.solver.optimize;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * A model {@code g's + s'H s / 2} of an objective's change, on the principal axes of H after each
 * parameter has been multiplied by its scale. Along an axis the model has one slope and one
 * curvature, so the best step of any length is cheap to find.
 */
final class Quadratic {
    private final double[] scale;
    private final double[][] axes;
    private final double[] slopes;
    private final double[] curvatures;

    private Quadratic(double[] scale) {
        this.scale = scale;
        this.axes = new double[scale.length][scale.length];
        this.slopes = new double[scale.length];
        this.curvatures = new double[scale.length];
    }

    /** From a gradient (k) and a symmetric Hessian (k by k). Its slopes are NaN if that fails. */
    static Quadratic of(double[] gradient, double[][] hessian, double[] scale) {
        int k = scale.length;
        Quadratic model = new Quadratic(scale);
        DMatrixRMaj scaled = new DMatrixRMaj(k, k);
        for (int i = 0; i < k; i++) {
            for (int j = 0; j < k; j++) {
                scaled.set(i, j, hessian[i][j] / scale[i] / scale[j]);
            }
        }
        var eigen = DecompositionFactory_DDRM.eig(k, true, true);
        if (!Norms.finite(scaled.data) || !eigen.decompose(scaled)) {
            Arrays.fill(model.slopes, Double.NaN);
            return model;
        }
        for (int a = 0; a < k; a++) {
            model.curvatures[a] = eigen.getEigenvalue(a).real;
            for (int j = 0; j < k; j++) {
                model.axes[a][j] = eigen.getEigenVector(a).get(j);
                model.slopes[a] += model.axes[a][j] * gradient[j] / scale[j];
            }
        }
        return model.levelled(1e-14);
    }

    /** The model of {@code |R s + c|^2 / 2}, without forming R'R. R is k by k. */
    static Quadratic ofSquares(double[][] r, double[] c, double[] scale) {
        int k = scale.length;
        Quadratic model = new Quadratic(scale);
        DMatrixRMaj scaled = new DMatrixRMaj(k, k);
        for (int i = 0; i < k; i++) {
            for (int j = 0; j < k; j++) {
                scaled.set(i, j, r[i][j] / scale[j]);
            }
        }
        var svd = DecompositionFactory_DDRM.svd(k, k, true, true, true);
        if (!Norms.finite(scaled.data) || !svd.decompose(scaled)) {
            Arrays.fill(model.slopes, Double.NaN);
            return model;
        }
        DMatrixRMaj u = svd.getU(null, false);
        DMatrixRMaj v = svd.getV(null, false);
        for (int a = 0; a < k; a++) {
            double singular = svd.getSingularValues()[a];
            model.curvatures[a] = singular * singular;
            for (int j = 0; j < k; j++) {
                model.axes[a][j] = v.get(j, a);
                model.slopes[a] += singular * u.get(j, a) * c[j];
            }
        }
        return model.levelled(1e-30);
    }

    /** Takes the rounding noise out of the slope along a flat axis, which a search would otherwise follow for ever. */
    private Quadratic levelled(double flat) {
        double noise = 1e-14 * Norms.norm(slopes);
        for (int a = 0; a < slopes.length; a++) {
            if (Math.abs(curvatures[a]) < flat * steepest() && Math.abs(slopes[a]) < noise) {
                slopes[a] = 0;
            }
        }
        return this;
    }

    /** A move of the parameters, its scaled length, and the fall that the model expects of it. */
    static final class Step {
        final double[] move;
        final double length;
        final double fall;

        private Step(double[] move, double length, double fall) {
            this.move = move;
            this.length = length;
            this.fall = fall;
        }
    }

    /** The step to the model's lowest point within about {@code radius}. */
    Step step(double radius) {
        int lowest = flattest();
        double floor = Math.max(0, -curvatures[lowest]);
        double[] z = damped(floor);
        if (Norms.norm(z) > radius) {
            double high = Norms.norm(slopes) / radius;
            double low = high * 1e-60;
            for (int i = 0; i < 16; i++) {
                double middle = Math.sqrt(low) * Math.sqrt(high);
                if (Norms.norm(damped(floor + middle)) > radius) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            z = damped(floor + high);
        }
        double used = Norms.norm(z) / radius;
        if (floor > 1e-10 * steepest() && used < 0.9) {
            // On a ridge the slope gives no lead, and the way down is along the negative curvature.
            z[lowest] += (slopes[lowest] > 0 ? -radius : radius) * (1 - used);
        }
        double fall = 0;
        for (int a = 0; a < z.length; a++) {
            fall -= z[a] * (slopes[a] + curvatures[a] * z[a] / 2);
        }
        return new Step(toParameters(z), Norms.norm(z), fall);
    }

    /** The step to the model's minimum. Only for a model that is convex. */
    Step fullStep() {
        return step(Double.POSITIVE_INFINITY);
    }

    /** The smallest curvature over the largest in size: negative at a saddle, zero in a trough. */
    double roundness() {
        return steepest() == 0 ? 0 : curvatures[flattest()] / steepest();
    }

    /** The scaled direction of least curvature, of length one. */
    double[] flattestAxis() {
        return axes[flattest()];
    }

    /** The move along one axis that adds a half to a convex model, its slope aside. */
    double[] unitMove(int axis) {
        double[] z = new double[scale.length];
        z[axis] = 1 / Math.sqrt(curvatures[axis]);
        return toParameters(z);
    }

    private double[] damped(double damping) {
        double[] z = new double[slopes.length];
        Arrays.setAll(z, a -> slopes[a] == 0 ? 0 : -slopes[a] / (curvatures[a] + damping));
        return z;
    }

    private double[] toParameters(double[] z) {
        double[] move = new double[z.length];
        for (int a = 0; a < z.length; a++) {
            for (int j = 0; j < z.length; j++) {
                move[j] += z[a] * axes[a][j] / scale[j];
            }
        }
        return move;
    }

    private int flattest() {
        int lowest = 0;
        for (int a = 1; a < curvatures.length; a++) {
            lowest = curvatures[a] < curvatures[lowest] ? a : lowest;
        }
        return lowest;
    }

    private double steepest() {
        return Norms.largest(curvatures);
    }
}
