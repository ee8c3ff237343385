package plim.course.api;

import plim.course.assignments.Timetables;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.planning.GrantExtension;

/** Grants an extension unless the very same one stands, so that a script may run again after a lost reply. */
public record GrantExtensionOnce(GrantExtension grant) implements Change {
    @Override
    public String apply(ChangeContext context) {
        boolean stands = new Timetables(context.database())
                .of(context.assignment(grant.assignmentId()), null)
                .extensions()
                .contains(grant.extension());
        return stands ? "This extension was granted before, and counts once." : grant.apply(context);
    }

    @Override
    public String reason() {
        return grant.reason();
    }
}
