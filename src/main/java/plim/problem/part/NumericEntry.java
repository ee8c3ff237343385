package plim.problem.part;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import plim.problem.markup.RichText;

/**
 * One number of an answer, for a system that can only compare numbers.
 *
 * @param label which one it is, such as "educ" or "(1, 2)", or empty if it is the only one
 * @param rights the key, and then the other right values
 */
public record NumericEntry(String label, List<Range> rights, List<Range> mistakes) {
    /** The numbers within {@code width} of {@code value}, ends included, and what they earn. */
    public record Range(double value, double width, BigFraction credit, RichText feedback) {}

    public Range key() {
        return rights.get(0);
    }
}
