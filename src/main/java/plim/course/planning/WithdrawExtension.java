package plim.course.planning;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import plim.course.NotFound;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Takes an extension back. Work that it made timely is late again, and an exam that it reopened ends. */
public record WithdrawExtension(long assignmentId, long extensionId) implements Change {
    @Override
    public String apply(ChangeContext context) {
        context.assignment(assignmentId);
        context.database().update(handle -> {
            Optional<Long> reopenedFor = handle.select(
                            "SELECT student_id FROM extension WHERE id = ? AND reopened", extensionId)
                    .mapTo(long.class)
                    .findOne();
            if (handle.execute("DELETE FROM extension WHERE id = ? AND assignment_id = ?", extensionId, assignmentId)
                    == 0) {
                throw new NotFound("There is no such extension. It may have been withdrawn already.");
            }
            reopenedFor.ifPresent(student -> endSitting(context, handle, student));
        });
        context.warn("This withdraws the extension.");
        return "The extension is withdrawn.";
    }

    @Override
    public String reason() {
        return "An extension was withdrawn.";
    }

    /** A later extension of the student's own would have reopened it too, and now keeps it open. */
    private void endSitting(ChangeContext context, Handle handle, long student) {
        int later = handle.execute(
                "UPDATE extension SET reopened = TRUE WHERE assignment_id = ? AND student_id = ? AND id > ?",
                assignmentId,
                student,
                extensionId);
        if (later == 0) {
            handle.execute(
                    "UPDATE sitting SET finished_at = ? WHERE assignment_id = ? AND student_id = ? AND finished_at IS NULL",
                    context.at(),
                    assignmentId,
                    student);
        }
    }
}
