package plim.solver.linear;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Estimate;
import plim.solver.Fit;
import plim.solver.Moments;
import plim.solver.algebra.Vectors;

/**
 * An estimated system of G equations. Its K coefficients are named {@code equation.term} and have n G - K degrees of
 * freedom. Sigma is the G x G covariance of the errors that weighted the equations.
 */
public record SystemFit(Coefficients coefficients, List<Part> parts, SimpleMatrix sigma) implements Fit {
    /** One equation's share of the result, with n - k degrees of freedom. */
    public record Part(Equation equation, Coefficients coefficients) implements Fit {
        @Override
        public int n() {
            return equation.regressors().n();
        }

        public double[] fitted() {
            return equation.regressors().times(coefficients.values());
        }

        public double[] residuals() {
            return Vectors.minus(equation.outcome().values(), fitted());
        }

        public double ssr() {
            double[] residuals = residuals();
            return Vectors.dot(residuals, residuals);
        }

        /** 1 - ssr over the centred sum of squares of y. */
        public double r2() {
            double[] centred = Moments.centred(equation.outcome().values());
            return 1 - ssr() / Vectors.dot(centred, centred);
        }
    }

    @Override
    public int n() {
        return parts.get(0).n();
    }

    /** A coefficient by its position in the system, with the degrees of freedom of its own equation. */
    public Estimate inItsEquation(int index) {
        return parts.stream()
                .map(Part::coefficients)
                .flatMap(own -> IntStream.range(0, own.k()).mapToObj(own::get))
                .toList()
                .get(index);
    }
}
