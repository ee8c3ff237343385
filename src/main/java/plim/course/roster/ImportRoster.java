package plim.course.roster;

import java.util.List;
import java.util.Set;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.members.Members;
import plim.course.members.SetDropped;

/**
 * Imports a roster, wholly or not at all.
 *
 * @param withoutFaults whether to go on and leave out the bad rows
 * @param drop the ids of students to drop, if the file does not list them
 */
public record ImportRoster(RosterImport rosterImport, Roster roster, boolean withoutFaults, Set<Long> drop)
        implements Change {

    @Override
    public String apply(ChangeContext context) {

        Person instructor = new People(context.database()).get(context.authorId());
        Plan plan = rosterImport.plan(context.course(), instructor, roster);
        if (!plan.faults().isEmpty() && !withoutFaults) {
            throw new Refusal(
                    "Nothing was imported, because the file has bad rows. Mend them, or choose to leave them out.");
        }
        plan.changes().stream()
                .filter(row -> row.kind() != RowChange.Kind.UNCHANGED)
                .forEach(row -> take(context, instructor, row));
        List<Long> dropped = plan.absent().stream()
                .map(student -> student.person().id())
                .filter(drop::contains)
                .toList();
        dropped.forEach(student -> new SetDropped(student, true).apply(context));
        return "Imported the roster: " + plan.added() + " added, " + plan.changed() + " changed, " + plan.unchanged()
                + " unchanged, " + dropped.size() + " dropped"
                + (plan.faults().isEmpty() ? "." : ", " + plan.faults().size() + " left out.");
    }

    @Override
    public String reason() {
        return "A roster was imported.";
    }

    private static void take(ChangeContext context, Person instructor, RowChange row) {
        Members members = Members.in(context);
        Person person = row.account() == null ? new People(context.database()).add(row.identity()) : row.account();
        if (!row.identity().equals(Identity.of(person))) {
            members.rename(instructor, person, row.identity());
        }
        Enrolment now = row.details().enrolment(context.course(), person, false);
        if (row.was() == null) {
            new Courses(context.database()).enrol(now);
        } else {
            Members.overwrite(context, person);
            members.replace(context, row.was(), now);
        }
    }
}
