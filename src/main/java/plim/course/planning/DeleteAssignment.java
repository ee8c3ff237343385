package plim.course.planning;

import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Deletes an assignment that has no submissions. */
public record DeleteAssignment(long assignmentId) implements Change {

    @Override
    public String apply(ChangeContext context) {

        Assignment assignment = context.assignment(assignmentId);
        if (new SubmittedWork(context.database()).existsFor(assignment)) {
            throw new Refusal("Students have submitted work, so the assignment cannot be deleted.");
        }
        context.warn(
                "This deletes “" + assignment.title()
                        + "” with its notes, settings, extensions and any scores that staff gave. Its problems stay in the course.");
        context.rescore(assignment);
        context.database().update(handle -> handle.execute("DELETE FROM assignment WHERE id = ?", assignmentId));
        return "The assignment is deleted.";
    }

    @Override
    public String reason() {
        return "The assignment was deleted.";
    }
}
