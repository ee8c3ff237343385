package plim.problem.study;

import java.util.List;
import plim.language.Structure;

/**
 * One variant's estimates of a quantity whose true value is known.
 *
 * @param label names the quantity, or is empty
 * @param level of the confidence intervals
 */
public record StudySample(String label, double level, double truth, List<Estimator> estimators) implements Structure {
    /** What one estimator gives. */
    public record Estimator(String name, double value, double se, double lower, double upper) {
        public boolean covers(double truth) {
            return lower <= truth && truth <= upper;
        }
    }

    @Override
    public String description() {
        return "a class study, which stands on a line of its own in `solve`";
    }
}
