package plim.course.planning;

import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.store.Database;

/** Sets an assignment's title, notes, dates and rules. A null schedule hides it from students. */
public record ConfigureAssignment(
        long assignmentId,
        String title,
        String notes,
        @Nullable Schedule schedule,
        Policy policy) implements Change {
    private static final int LONGEST_NOTES = 100_000;

    public ConfigureAssignment {
        title = NewAssignments.title(title);
        if (notes.length() > LONGEST_NOTES) {
            throw new Refusal("The notes can have " + LONGEST_NOTES + " characters at most.");
        }
    }

    @Override
    public String apply(ChangeContext context) {

        Database database = context.database();
        Assignment was = context.assignment(assignmentId);
        if (schedule == null && was.schedule() != null && new SubmittedWork(database).existsFor(was)) {
            throw new Refusal("Students have submitted work, so the assignment must keep its dates.");
        }

        var assignments = new Assignments(database);
        assignments.setRules(assignmentId, schedule, policy);
        assignments.describe(assignmentId, title.strip(), notes);
        if (!context.assignment(assignmentId).equals(was)) {
            context.overwrite(
                    "assignment " + assignmentId + " settings", "the dates or rules of “" + was.title() + "”");
        }

        return "The settings are saved.";
    }

    @Override
    public String reason() {
        return "The dates or rules of the assignment changed.";
    }
}
