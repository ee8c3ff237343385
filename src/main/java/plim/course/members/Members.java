package plim.course.members;

import java.time.Clock;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.Links;
import plim.course.accounts.People;
import plim.course.accounts.VerifiedAddresses;
import plim.course.changes.ChangeContext;
import plim.course.store.Database;

/** Reads the members of a course, and holds the rules that the changes to them share. */
public final class Members {
    private final Database database;
    private final Clock clock;
    private final Courses courses;
    private final People people;

    public Members(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.courses = new Courses(database);
        this.people = new People(database);
    }

    /** Everyone in a course, the dropped included, by sort name. */
    public List<Member> of(Course course) {
        Set<Long> joined = ids("""
                SELECT p.id FROM enrolment e JOIN person p ON p.id = e.person_id
                WHERE e.course_id = ? AND (p.password_hash IS NOT NULL
                    OR EXISTS (SELECT 1 FROM outside_identity o WHERE o.person_id = p.id))""", course.id());
        Set<Long> invited = ids("""
                SELECT l.person_id FROM enrolment e JOIN one_time_link l ON l.person_id = e.person_id
                WHERE e.course_id = ? AND l.expires_at > ?""", course.id(), clock.instant());
        return courses.enrolments(course.id()).stream()
                .map(enrolment -> new Member(
                        enrolment,
                        joined.contains(enrolment.person().id()),
                        invited.contains(enrolment.person().id())))
                .toList();
    }

    public Member get(Course course, long personId) {
        return of(course).stream()
                .filter(member -> member.enrolment().person().id() == personId)
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    /** The number of graded submissions that a student has made in a course. */
    public int submissions(Course course, long personId) {
        return database.read(handle ->
                handle.select("""
                        SELECT COUNT(*) FROM submission s JOIN variant v ON v.id = s.variant_id
                        JOIN problem p ON p.id = v.problem_id
                        WHERE p.course_id = ? AND v.student_id = ? AND NOT v.practice""", course.id(), personId).mapTo(int.class).one());
    }

    /** Whether this instructor may change the account's names. */
    public boolean mayManage(Person instructor, Person person) {
        return new Links(database, clock).isInReach(instructor, person);
    }

    /** The account that has this email or this username. Refuses if they are two accounts. */
    public Optional<Person> accountOf(Identity identity) {
        List<Person> found = logins(identity)
                .map(people::find)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        if (found.size() > 1) {
            throw new Refusal(identity.email() + " and " + identity.username() + " belong to two different accounts.");
        }
        return found.stream().findFirst();
    }

    /** Usernames are short, and two people may well have the same. Their email addresses tell them apart. */
    public static void refuseOtherEmail(Person account, Identity identity) {
        if (account.email() != null
                && identity.email() != null
                && !account.email().equals(identity.email())) {
            throw new Refusal(
                    "The username " + identity.username() + " belongs to an account with another email address.");
        }
    }

    /** Gives an account other names. Refuses unless the instructor {@link #mayManage} it. */
    public void rename(Person instructor, Person person, Identity identity) {
        if (!mayManage(instructor, person) && instructor.id() != person.id()) {
            throw new Refusal(person.name() + " has a role outside your courses, so you cannot change their account.");
        }
        database.update(handle -> {
            logins(identity).forEach(login -> {
                if (people.find(login)
                        .filter(owner -> owner.id() != person.id())
                        .isPresent()) {
                    throw new Refusal("There is already an account for " + login + ".");
                }
            });
            handle.createUpdate("""
                            UPDATE person SET name = :name, sort_name = :sortName, email = :email, username = :username
                            WHERE id = :id""")
                    .bindMethods(identity.renaming(person))
                    .bind("id", person.id())
                    .execute();
            if (!Objects.equals(identity.email(), person.email())) {
                new VerifiedAddresses(database).changed(person);
            }
        });
    }

    /** Stores a changed enrolment. No change may leave the course without an instructor. */
    public void replace(ChangeContext context, Enrolment was, Enrolment now) {
        if (was.person().id() == context.authorId() && (now.dropped() || now.role() != Role.INSTRUCTOR)) {
            throw new Refusal("You cannot drop yourself or change your own role. Another instructor can.");
        }
        if (courses.enrolment(context.courseId(), context.authorId())
                .filter(own -> own.role() == Role.INSTRUCTOR && !own.dropped())
                .isEmpty()) {
            throw new Refusal("You are no longer an instructor of this course.");
        }
        courses.enrol(now);
    }

    /** For use inside a change. */
    public static Members in(ChangeContext context) {
        return new Members(context.database(), Clock.fixed(context.at(), ZoneOffset.UTC));
    }

    /** Says that a change replaces the member's names, role, section or ids. */
    public static void overwrite(ChangeContext context, Person member) {
        context.overwrite(subject(member.id()), "the details of " + member.name());
    }

    static String subject(long personId) {
        return "member " + personId;
    }

    Enrolment enrolment(Course course, long personId) {
        return courses.enrolment(course.id(), personId).orElseThrow(NotFound::new);
    }

    void refuseTakenNumber(Course course, Person person, EnrolmentDetails details) {
        for (Enrolment other : courses.enrolments(course.id())) {
            if (other.person().id() != person.id()
                    && details.studentNumber() != null
                    && details.studentNumber().equals(other.studentNumber())) {
                throw new Refusal(other.person().name() + " has the student number " + details.studentNumber() + ".");
            }
        }
    }

    private static Stream<String> logins(Identity identity) {
        return Stream.of(identity.email(), identity.username()).filter(Objects::nonNull);
    }

    private Set<Long> ids(String query, Object... arguments) {
        return database.read(handle ->
                new HashSet<>(handle.select(query, arguments).mapTo(long.class).list()));
    }
}
