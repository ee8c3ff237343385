package plim.course.gradebook;

import java.util.Locale;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.scores.Adjustment;
import plim.course.scores.AssignmentScore;

/**
 * One student's standing in one column.
 *
 * @param possible the column's points, less those of excused problems
 * @param full the column's points
 * @param counts whether it enters the total, which work does once it is due
 */
public record Cell(
        State state,
        BigFraction points,
        BigFraction possible,
        BigFraction full,
        boolean counts,
        boolean late,
        boolean overridden) {

    public enum State {
        /** Nothing yet, and not yet due. */
        AWAITED,
        /** Nothing, and due. It counts as zero. */
        MISSING,
        SCORED,
        /** The points so far: an answer waits for staff. */
        PENDING,
        EXCUSED,
        /** What a student sees in place of a score that is not released. */
        HELD
    }

    static final Cell HELD = without(State.HELD, BigFraction.ZERO, BigFraction.ZERO);
    private static final Cell EXCUSED = without(State.EXCUSED, BigFraction.ZERO, BigFraction.ZERO);

    static Cell of(AssignmentScore score, BigFraction full, boolean due) {
        boolean waived = score.waived().getNumerator().signum() > 0;
        BigFraction possible = waived ? full.subtract(score.waived()) : full;
        if (score.excused() || (waived && possible.equals(BigFraction.ZERO))) {
            return EXCUSED;
        }
        if (score.overridden() != null) {
            return new Cell(State.SCORED, score.points(), possible, full, true, false, true);
        }
        if (!score.submitted()) {
            return without(due ? State.MISSING : State.AWAITED, possible, full);
        }
        return new Cell(
                score.pending() ? State.PENDING : State.SCORED,
                score.points(),
                possible,
                full,
                due,
                score.late(),
                false);
    }

    /** A blank in a typed column is missing only once the column is released, so it can be filled bit by bit. */
    static Cell of(Adjustment entry, GradeColumn column) {
        BigFraction points = entry.points();
        if (entry.excused()) {
            return EXCUSED;
        }
        return points == null
                ? without(column.released() ? State.MISSING : State.AWAITED, column.points(), column.points())
                : new Cell(State.SCORED, points, column.points(), column.points(), true, false, false);
    }

    public boolean hasScore() {
        return state == State.SCORED || state == State.PENDING;
    }

    /** The points to two decimals, or the empty text if there is no score. */
    public String shown() {
        return hasScore() ? Points.rounded(points) : "";
    }

    /** The state in lower case. */
    public String standing() {
        return state.name().toLowerCase(Locale.ROOT);
    }

    /** As the gradebook words it: "0", "3.5*" if overridden, "2 late", "3 pending", "missing" or "excused". With a problem excused: "15 (7.5 of 10)". */
    public String label() {
        return switch (state) {
            case AWAITED -> "–";
            case MISSING, EXCUSED, HELD -> standing();
            case PENDING -> inColumn() + " pending";
            case SCORED -> inColumn() + (overridden ? "*" : late ? " late" : "");
        };
    }

    private String inColumn() {
        return isPartlyExcused()
                ? "%s (%s of %s)".formatted(Points.rounded(scaledTo(full)), shown(), Points.rounded(possible))
                : shown();
    }

    boolean isPartlyExcused() {
        return !possible.equals(full);
    }

    /** The same share of other full points. A column has one maximum, though an excused problem lowers a student's own. */
    public BigFraction scaledTo(BigFraction outOf) {
        return possible.equals(outOf) || possible.equals(BigFraction.ZERO)
                ? points
                : points.multiply(outOf).divide(possible);
    }

    /** For plots and for ordering, not for grades. NaN if no points were possible. */
    public double percent() {
        return possible.getNumerator().signum() > 0 ? 100 * points.doubleValue() / possible.doubleValue() : Double.NaN;
    }

    private static Cell without(State state, BigFraction possible, BigFraction full) {
        return new Cell(state, BigFraction.ZERO, possible, full, state == State.MISSING, false, false);
    }
}
