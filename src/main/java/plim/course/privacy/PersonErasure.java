package plim.course.privacy;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.changes.Changes;
import plim.course.store.Database;
import plim.course.store.DeletionCascade;
import plim.course.store.ForeignKeys;

/**
 * Deletes an account with its work and grades, in one transaction. What the person did as staff stays, so that nobody
 * else's grade moves, and passes to a new account that has no name and no way in.
 */
public final class PersonErasure {
    private final Database database;

    public PersonErasure(Database database) {
        this.database = database;
    }

    public void erase(Person person) {
        database.update(handle -> {
            handle.select("SELECT course_id FROM enrolment WHERE person_id = ? ORDER BY course_id", person.id())
                    .mapTo(long.class)
                    .list()
                    .forEach(new Changes(database)::lockAll);
            refuseLastInstructor(handle, person);
            passOnStaffRecords(handle, person);
            for (UnlinkedRows rows : UnlinkedRows.of(person)) {
                handle.execute("DELETE FROM " + rows.table() + " WHERE " + rows.condition(), rows.value());
            }
            new DeletionCascade(handle).delete("person", person.id());
            Stream.of(person.name(), person.sortName(), person.email(), person.username())
                    .filter(Objects::nonNull)
                    .forEach(name -> clearNotices(handle, name));
        });
    }

    /** Sentences that plim wrote for staff. Their rows have other uses, and stay. */
    private static void clearNotices(Handle handle, String name) {
        handle.execute("UPDATE sent_form SET notice = NULL WHERE POSITION(? IN notice) > 0", name);
        handle.execute("UPDATE lti_context SET roster_note = '' WHERE POSITION(? IN roster_note) > 0", name);
    }

    private static void refuseLastInstructor(Handle handle, Person person) {
        List<String> courses =
                handle.select("""
                SELECT c.title FROM enrolment e JOIN course c ON c.id = e.course_id
                WHERE e.person_id = ? AND e.role = 'INSTRUCTOR' AND NOT e.dropped AND NOT EXISTS (
                    SELECT 1 FROM enrolment o
                    WHERE o.course_id = c.id AND o.person_id <> e.person_id AND o.role = 'INSTRUCTOR' AND NOT o.dropped)""", person.id()).mapTo(String.class).list();
        if (!courses.isEmpty()) {
            throw new Refusal(person.name() + " is the only instructor of " + String.join(", ", courses)
                    + ". Add another instructor or delete the course first.");
        }
    }

    private void passOnStaffRecords(Handle handle, Person person) {
        Person nobody = new People(database).add(Identity.of("Erased person", "erased-" + UUID.randomUUID()));
        int passed = 0;
        for (PersonReference reference : PersonReference.all(new ForeignKeys(handle))) {
            if (!reference.own()) {
                passed += handle.execute(
                        "UPDATE " + reference.table() + " SET " + reference.column() + " = ? WHERE "
                                + reference.column() + " = ?",
                        nobody.id(),
                        person.id());
            }
        }
        if (passed == 0) {
            handle.execute("DELETE FROM person WHERE id = ?", nobody.id());
        }
    }
}
