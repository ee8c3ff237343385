package plim.course.scores;

import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;

/**
 * A student's kept score for one assignment: a cell of the gradebook.
 *
 * @param earned the sum over the items, with their overrides
 * @param waived the points of the items that the student is excused from
 * @param overridden what staff put in place of {@code earned}
 * @param submitted whether any item has a counted answer or an override; if not, the work is missing
 */
public record AssignmentScore(
        long assignmentId,
        long studentId,
        BigFraction earned,
        BigFraction waived,
        @Nullable BigFraction overridden,
        boolean excused,
        boolean submitted,
        boolean pending,
        boolean late) {

    public static AssignmentScore missing(long assignmentId, long studentId) {
        return new AssignmentScore(
                assignmentId, studentId, BigFraction.ZERO, BigFraction.ZERO, null, false, false, false, false);
    }

    /** The points that count. */
    public BigFraction points() {
        return excused ? BigFraction.ZERO : Objects.requireNonNullElse(overridden, earned);
    }

    /** What {@link #points} is out of. */
    public BigFraction possible(Assignment assignment) {
        return excused ? BigFraction.ZERO : assignment.points().subtract(waived);
    }

    AssignmentScore summing(Assignment assignment, Map<Long, ItemScore> byItem) {
        BigFraction sum = BigFraction.ZERO;
        BigFraction excusedPoints = BigFraction.ZERO;
        boolean anySubmitted = false;
        boolean anyPending = false;
        boolean anyLate = false;
        for (Item item : assignment.items()) {
            ItemScore score = byItem.get(item.id());
            if (score != null && score.excused()) {
                excusedPoints = excusedPoints.add(item.points());
            } else if (score != null) {
                sum = sum.add(score.points());
                anySubmitted |= score.submitted() || score.overridden() != null;
                anyPending |= score.pending() && score.overridden() == null;
                anyLate |= score.late();
            }
        }
        return new AssignmentScore(
                assignmentId, studentId, sum, excusedPoints, overridden, excused, anySubmitted, anyPending, anyLate);
    }

    AssignmentScore with(Adjustment adjustment) {
        return new AssignmentScore(
                assignmentId,
                studentId,
                earned,
                waived,
                adjustment.points(),
                adjustment.excused(),
                submitted,
                pending,
                late);
    }

    String inWords() {
        return new Adjustment(overridden, excused).describe(earned, submitted);
    }
}
