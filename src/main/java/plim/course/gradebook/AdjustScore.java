package plim.course.gradebook;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.scores.Adjustment;
import plim.course.scores.AssignmentScore;
import plim.course.scores.ItemScore;
import plim.course.scores.Scores;

/**
 * Overrides or excuses one student's item, or their whole assignment if {@code itemId} is null. Going back to the
 * earned score of the whole assignment ends the overrides and excuses of its items too.
 */
public record AdjustScore(
        long assignmentId, @Nullable Long itemId, long studentId, Adjustment adjustment, String reason)
        implements Change {
    private static final String SAVED = "The change is saved and logged.";

    @Override
    public String apply(ChangeContext context) {
        Assignment assignment = context.assignment(assignmentId);
        context.overwrite(
                "assignment " + assignmentId + " adjustment " + studentId, "an override or an excuse of this student");
        // A script has named the student and the score. A page may be older than the student's last submission.
        context.alreadyShown(student -> !context.isFromPage());
        if (itemId != null) {
            return adjustItem(context, assignment, assignment.item(itemId).orElseThrow(NotFound::new));
        }
        return adjustment.equals(Adjustment.NONE) ? restoreAll(context, assignment) : adjustWhole(context, assignment);
    }

    @Override
    public OptionalLong onlyStudent() {
        return OptionalLong.of(studentId);
    }

    private String adjustWhole(ChangeContext context, Assignment assignment) {
        BigFraction possible = possible(context, assignment);
        if (!possible.equals(assignment.points()) && TypedScore.exceeds(adjustment, possible)) {
            throw new Refusal(
                    "This student is excused from a problem, so their assignment is out of " + Points.rounded(possible)
                            + ". Give the points out of that. For extra credit, override a problem.");
        }
        context.adjust(assignment, null, studentId, adjustment);
        return SAVED;
    }

    private String restoreAll(ChangeContext context, Assignment assignment) {
        var scores = new Scores(context.database());
        AssignmentScore whole = scores.of(assignment, studentId);
        List<ItemScore> itemScores = scores.ofItems(assignment, studentId);
        List<Item> adjusted = assignment.items().stream()
                .filter(item -> itemScores.get(item.number() - 1).excused()
                        || itemScores.get(item.number() - 1).overridden() != null)
                .toList();
        adjusted.forEach(item -> context.adjust(assignment, item, studentId, Adjustment.NONE));
        if (whole.excused() || whole.overridden() != null) {
            context.adjust(assignment, null, studentId, Adjustment.NONE);
        } else if (adjusted.isEmpty()) {
            return "Nothing was overridden or excused, so the earned score already stands.";
        }
        return SAVED
                + adjusted.stream()
                        .map(item -> " Problem " + item.number() + " has its earned score again.")
                        .collect(Collectors.joining());
    }

    /** An override of the whole assignment keeps its share when an excuse changes what it is out of. */
    private String adjustItem(ChangeContext context, Assignment assignment, Item item) {
        AssignmentScore whole = new Scores(context.database()).of(assignment, studentId);
        BigFraction before = possible(context, assignment);
        context.adjust(assignment, item, studentId, adjustment);
        BigFraction after = possible(context, assignment);
        BigFraction override = whole.overridden();
        if (override == null) {
            return SAVED + (whole.excused() ? " The whole assignment is still excused, so it does not count." : "");
        }
        if (after.equals(before) || before.equals(BigFraction.ZERO)) {
            return SAVED + " The whole assignment is still overridden, so its score stays " + Points.rounded(override)
                    + ".";
        }
        if (after.equals(BigFraction.ZERO)) {
            throw new Refusal(
                    "That would leave no points for the assignment's override to be out of. Excuse the whole assignment instead.");
        }
        BigFraction scaled = override.multiply(after).divide(before);
        context.adjust(assignment, null, studentId, Adjustment.override(scaled));
        return SAVED
                + " The assignment's override of %s of %s is now %s of %s."
                        .formatted(
                                Points.rounded(override),
                                Points.rounded(before),
                                Points.rounded(scaled),
                                Points.rounded(after));
    }

    private BigFraction possible(ChangeContext context, Assignment assignment) {
        return assignment
                .points()
                .subtract(
                        new Scores(context.database()).of(assignment, studentId).waived());
    }
}
