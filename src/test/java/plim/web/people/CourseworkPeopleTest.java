package plim.web.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Extension;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.planning.GrantExtension;
import plim.course.problems.Revision;
import plim.course.scores.Scores;
import plim.course.work.AnswerForm;
import plim.course.work.Coursework;
import plim.course.work.StudentItem;
import plim.problem.ProblemFile;
import plim.web.Client;
import plim.web.TestServer;

/** What the pages about people and terms do to assignments, work and grades. */
class CourseworkPeopleTest {
    private static final String PROBLEM =
            "---\ntitle: Sum\n---\nAdd 1 and 2.\n\n```number a\nanswer(3, points = 4)\n```\n";

    /** In Chicago: opens at 09:00 and is due at 23:59 in summer time, and closes at 23:59 after that has ended. */
    private static final Schedule SCHEDULE = new Schedule(
            Instant.parse("2026-09-07T14:00:00Z"),
            Instant.parse("2026-09-15T04:59:00Z"),
            Instant.parse("2026-11-03T05:59:00Z"));

    @RegisterExtension
    final TestServer server = new TestServer();

    private Coursework coursework;
    private Assignments assignments;
    private Assignment assignment;
    private Person student;
    private Client instructor;
    private String home;

    @BeforeEach
    void setUpAnAssignment() {
        long course = server.course().id();
        coursework = server.wiring().coursework();
        assignments = new Assignments(server.database());
        publish(PROBLEM.replace("Add", "Ad"));
        Revision revision = publish(PROBLEM);
        long id = assignments.create(course, "01", "Set 1", "Notes", Policy.HOMEWORK);
        assignments.addItem(id, new BigFraction(4), List.of(revision.problemId()));
        assignments.setRules(id, SCHEDULE, Policy.HOMEWORK);
        assignment = assignments.get(course, id);
        student = server.enrol("Sam Roe", "sam", Role.STUDENT);
        server.clock().set(Instant.parse("2026-09-16T12:00:00Z"));
        instructor = server.as(server.instructor());
        home = "/courses/" + course;
    }

    @Test
    void movingToASectionWithAnExtensionMakesLateWorkTimely() {
        Person other = server.enrol("Bo Best", "bo", Role.STUDENT);
        instructor.post(
                home + "/people/" + other.id(), "name", "Bo Best", "username", "bo", "role", "STUDENT", "section", "B");
        server.make(new GrantExtension(
                assignment.id(),
                new Extension(null, "B", Instant.parse("2026-09-20T00:00:00Z"), null, 0, "Lab was shut")));
        submitTheRightAnswer();
        assertThat(score()).isEqualTo(new BigFraction(2));

        instructor.post(
                home + "/people/" + student.id(),
                "name",
                "Sam Roe",
                "username",
                "sam",
                "role",
                "STUDENT",
                "section",
                "B");

        assertThat(score()).isEqualTo(new BigFraction(4));
    }

    @Test
    void droppingAStudentKeepsTheirWork() {
        submitTheRightAnswer();
        String page = home + "/people/" + student.id();
        assertThat(instructor.get(page + "/drop").text()).contains("Their 1 submission and their grades are kept");

        instructor.post(page + "/drop");
        instructor.post(page + "/restore");

        assertThat(score()).isEqualTo(new BigFraction(2));
    }

    @Test
    void staffSeeAStudentsPagesAndLeaveNoTrace() {
        Client ta = server.as(server.enrol("Tom Aide", "tom", Role.TA));
        String problem = home + "/assignments/" + assignment.id() + "/problems/"
                + assignment.items().get(0).id();

        assertThat(ta.follow(ta.post(home + "/people/" + student.id() + "/view"))
                        .text())
                .contains("Sam Roe", "Set 1");
        assertThat(ta.get(problem).text()).contains("Add 1 and 2.");
        assertThat(ta.post(problem, "answer-a", "3").text()).contains("nothing is saved");
        assertThat(coursework.variants().all(studentItem())).isEmpty();

        ta.post(home + "/stop-viewing");
        assertThat(ta.get(home).text()).doesNotContain("Sam Roe");
    }

    @Test
    void aCopyKeepsTheTimeOfDayAcrossDaylightSavingAndLeavesStudentsBehind() {
        Person ta = server.enrol("Tom Aide", "tom", Role.TA);
        assertThat(instructor
                        .get(home + "/settings/copy")
                        .html()
                        .select("#firstDay")
                        .val())
                .isEqualTo("2027-09-06");

        String copy = instructor
                .post(
                        home + "/settings/copy",
                        "title",
                        "Econometrics",
                        "term",
                        "Spring",
                        "firstDay",
                        "2027-01-25",
                        "withStaff",
                        "yes")
                .location();

        long course = Long.parseLong(copy.substring("/courses/".length()));
        Assignment copied = assignments.of(course).get(0);
        assertThat(copied.schedule())
                .isEqualTo(new Schedule(
                        Instant.parse("2027-01-25T15:00:00Z"),
                        Instant.parse("2027-02-02T05:59:00Z"),
                        Instant.parse("2027-03-23T04:59:00Z")));
        Revision revision = coursework.bank().of(course).get(0);
        assertThat(copied.items().get(0).problemIds()).containsExactly(revision.problemId());
        assertThat(coursework.bank().file(revision).text()).isEqualTo(PROBLEM);
        assertThat(coursework.bank().file(revision).attachments()).containsOnlyKeys("data.csv");
        assertThat(coursework.bank().points(revision.id())).isEqualTo(new BigFraction(4));
        assertThat(new Courses(server.database()).enrolments(course))
                .map(Enrolment::person)
                .containsExactly(ta, server.instructor());
        assertThat(assignments.of(server.course().id())).containsExactly(assignment);
    }

    @Test
    void anotherTimeZoneMovesNoDeadlineAndARefusedFormKeepsItsText() {
        Client.Reply refused =
                instructor.post(home + "/settings", "title", "Metrics II", "term", "", "zone", "Mars/Olympus");
        assertThat(refused.text()).contains("Choose a time zone");
        assertThat(refused.html().select("#title").val()).isEqualTo("Metrics II");

        instructor.post(home + "/settings", "title", "Metrics II", "term", "", "zone", "Europe/Berlin");

        assertThat(instructor
                        .get(home + "/settings")
                        .html()
                        .select("#zone [selected]")
                        .val())
                .isEqualTo("Europe/Berlin");
        assertThat(assignments.of(server.course().id())).containsExactly(assignment);
    }

    private Revision publish(String text) {
        ProblemFile file = new ProblemFile("01/sum", text, Map.of("data.csv", "x\n1\n".getBytes(UTF_8)));
        return coursework
                .bank()
                .publish(server.course().id(), file, null, "", server.clock().instant());
    }

    private StudentItem studentItem() {
        return StudentItem.graded(assignment, assignment.items().get(0), student.id());
    }

    private void submitTheRightAnswer() {
        long variant = coursework
                .variants()
                .open(studentItem(), server.clock().instant())
                .id();
        coursework
                .submissions()
                .submit(
                        studentItem(),
                        new AnswerForm(variant, 0, Map.of("a", "3")),
                        server.clock().instant());
    }

    private BigFraction score() {
        return new Scores(server.database()).of(assignment, student.id()).earned();
    }
}
