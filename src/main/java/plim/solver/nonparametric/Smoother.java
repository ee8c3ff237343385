package plim.solver.nonparametric;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plim.solver.Design;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/** An estimate of the regression function E[y | x], from n complete rows of y and of d regressors. */
public interface Smoother {
    Variable outcome();

    /** The d regressors, without an intercept. */
    Design regressors();

    /** The estimate at a point with d coordinates. */
    double value(double... point);

    /** The coordinates of one row. */
    default double[] point(int row) {
        return regressors().variables().stream()
                .mapToDouble(x -> x.values()[row])
                .toArray();
    }

    /** The estimate at every row. Tied rows share one computation. */
    default double[] fitted() {
        Map<List<Double>, Double> known = new HashMap<>();
        double[] fitted = new double[outcome().length()];
        for (int i = 0; i < fitted.length; i++) {
            double[] point = point(i);
            fitted[i] = known.computeIfAbsent(Arrays.stream(point).boxed().toList(), unused -> value(point));
        }
        return fitted;
    }

    /** A smoother that can tell what it would have estimated without any one row. */
    interface Validated extends Smoother {
        /** For each row, the estimate at its own point from all the other rows. */
        double[] leftOut();

        /** The mean squared leave-one-out error. */
        default double crossValidation() {
            double[] errors = Vectors.minus(outcome().values(), leftOut());
            return Vectors.dot(errors, errors) / errors.length;
        }
    }
}
