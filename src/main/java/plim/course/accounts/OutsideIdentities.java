package plim.course.accounts;

import java.util.List;
import java.util.Optional;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.store.Database;

/** Which account belongs to a person whom another system vouches for. */
public final class OutsideIdentities {
    /** Schools on one hosted system share an issuer, so a subject means something only with the client id. */
    public record Subject(String issuer, String clientId, String id) {
        /** The server has one OpenID provider, and the empty client id tells its subjects from an LMS's. */
        static Subject ofProvider(String issuer, String id) {
            return new Subject(issuer, "", id);
        }
    }

    private final Database database;

    public OutsideIdentities(Database database) {
        this.database = database;
    }

    public Optional<Person> find(Subject subject) {
        return database.read(handle ->
                handle.createQuery("""
                        SELECT p.* FROM outside_identity o JOIN person p ON p.id = o.person_id
                        WHERE o.issuer = :issuer AND o.client_id = :clientId AND o.subject = :id""").bindMethods(subject).map(People.PERSON).findOne());
    }

    boolean hasAny(Person person) {
        return !clientIds(person).isEmpty();
    }

    boolean hasProvider(Person person) {
        return clientIds(person).contains("");
    }

    void unlinkProvider(Person person) {
        database.update(handle ->
                handle.execute("DELETE FROM outside_identity WHERE person_id = ? AND client_id = ''", person.id()));
    }

    private List<String> clientIds(Person person) {
        return database.read(
                handle -> handle.select("SELECT client_id FROM outside_identity WHERE person_id = ?", person.id())
                        .mapTo(String.class)
                        .list());
    }

    /** Refuses a subject that belongs to another account. */
    public void link(Subject subject, Person person) {
        database.update(handle -> {
            handle.createUpdate("""
                            INSERT INTO outside_identity (issuer, client_id, subject, person_id)
                            VALUES (:issuer, :clientId, :id, :person) ON CONFLICT DO NOTHING""")
                    .bindMethods(subject)
                    .bind("person", person.id())
                    .execute();
            if (find(subject).orElseThrow().id() != person.id()) {
                throw new Refusal("That sign-in already belongs to another account.");
            }
        });
    }
}
