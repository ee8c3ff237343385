package plim.course.lti;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.OutsideIdentities;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.forms.CourseEdits;
import plim.course.store.Database;

/** Links a launch's course, and puts its person in it. A launch adds people. It never changes a role or undoes a drop. */
public final class Admissions {
    /** {@code assignment} is null unless the link names one that the course has. */
    public record Admitted(
            Person person,
            Course course,
            Role role,
            @Nullable Assignment assignment) {}

    private final Database database;
    private final Courses courses;
    private final LmsCourses lmsCourses;
    private final LmsAccounts accounts;
    private final LineItems lineItems;

    public Admissions(Database database) {
        this.database = database;
        this.courses = new Courses(database);
        this.lmsCourses = new LmsCourses(database);
        this.accounts = new LmsAccounts(database);
        this.lineItems = new LineItems(database);
    }

    /** The launch's course, or empty if an instructor has yet to link it. Refuses anyone who can do nothing here. */
    public Optional<LmsCourse> courseOf(LaunchClaims launch) {
        Role role = launch.user().role();
        if (role == null) {
            throw new Refusal("The LMS does not name you as a student, an assistant or an instructor of this course.");
        }
        if (launch.isDeepLinking() && !role.isStaff()) {
            throw new Refusal("Only the course's staff can add assignments.");
        }
        Optional<LmsCourse> course = lmsCourses.find(launch);
        if (course.isEmpty() && role != Role.INSTRUCTOR) {
            throw new Refusal(
                    "This course is not linked to plim yet. Its instructor must open plim from the LMS first.");
        }
        return course;
    }

    public Optional<Person> account(LaunchClaims launch) {
        return new OutsideIdentities(database)
                .find(launch.platform().subject(launch.user().id()));
    }

    /** Whether to ask the person if they have an account, before one is made. */
    public boolean mayHaveAnotherAccount(LaunchClaims launch, LmsCourse course) {
        return accounts.find(launch.platform(), launch.user(), course.courseId())
                        .isEmpty()
                && accounts.mayHaveOne(launch.platform(), launch.user(), course.courseId());
    }

    /** For a person who has both launched and signed in. */
    public void connect(LaunchClaims launch, Person person) {
        new OutsideIdentities(database)
                .link(launch.platform().subject(launch.user().id()), person);
    }

    /** The courses that the launch's person may link. */
    public List<Course> taughtBy(LaunchClaims launch) {
        return account(launch).stream()
                .flatMap(person -> courses.of(person).stream())
                .filter(member ->
                        member.role() == Role.INSTRUCTOR && !member.course().archived())
                .map(Courses.Membership::course)
                .toList();
    }

    /** Does nothing if the launch's course has been linked to the same one meanwhile. */
    public void link(LaunchClaims launch, long courseId) {
        requireInstructor(launch);
        if (taughtBy(launch).stream().noneMatch(course -> course.id() == courseId)) {
            throw new Refusal("You are not an instructor of that course in plim.");
        }
        if (!lmsCourses.link(launch, courseId)
                && lmsCourses.find(launch).orElseThrow().courseId() != courseId) {
            throw new Refusal("This course has meanwhile been linked to another in plim. Open it again from the LMS.");
        }
    }

    /** Makes a course and links it. Empty if the launch's course has been linked meanwhile, as by a double click. */
    public Optional<Course> linkNew(LaunchClaims launch, String title, String term, ZoneId zone) {
        requireInstructor(launch);
        return database.write(handle -> {
            handle.select(
                            "SELECT id FROM lti_platform WHERE id = ? FOR UPDATE",
                            launch.platform().id())
                    .mapTo(long.class)
                    .one();
            if (lmsCourses.find(launch).isPresent()) {
                return Optional.empty();
            }
            Course course = courses.create(title, term, zone, accounts.findOrMake(launch.platform(), launch.user()));
            link(launch, course.id());
            return Optional.of(course);
        });
    }

    /** Calls no platform, so a slow one delays nobody. */
    public Admitted admit(LaunchClaims launch, LmsCourse linked) {
        LmsCourse lmsCourse = lmsCourses.update(linked, launch);
        Course course = courses.get(linked.courseId());
        Person person = accounts.findOrMake(launch.platform(), launch.user());
        if (!course.archived()) {
            enrol(lmsCourse, person, launch.user());
        }
        Role role = courses.membership(course.id(), person)
                .orElseThrow(() -> new Refusal(
                        course.archived()
                                ? "This course is archived in plim, and takes no new members."
                                : "You were dropped from this course in plim. Its instructor can bring you back."))
                .role();
        Optional<Assignment> assignment = new Assignments(database)
                .of(course.id()).stream()
                        .filter(each -> !launch.isDeepLinking() && each.folder().equals(launch.assignmentFolder()))
                        .findFirst();
        if (assignment.isPresent() && !launch.lineItemUrl().isEmpty()) {
            lineItems.attach(lmsCourse, LmsColumn.of(assignment.get()), launch.lineItemUrl());
        }
        return new Admitted(person, course, role, assignment.orElse(null));
    }

    /** True if the person is new to plim's course. */
    boolean enrol(LmsCourse course, Person person, LmsUser user) {
        var member = new LmsCourses.LmsMember(person.id(), user.id(), user.role(), user.testUser());
        if (lmsCourses.member(course, person.id()).equals(Optional.of(member))
                && courses.enrolment(course.courseId(), person.id()).isPresent()) {
            return false;
        }
        return database.write(handle -> {
            // A change by staff holds this lock while it reads and replaces enrolments.
            new CourseEdits(database).lock(course.courseId());
            boolean isNew =
                    courses.join(course.courseId(), person, Objects.requireNonNull(user.role()), user.studentNumber());
            lmsCourses.put(course, member);
            if (!isNew) {
                lineItems.queueStudent(course, person.id());
            }
            return isNew;
        });
    }

    private static void requireInstructor(LaunchClaims launch) {
        if (launch.user().role() != Role.INSTRUCTOR) {
            throw new Refusal("Only an instructor can link a course.");
        }
    }
}
