package plim.solver.limited;

import java.util.List;
import plim.solver.Coefficients;
import plim.solver.Estimate;
import plim.solver.Fit;
import plim.solver.Scored;

/** A likelihood fit of an outcome whose mean is not linear. A choice has a mean, its probability, for each category. */
public interface OutcomeFit extends Fit, Scored {
    double logLikelihood();

    /** The parameters that are not coefficients, in order: a scale, a size, or cut points. */
    List<Estimate> ancillary();

    /** For each mean, its value in each row. */
    List<double[]> fitted();

    /** For each mean, its derivative in each regressor, with the delta method's covariance. */
    List<Coefficients> margins(Averaging at);

    /** Each mean at one row of the design. */
    List<Estimate> predict(double[] row);
}
