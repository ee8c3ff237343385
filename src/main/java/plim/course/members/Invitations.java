package plim.course.members;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.Links;
import plim.course.accounts.Settings;
import plim.course.accounts.VerifiedAddresses;
import plim.course.mail.MailKind;
import plim.course.mail.MailPreferences;
import plim.course.mail.MailQueue;
import plim.course.store.Database;
import plim.table.Sheet;

/** One-time links for the members of a course. Only their hashes are stored, so each is shown once or mailed. */
public final class Invitations {
    /** Whom a batch of links is for. It never includes the instructor who asks, or anyone who was dropped. */
    public enum Audience {
        WITHOUT_LINK("Those who have not joined, and have no open link"),
        NOT_JOINED("All who have not joined"),
        EVERYONE("Everyone");

        private final String label;

        Audience(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public boolean includes(Member member, Person instructor) {
            boolean current =
                    !member.enrolment().dropped() && member.enrolment().person().id() != instructor.id();
            return current
                    && switch (this) {
                        case WITHOUT_LINK -> !member.joined() && !member.invited();
                        case NOT_JOINED -> !member.joined();
                        case EVERYONE -> true;
                    };
        }
    }

    private final Database database;
    private final Members members;
    private final Clock clock;
    private final Links links;
    private final MailQueue mail;

    public Invitations(Database database, Clock clock) {
        this.database = database;
        this.members = new Members(database, clock);
        this.clock = clock;
        this.mail = new MailQueue(database);
        this.links = new Links(database, clock);
    }

    public MailQueue mail() {
        return mail;
    }

    /** Whether the instructor may see this member's link. Any member's can be mailed. */
    public boolean mayLink(Person instructor, Member member) {
        return links.mayIssue(instructor, member.enrolment().person());
    }

    /** Mails one member, and says so. Only the address's owner can use the link, so it needs no reach over the account. */
    public String send(Course course, Member member) {
        Person person = member.enrolment().person();
        if (member.enrolment().dropped()) {
            throw new Refusal(person.name() + " was dropped. Bring them back first.");
        }
        if (!mail.reaches(person)) {
            throw new Refusal(mail.isOn() ? person.name() + " has no email address." : "This server sends no mail.");
        }
        if (member.joined() && new Settings(database).signInRules().passwords()) {
            mail.reset(person, clock.instant());
            return "A reset link is on its way to " + person.email() + ", unless one went in the last five minutes.";
        }
        if (!wantsInvitation(person)) {
            throw new Refusal(person.name() + " has turned invitations off.");
        }
        mail.invite(person, course);
        return "An invitation is on its way to " + person.email() + ".";
    }

    /** Mails an invitation to each of the audience, and says who was left out. Those who have joined get no link. */
    public String sendAll(Course course, Person instructor, Audience audience) {
        if (!mail.isOn()) {
            throw new Refusal("This server sends no mail.");
        }
        return database.write(handle -> {
            List<Person> chosen = chosen(course, instructor, audience).stream()
                    .map(member -> member.enrolment().person())
                    .toList();
            List<Person> reached = chosen.stream()
                    .filter(person -> person.email() != null && wantsInvitation(person))
                    .toList();
            reached.forEach(person -> mail.invite(person, course));
            List<String> others = chosen.stream()
                    .filter(person -> !reached.contains(person))
                    .map(Person::name)
                    .toList();
            return (reached.size() == 1
                            ? "1 invitation is on its way."
                            : reached.size() + " invitations are on their way.")
                    + (others.isEmpty()
                            ? ""
                            : " Left out, with no address or with invitations off (" + others.size() + "): "
                                    + String.join("; ", others) + ".");
        });
    }

    private boolean wantsInvitation(Person person) {
        return new MailPreferences(database).wants(person, MailKind.INVITATION);
    }

    private List<Member> chosen(Course course, Person instructor, Audience audience) {
        List<Member> chosen = members.of(course).stream()
                .filter(member -> audience.includes(member, instructor))
                .toList();
        if (chosen.isEmpty()) {
            throw new Refusal("Nobody is in that group, so no links were made.");
        }
        return chosen;
    }

    private String whyNoLink(Person person) {
        return mail.reaches(person)
                ? "Their link can only be mailed to them"
                : new VerifiedAddresses(database).isVerified(person)
                        ? "Has a verified address: ask the server's operator"
                        : "Has a role outside your courses: ask the server's operator";
    }

    /** A new link for one member, under the server's address such as {@code https://plim.example.edu}. */
    public String link(Person instructor, Member member, String server) {
        Person person = member.enrolment().person();
        if (member.enrolment().dropped()) {
            throw new Refusal(person.name() + " was dropped. Bring them back first.");
        }
        if (person.id() == instructor.id()) {
            throw new Refusal("Change your own password on your account page.");
        }
        return server + Links.PATH + links.issue(instructor, person);
    }

    /** New links as a table for a mail merge. Someone out of the instructor's reach gets a note in place of a link. */
    public Sheet export(Course course, Person instructor, Audience audience, String server) {
        return database.write(handle -> {
            List<Member> chosen = chosen(course, instructor, audience);
            Sheet sheet = new Sheet(List.of("Name", "Email", "Username", "Section", "Link", "Note"));
            for (Member member : chosen) {
                Enrolment enrolment = member.enrolment();
                Person person = enrolment.person();
                boolean inReach = links.mayIssue(instructor, person);
                sheet.addTexts(List.of(
                        person.name(),
                        Objects.requireNonNullElse(person.email(), ""),
                        Objects.requireNonNullElse(person.username(), ""),
                        enrolment.section(),
                        inReach ? link(instructor, member, server) : "",
                        inReach ? (member.joined() ? "Resets the password" : "Joins") : whyNoLink(person)));
            }
            return sheet;
        });
    }
}
