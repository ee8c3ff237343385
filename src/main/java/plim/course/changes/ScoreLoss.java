package plim.course.changes;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.assignments.Assignment;
import plim.course.scores.AssignmentScore;

/** Decides whether a new score for an assignment is worse than the old one. */
final class ScoreLoss {
    private ScoreLoss() {}

    /** A sentence if the student has fewer points, a smaller share of the full points, or no longer an excuse. */
    static Optional<String> between(Assignment before, AssignmentScore was, Assignment after, AssignmentScore now) {
        BigFraction oldFull = was.possible(before);
        BigFraction newFull = now.possible(after);
        String oldPoints = Points.rounded(was.points());
        String newPoints = Points.rounded(now.points());
        if (now.excused()) {
            return Optional.empty();
        }
        boolean countsAgain = was.excused()
                || (was.waived().compareTo(BigFraction.ZERO) > 0 && now.waived().equals(BigFraction.ZERO));
        if (countsAgain && now.points().compareTo(newFull) < 0) {
            return Optional.of(
                    "The excuse ends, and the score is " + newPoints + " of " + Points.rounded(newFull) + ".");
        }
        boolean fewerPoints = now.points().compareTo(was.points()) < 0;
        boolean smallerShare =
                now.points().multiply(oldFull).compareTo(was.points().multiply(newFull)) < 0;
        if (!fewerPoints && !smallerShare) {
            return Optional.empty();
        }
        return Optional.of(
                oldFull.equals(newFull)
                        ? "The score goes from %s to %s, out of %s."
                                .formatted(oldPoints, newPoints, Points.rounded(newFull))
                        : "The score goes from %s of %s to %s of %s."
                                .formatted(oldPoints, Points.rounded(oldFull), newPoints, Points.rounded(newFull)));
    }
}
