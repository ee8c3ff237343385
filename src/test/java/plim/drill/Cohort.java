package plim.drill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.accounts.SignIns;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.course.work.Coursework;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.problem.ProblemFile;
import plim.web.Addresses;

/** A course of signed-in students, put straight into a database so that a drill or a benchmark can start at once. */
public final class Cohort {
    /** No limit on attempts, and the last one counts, so every submission shows in the gradebook. */
    public static final Policy ENDLESS = new Policy(
            null,
            0,
            Policy.Keep.LAST,
            100,
            Policy.Release.AT_ONCE,
            Policy.Release.LAST_CLOSE,
            Policy.Practice.NEVER,
            null);

    public record Student(Person person, String token) {}

    private final Coursework coursework;
    private final Database database;
    private final Clock clock;
    private final Person instructor;
    private final Course course;
    private final List<Student> students;

    public Cohort(Database database, Clock clock, int size) {
        this.coursework = Coursework.on(database);
        this.database = database;
        this.clock = clock;
        this.instructor = new People(database).add(Identity.of("Ines Teacher", "teacher"));
        this.course = new Courses(database).create("Econometrics", "", ZoneOffset.UTC, instructor);
        this.students = database.write(
                handle -> IntStream.range(0, size).mapToObj(this::enrol).toList());
    }

    private Student enrol(int number) {
        Person person = new People(database).add(Identity.of("Student " + number, "student" + number));
        new Courses(database).enrol(Enrolment.of(course, person, Role.STUDENT));
        return new Student(person, new SignIns(database, clock).start(person));
    }

    public Course course() {
        return course;
    }

    public Person instructor() {
        return instructor;
    }

    public List<Student> students() {
        return students;
    }

    public Coursework coursework() {
        return coursework;
    }

    /** An assignment of problems from the test resources' examples, open now and due in a week. */
    public Assignment assign(String title, Policy policy, String... examples) {
        Assignments assignments = new Assignments(database);
        long id = assignments.create(course.id(), title, title, "", policy);
        Instant now = clock.instant();
        for (String example : examples) {
            ProblemFile file = new ProblemFile(title + "/" + example, read(example), Map.of());
            Revision revision = coursework.bank().publish(course.id(), file, null, "", now);
            assignments.addItem(id, coursework.bank().points(revision.id()), List.of(revision.problemId()));
        }
        Instant due = now.plus(Duration.ofDays(7));
        assignments.setRules(id, new Schedule(now.minus(Duration.ofHours(1)), due, due), policy);
        return assignments.get(course.id(), id);
    }

    /** Opens one of an assignment's problems, counted from 0, for every student. */
    public List<Paper> open(Assignment assignment, int problem) {
        return students.stream()
                .map(student -> {
                    StudentItem studentItem = StudentItem.graded(
                            assignment,
                            assignment.items().get(problem),
                            student.person().id());
                    StoredVariant stored = coursework.variants().open(studentItem, clock.instant());
                    return Paper.of(
                            student,
                            Addresses.of(studentItem),
                            stored.id(),
                            coursework.variants().load(stored).variant());
                })
                .toList();
    }

    private static String read(String example) {
        try (InputStream text = Cohort.class.getResourceAsStream("/examples/" + example + ".md")) {
            return new String(text.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
