package plim.course.planning;

import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.assignments.Timetables;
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
        boolean solutionsOut = was.policy().solutions() != Policy.Release.NEVER
                && new Timetables(database)
                        .of(was)
                        .lastClose()
                        .filter(context.at()::isAfter)
                        .isPresent();
        if (solutionsOut && schedule != null && schedule.closes().isAfter(context.at())) {
            context.warn(
                    "This reopens an assignment whose worked solutions are out. They close again, but may have been read."
                            + " Work that was late is scored under the new dates.");
        }
        var assignments = new Assignments(database);
        assignments.setRules(assignmentId, schedule, policy);
        assignments.describe(assignmentId, title.strip(), notes);
        if (!context.assignment(assignmentId).equals(was)) {
            context.overwrite(
                    "assignment " + assignmentId + " settings", "the dates or rules of “" + was.title() + "”");
        }
        // A later end reopens sittings, whose new drafts must be handed in too.
        database.update(
                handle -> handle.execute("UPDATE sitting SET collected = FALSE WHERE assignment_id = ?", assignmentId));
        return "The settings are saved.";
    }

    @Override
    public String reason() {
        return "The dates or rules of the assignment changed.";
    }
}
