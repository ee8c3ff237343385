package plim.course.scores;

import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.Points;

/** What staff put in place of a score: other points, an excuse, or neither. It outlasts rescoring. */
public record Adjustment(@Nullable BigFraction points, boolean excused) {
    public static final Adjustment NONE = new Adjustment(null, false);
    public static final Adjustment EXCUSED = new Adjustment(null, true);

    public static Adjustment override(BigFraction points) {
        return new Adjustment(points, false);
    }

    String describe(BigFraction earned, boolean submitted) {
        if (excused) {
            return "excused";
        }
        if (points != null) {
            return Points.rounded(points) + " (override)";
        }
        return submitted ? Points.rounded(earned) : "missing";
    }
}
