package plim.course.accounts;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.mapper.RowMapper;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.store.Database;

/** The accounts of the whole server. */
public final class People {
    /** Written out, because every request reads a person and reflection would cost more than the query. */
    static final RowMapper<Person> PERSON = (row, context) -> new Person(
            row.getLong("id"),
            row.getString("name"),
            row.getString("sort_name"),
            row.getString("email"),
            row.getString("username"),
            row.getBoolean("administrator"));

    private final Database database;

    public People(Database database) {
        this.database = database;
    }

    /** Makes an account with no password. Refuses an email or username that is taken. */
    public Person add(Identity identity) {
        return database.write(handle -> {
            refuseIfTaken(identity);
            return get(handle.createUpdate("""
                            INSERT INTO person (name, sort_name, email, username)
                            VALUES (:name, :sortName, :email, :username)""")
                    .bindMethods(identity)
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one());
        });
    }

    public Person get(long id) {
        return database.read(handle -> handle.select("SELECT * FROM person WHERE id = ?", id)
                        .map(PERSON)
                        .findOne())
                .orElseThrow(NotFound::new);
    }

    /** Finds a person by email or username, in any letter case. */
    public Optional<Person> find(String login) {
        String query = login.contains("@")
                ? "SELECT * FROM person WHERE email = ?"
                : "SELECT * FROM person WHERE username = ?";
        return database.read(
                handle -> handle.select(query, Identity.fold(login)).map(PERSON).findOne());
    }

    public boolean hasPassword(Person person) {
        return database.read(
                handle -> handle.select("SELECT password_hash IS NOT NULL FROM person WHERE id = ?", person.id())
                        .mapTo(boolean.class)
                        .one());
    }

    /** Whether the person has a way in: a password, or another system that vouches for them. */
    public boolean hasJoined(Person person) {
        return hasPassword(person) || new OutsideIdentities(database).hasAny(person);
    }

    public boolean isEmpty() {
        return database.read(handle -> !handle.select("SELECT EXISTS (SELECT 1 FROM person)")
                .mapTo(boolean.class)
                .one());
    }

    private void refuseIfTaken(Identity identity) {
        Stream.of(identity.email(), identity.username())
                .filter(Objects::nonNull)
                .forEach(login -> {
                    if (find(login).isPresent()) {
                        throw new Refusal("There is already an account for " + login + ".");
                    }
                });
    }
}
