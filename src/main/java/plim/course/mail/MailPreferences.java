package plim.course.mail;

import java.util.Collection;
import plim.course.Person;
import plim.course.store.Database;

/** Which kinds of mail each person wants. */
public final class MailPreferences {
    private final Database database;

    public MailPreferences(Database database) {
        this.database = database;
    }

    public boolean wants(Person person, MailKind kind) {
        return database.read(handle -> handle.select(
                                "SELECT wanted FROM mail_preference WHERE person_id = ? AND kind = ?",
                                person.id(),
                                kind.name())
                        .mapTo(boolean.class)
                        .findOne())
                .orElse(kind.isOnByDefault());
    }

    /** Turns these optional kinds on, and the other optional kinds off. */
    public void choose(Person person, Collection<MailKind> wanted) {
        database.update(handle -> MailKind.OPTIONAL.forEach(kind -> {
            handle.execute(
                    "INSERT INTO mail_preference VALUES (?, ?, TRUE) ON CONFLICT DO NOTHING", person.id(), kind.name());
            handle.execute(
                    "UPDATE mail_preference SET wanted = ? WHERE person_id = ? AND kind = ?",
                    wanted.contains(kind),
                    person.id(),
                    kind.name());
        }));
    }
}
