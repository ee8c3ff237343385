package plim.course.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import plim.course.Person;
import plim.course.Points;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.planning.CourseLoader;
import plim.course.problems.ProblemBank;
import plim.course.scores.Scores;
import plim.problem.CourseFolder;
import plim.problem.ProblemFile;
import plim.web.TestServer;

/** The small course in src/test/resources/course, loaded into a test server and open from now for a week. */
public final class TestCourse {
    private final TestServer server;
    private final long assignmentId;

    public TestCourse(TestServer server, Policy policy) {
        this(server, policy, folder());
    }

    /** With the first set of another course in its place. */
    public TestCourse(TestServer server, Policy policy, CourseFolder folder) {
        this.server = server;
        assertThat(new CourseLoader(server.database(), work().bank())
                        .load(server.course().id(), folder, now()))
                .isEmpty();
        var assignments = new Assignments(server.database());
        assignmentId = assignments.of(server.course().id()).get(0).id();
        assignments.setRules(
                assignmentId,
                new Schedule(now(), now().plus(Duration.ofDays(7)), now().plus(Duration.ofDays(9))),
                policy);
    }

    public static CourseFolder folder() {
        try {
            return CourseFolder.read(
                    Path.of(TestCourse.class.getResource("/course").toURI()));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public Coursework work() {
        return server.wiring().coursework();
    }

    public Assignment assignment() {
        return new Assignments(server.database()).get(server.course().id(), assignmentId);
    }

    /** Problem 1 asks for a mean (m, 2 points), its double (twice) and its sign. Problem 2 has a text and a proof. */
    public StudentItem studentItem(Person student, int problem) {
        Assignment assignment = assignment();
        return StudentItem.graded(assignment, assignment.items().get(problem - 1), student.id());
    }

    public StudentProblem open(Person student, int problem) {
        return work().studentProblems().open(studentItem(student, problem), now());
    }

    /** The answer to part m, worked out from the student's file. */
    public double mean(Person student) {
        return open(student, 1)
                .loaded()
                .variant()
                .files()
                .get(0)
                .csv()
                .lines()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .average()
                .orElseThrow();
    }

    public AnswerForm entry(Person student, int problem, Map<String, String> answers) {
        StudentProblem studentProblem = open(student, problem);
        return new AnswerForm(
                studentProblem.stored().id(), studentProblem.history().lastSubmission(), answers);
    }

    public Receipt submit(Person student, int problem, Map<String, String> answers) {
        return work().submissions().submit(studentItem(student, problem), entry(student, problem, answers), now());
    }

    /** Publishes a problem again with some text replaced, past every check. */
    public void correct(int problem, String from, String to) {
        ProblemBank bank = work().bank();
        ProblemFile file = bank.file(
                bank.current(assignment().items().get(problem - 1).problemIds().get(0)));
        bank.publish(
                server.course().id(),
                new ProblemFile(file.name(), file.text().replace(from, to), Map.of()),
                null,
                "",
                now());
    }

    /** The kept score for the assignment, as an exact fraction. */
    public String score(Person student) {
        return Points.exact(
                new Scores(server.database()).of(assignment(), student.id()).points());
    }

    private Instant now() {
        return server.clock().instant();
    }
}
