package plim.course.planning;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Extension;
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
            throw new Refusal("Students have submitted work, so “" + was.title() + "” must keep its dates.");
        }

        if (schedule != null
                && was.schedule() != null
                && schedule.due().isAfter(was.schedule().due())) {
            warnOfOvertakenExtensions(context, was, schedule);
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

    /** Extensions keep their own dates when the assignment's move. */
    private static void warnOfOvertakenExtensions(ChangeContext context, Assignment was, Schedule now) {
        Instant oldDue = Objects.requireNonNull(was.schedule()).due();
        long overtaken = new Timetables(context.database())
                .of(was).extensions().stream()
                        .map(Extension::dueAt)
                        .filter(due -> due != null && due.isAfter(oldDue) && due.isBefore(now.due()))
                        .count();
        if (overtaken > 0) {
            context.warn("“" + was.title() + "” has " + overtaken
                    + (overtaken == 1 ? " extension or make-up" : " extensions or make-ups")
                    + " due before its new deadline. Their dates do not move with it.");
        }
    }
}
