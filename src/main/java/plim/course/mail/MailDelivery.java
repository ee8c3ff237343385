package plim.course.mail;

import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Course;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.TimeZones;
import plim.course.accounts.Courses;
import plim.course.accounts.Links;
import plim.course.accounts.PendingSignIns;
import plim.course.accounts.People;
import plim.course.accounts.Settings;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Timetables;
import plim.course.outbox.OutboxMessage;
import plim.course.outbox.OutboxWorker;
import plim.course.outbox.RetryLater;
import plim.course.store.Database;

/** Writes each mail from the present state and sends it. One that is no longer true or wanted is dropped. None holds a mark. */
public final class MailDelivery implements OutboxWorker.Receiver {
    private static final Logger LOG = LoggerFactory.getLogger(MailDelivery.class);

    private record Text(String subject, String body) {}

    private final Database database;
    private final Clock clock;
    private final SmtpServer smtp;
    private final Settings settings;
    private final People people;
    private final Links links;

    public MailDelivery(Database database, Clock clock, SmtpServer smtp) {
        this.database = database;
        this.clock = clock;
        this.smtp = smtp;
        this.settings = new Settings(database);
        this.people = new People(database);
        this.links = new Links(database, clock);
    }

    @Override
    public void deliver(OutboxMessage message) {
        MailRequest request = MailRequest.of(message);
        Person person = people.get(request.personId());
        try {
            if (request.kind() == MailKind.SECURITY_NOTICE) {
                sendSecurityNotice(person, request.detail());
            } else if (person.email() != null && new MailPreferences(database).wants(person, request.kind())) {
                Consumer<Text> send =
                        text -> send(Objects.requireNonNull(person.email()), person, request.kind(), text);
                write(request, person, send);
            }
        } catch (Refusal | RetryLater failure) {
            LOG.warn("A mail ({}) to person {} was not sent: {}", request.kind(), person.id(), failure.getMessage());
            throw failure;
        }
    }

    private void write(MailRequest request, Person person, Consumer<Text> send) {
        if (request.kind() == MailKind.RESET) {
            links.mail(person, Links.TO_RESET_BY_MAIL, token -> send.accept(reset(token)));
        } else if (request.kind() == MailKind.ADDRESS_CODE) {
            new PendingSignIns(database, clock)
                    .newAddressCode(person)
                    .map(MailDelivery::addressCode)
                    .ifPresent(send);
        } else {
            Optional<Course> course = new Courses(database)
                    .membership(Objects.requireNonNull(request.courseId()), person)
                    .map(Courses.Membership::course);
            if (request.kind() == MailKind.INVITATION) {
                course.ifPresent(own -> invite(person, own, send));
            } else {
                course.flatMap(own -> news(request, person, own)).ifPresent(send);
            }
        }
    }

    private void sendSecurityNotice(Person person, String detail) {
        String[] lines = detail.split("\n", 2);
        send(
                lines[0],
                person,
                MailKind.SECURITY_NOTICE,
                new Text(
                        "A change to your plim account",
                        lines[1] + "\n\nIf you did not expect this, tell your instructor or whoever runs " + url("")
                                + " at once."));
    }

    private Text reset(String token) {
        return new Text(
                "Choose a new password for plim",
                "This link lets you choose a new password. It works once, for " + Links.TO_RESET_BY_MAIL.toMinutes()
                        + " minutes.\n\n" + url(Links.PATH + token)
                        + "\n\nIf you did not ask for it, do nothing. Your password stays as it is.");
    }

    private static Text addressCode(String code) {
        return new Text(
                "Your code for plim",
                "Type this code on the page where you are signing in:\n\n" + code
                        + "\n\nGive it to nobody. If you are not signing in, someone else can enter an account that has your"
                        + " address. Take the account over from the sign-in page, by asking for a new password.");
    }

    private void invite(Person person, Course course, Consumer<Text> send) {
        String subject = "Join " + course.title() + " on plim";
        String opening = "You have a place in " + course.title() + ". ";
        if (people.hasJoined(person)) {
            send.accept(new Text(subject, opening + "Sign in as usual:\n\n" + url("/courses/" + course.id())));
        } else {
            links.mail(
                    person,
                    Links.TO_JOIN,
                    token -> send.accept(new Text(
                            subject,
                            opening + "This link lets you in. It works once, for " + Links.TO_JOIN.toDays()
                                    + " days.\n\n" + url(Links.PATH + token))));
        }
    }

    private Optional<Text> news(MailRequest request, Person person, Course course) {
        long id = Long.parseLong(request.about().substring(1));
        if (request.about().startsWith(CourseNotices.TYPED_COLUMN)) {
            return database.read(handle -> handle.select("SELECT title FROM typed_column WHERE id = ? AND released", id)
                            .mapTo(String.class)
                            .findOne())
                    .map(title -> released(course, title, "/courses/" + course.id() + "/grades"));
        }
        return new Assignments(database)
                .find(id)
                .flatMap(assignment -> news(request.kind(), person, course, assignment));
    }

    private Optional<Text> news(MailKind kind, Person person, Course course, Assignment assignment) {
        String page = "/courses/" + course.id() + "/assignments/" + assignment.id();
        String title = assignment.title();
        return new Timetables(database).window(assignment, person.id()).flatMap(window -> switch (kind) {
            case MARKS_RELEASED ->
                Optional.of(released(course, title, page)).filter(text -> window.showsFeedback(clock.instant()));
            case REMINDER ->
                Optional.of(new Text(
                                course.title() + ": " + title + " is due soon",
                                title + " is due "
                                        + TimeZones.format(window.schedule().due(), course.zone()) + ".\n\n"
                                        + url(page)))
                        .filter(text -> CourseNotices.isDueSoon(window, clock.instant()));
            default ->
                Optional.of(new Text(
                        course.title() + ": your review is answered",
                        "Staff have answered your request for a review in " + title + ".\n\n" + url(page)));
        });
    }

    private Text released(Course course, String title, String page) {
        return new Text(
                course.title() + ": marks for " + title, "Your marks for " + title + " are ready.\n\n" + url(page));
    }

    private void send(String address, Person person, MailKind kind, Text text) {
        String footer =
                MailKind.OPTIONAL.contains(kind) ? "\n\n-- \nChoose which mail you get: " + url("/account") : "";
        smtp.send(address, text.subject(), "Hello " + person.name() + ",\n\n" + text.body() + footer + "\n");
    }

    /** The server's own address, and never one that a request named. */
    private String url(String path) {
        return settings.origin().orElseThrow() + path;
    }
}
