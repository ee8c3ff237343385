package plim.course.regrade;

import org.apache.commons.math3.fraction.BigFraction;

/**
 * What a regrade does to one student's points for the problem.
 *
 * @param unlowered what they become if no mark is lowered
 * @param overridden whether an override or an excuse stands in front of these points, and goes on standing
 * @param unread how many answers keep their marks because the revision cannot read them
 * @param fault why the revision cannot grade this variant at all, or empty
 */
public record Outcome(
        long studentId,
        String student,
        long assignmentId,
        String assignment,
        BigFraction was,
        BigFraction becomes,
        BigFraction unlowered,
        boolean overridden,
        int unread,
        String fault) {

    /** 1 for a gain, -1 for a loss, 0 for neither. */
    public int direction(boolean neverLower) {
        return Integer.signum((neverLower ? unlowered : becomes).compareTo(was));
    }
}
