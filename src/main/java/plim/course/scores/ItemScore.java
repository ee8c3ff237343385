package plim.course.scores;

import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A student's kept score for one item.
 *
 * @param earned by the marks and the policy
 * @param overridden what staff put in its place
 */
public record ItemScore(
        long studentId,
        long itemId,
        BigFraction earned,
        @Nullable BigFraction overridden,
        boolean excused,
        boolean submitted,
        boolean pending,
        boolean late) {

    public static ItemScore missing(long studentId, long itemId) {
        return new ItemScore(studentId, itemId, BigFraction.ZERO, null, false, false, false, false);
    }

    /** The points that count. */
    public BigFraction points() {
        return excused ? BigFraction.ZERO : Objects.requireNonNullElse(overridden, earned);
    }

    ItemScore with(Tally tally) {
        return new ItemScore(
                studentId,
                itemId,
                tally.earned(),
                overridden,
                excused,
                tally.submitted(),
                tally.pending(),
                tally.late());
    }

    ItemScore with(Adjustment adjustment) {
        return new ItemScore(
                studentId, itemId, earned, adjustment.points(), adjustment.excused(), submitted, pending, late);
    }

    String inWords() {
        return new Adjustment(overridden, excused).describe(earned, submitted);
    }
}
