package plim.course.members;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.Links;
import plim.course.store.Database;
import plim.table.Sheet;

/** One-time links for the members of a course. Only their hashes are stored, so each is shown once. */
public final class Invitations {
    /** Whom a batch of links is for. It never includes the instructor who asks, or anyone who was dropped. */
    public enum Audience {
        WITHOUT_LINK("Those who have not joined, and have no open link"),
        NOT_JOINED("All who have not joined"),
        EVERYONE("Everyone, to join or to reset their password");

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
    private final Links links;

    public Invitations(Database database, Clock clock) {
        this.database = database;
        this.members = new Members(database, clock);
        this.links = new Links(database, clock);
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
            List<Member> chosen = members.of(course).stream()
                    .filter(member -> audience.includes(member, instructor))
                    .toList();
            if (chosen.isEmpty()) {
                throw new Refusal("Nobody is in that group, so no links were made.");
            }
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
                        inReach
                                ? (member.joined() ? "Resets the password" : "Joins")
                                : "Has a role outside your courses: ask the server's operator"));
            }
            return sheet;
        });
    }
}
