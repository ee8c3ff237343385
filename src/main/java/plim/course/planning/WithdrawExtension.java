package plim.course.planning;

import plim.course.NotFound;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Takes an extension back. Work that it made timely is late again. */
public record WithdrawExtension(long assignmentId, long extensionId) implements Change {

    @Override
    public String apply(ChangeContext context) {

        long assignment = context.assignment(assignmentId).id();
        int deleted = context.database()
                .write(handle -> handle.execute(
                        "DELETE FROM extension WHERE id = ? AND assignment_id = ?", extensionId, assignment));
        if (deleted == 0) {
            throw new NotFound("There is no such extension. It may have been withdrawn already.");
        }
        context.warn("This withdraws the extension.");
        return "The extension is withdrawn.";
    }

    @Override
    public String reason() {
        return "An extension was withdrawn.";
    }
}
