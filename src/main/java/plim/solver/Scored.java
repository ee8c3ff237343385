package plim.solver;

import org.ejml.simple.SimpleMatrix;

/**
 * An estimator that solves {@code sum_i s_i(b) = 0}, as every {@link Covariance} needs to see it. To first order,
 * {@code b - beta = bread * sum_i s_i}.
 */
public interface Scored {
    /** An estimator that has only these. */
    static Scored of(double[][] scores, SimpleMatrix bread) {
        return new Scored() {
            @Override
            public double[][] scores() {
                return scores;
            }

            @Override
            public SimpleMatrix bread() {
                return bread;
            }
        };
    }

    /** The n x k contributions s_i at the estimate, as {@code scores[parameter][row]}. For OLS, x_i e_i. */
    double[][] scores();

    /** The k x k inverse of minus the derivative of the summed scores, not scaled by n. For OLS, (X'X)^-1. */
    SimpleMatrix bread();

    /** What the bread is multiplied by when the model is right: s^2 in least squares, 1 in maximum likelihood. */
    default double dispersion() {
        return 1;
    }

    /** How many parameters were estimated, absorbed ones included: the k of the factor n / (n - k). */
    default int parameters() {
        return bread().getNumRows();
    }

    /** The diagonal of the hat matrix. */
    default double[] leverage() {
        throw new SolverException("HC2 and HC3 need leverages, which this model does not have. Use HC0 or HC1.");
    }
}
