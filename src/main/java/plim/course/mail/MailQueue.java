package plim.course.mail;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import plim.course.Course;
import plim.course.Person;
import plim.course.accounts.People;
import plim.course.accounts.Settings;
import plim.course.outbox.Outbox;
import plim.course.store.Database;

/** Asks for mail, in the caller's transaction. On a server without mail, or for a person without an address, it does nothing. */
public final class MailQueue {
    public static final String TOPIC = "mail";
    private static final Duration BETWEEN_RESETS = Duration.ofMinutes(5);

    /** An invitation that could not be sent. Unless it was {@code refused}, it will be tried again. */
    public record FailedInvitation(Person person, boolean refused, String reason) {}

    private final Database database;
    private final Outbox outbox;

    public MailQueue(Database database) {
        this.database = database;
        this.outbox = new Outbox(database);
    }

    public boolean isOn() {
        return new Settings(database).signInRules().mail();
    }

    public boolean reaches(Person person) {
        return person.email() != null && isOn();
    }

    public void invite(Person person, Course course) {
        put(person, new MailRequest(MailKind.INVITATION, person.id(), Long.toString(course.id()), course.id(), ""));
    }

    /** Anyone can ask for a reset, so a person gets at most one in five minutes. */
    public void reset(Person person, Instant now) {
        database.update(handle -> {
            if (isFirst(person, "reset", now, BETWEEN_RESETS)) {
                put(person, new MailRequest(MailKind.RESET, person.id(), "", null, ""));
            }
        });
    }

    public void addressCode(Person person) {
        put(person, new MailRequest(MailKind.ADDRESS_CODE, person.id(), "", null, ""));
    }

    /** Goes to the address that {@code person} holds, even if the account has another by then. */
    public void securityNotice(Person person, String sentence) {
        put(
                person,
                new MailRequest(
                        MailKind.SECURITY_NOTICE,
                        person.id(),
                        UUID.randomUUID().toString(),
                        null,
                        person.email() + "\n" + sentence));
    }

    public List<FailedInvitation> failedInvitations(Course course) {
        People people = new People(database);
        return outbox.undelivered(course.id(), TOPIC).stream()
                .filter(waiting -> waiting.failures() > 0
                        && MailRequest.of(waiting.message()).kind() == MailKind.INVITATION)
                .map(waiting -> new FailedInvitation(
                        people.get(MailRequest.of(waiting.message()).personId()), waiting.refused(), waiting.fault()))
                .toList();
    }

    void put(Person person, MailRequest request) {
        if (reaches(person) && new MailPreferences(database).wants(person, request.kind())) {
            outbox.put(request.message());
        }
    }

    /** True once for an occasion, and again only when {@code memory} has passed. */
    boolean isFirst(Person person, String occasion, Instant now, Duration memory) {
        return database.write(handle -> {
            handle.execute("DELETE FROM recent_mail WHERE person_id = ? AND expires_at <= ?", person.id(), now);
            return handle.execute(
                            "INSERT INTO recent_mail VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                            person.id(),
                            occasion,
                            now.plus(memory))
                    == 1;
        });
    }
}
