package plim.solver;

import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;

/** A hypothesis r(beta) = 0, given by the value of r and its k derivatives at the estimate. */
public final class Restriction {
    private final double value;
    private final double[] gradient;

    public Restriction(double value, double[] gradient) {
        if (!Double.isFinite(value + Vectors.sum(gradient))) {
            throw new SolverException(
                    "The function of the coefficients has no finite value or derivative at the estimate.");
        }
        this.value = value;
        this.gradient = gradient.clone();
    }

    /** The hypothesis that a function of the coefficients is zero, with its exact gradient at the estimate b. */
    public static Restriction of(Differentiable function, double[] b) {
        Jet jet = function.at(b, Order.FIRST);
        return new Restriction(
                jet.value(),
                Arrays.stream(jet.jacobian(b.length))
                        .mapToDouble(column -> column[0])
                        .toArray());
    }

    /** The hypothesis w'beta = target. */
    public static Restriction linear(Coefficients coefficients, double[] weights, double target) {
        return new Restriction(Vectors.dot(weights, coefficients.values()) - target, weights);
    }

    /** The hypothesis that one coefficient is zero. */
    public static Restriction zero(Coefficients coefficients, int index) {
        double[] weights = new double[coefficients.k()];
        weights[index] = 1;
        return linear(coefficients, weights, 0);
    }

    public double value() {
        return value;
    }

    public double[] gradient() {
        return gradient.clone();
    }

    /**
     * The projection onto the q columns of (R L)', whose Gram matrix is R L L' R'.
     *
     * @throws SolverException if that matrix is singular
     */
    public static Projection factor(List<Restriction> restrictions, SimpleMatrix root) {
        if (restrictions.isEmpty()) {
            throw new SolverException("There is no restriction to test.");
        }
        double[][] jacobian = restrictions.stream().map(Restriction::gradient).toArray(double[][]::new);
        Projection projection = Projection.onto(
                root.getNumCols(), new SimpleMatrix(jacobian).mult(root).toArray2());
        if (projection.dependent().isEmpty()) {
            return projection;
        }
        int first = projection.dependent().get(0);
        String subject = "Restriction " + (first + 1);
        if (Vectors.norm(jacobian[first]) == 0) {
            throw new SolverException(subject + " is redundant: it does not depend on any coefficient.");
        }
        if (Projection.onto(root.getNumRows(), jacobian).dependent().contains(first)) {
            throw new SolverException(subject + " is redundant: it repeats or contradicts the earlier ones.");
        }
        throw new SolverException(
                "The covariance is singular, so it cannot test these restrictions. The fit may be exact, have no more clusters than restrictions, or already impose one of them.");
    }
}
