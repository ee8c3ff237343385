package plim.course.gradebook;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.scores.Adjustment;

/** Overrides or excuses one student's item, or their whole assignment if {@code itemId} is null. */
public record AdjustScore(
        long assignmentId, @Nullable Long itemId, long studentId, Adjustment adjustment, String reason)
        implements Change {

    @Override
    public String apply(ChangeContext context) {

        Assignment assignment = context.assignment(assignmentId);
        Item item = itemId == null ? null : assignment.item(itemId).orElseThrow(NotFound::new);
        context.overwrite(
                "assignment " + assignmentId + " adjustment " + studentId, "an override or an excuse of this student");
        context.adjust(assignment, item, studentId, adjustment);
        // A script has named the student and the score. A page may be older than the student's last submission.
        context.alreadyShown(student -> !context.isFromPage());
        return "The change is saved and logged.";
    }

    @Override
    public OptionalLong onlyStudent() {
        return OptionalLong.of(studentId);
    }
}
