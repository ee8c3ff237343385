package plim.web.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.work.TestCourse;
import plim.problem.CourseFolder;
import plim.web.Addresses;
import plim.web.TestServer;

/** An assignment of one problem, whose rules would punish a second attempt and late work. */
abstract class PaperFixture {
    @RegisterExtension
    final TestServer server = new TestServer();

    TestCourse course;
    Person ada;
    Person ben;
    Person ta;
    String home;
    String grid;

    @BeforeEach
    void thereIsAnExam() throws IOException {
        var strict = new Policy(
                3,
                50,
                Policy.Keep.BEST,
                0,
                Policy.Release.AT_ONCE,
                Policy.Release.LAST_CLOSE,
                Policy.Practice.NEVER,
                null);
        course = new TestCourse(
                server,
                strict,
                CourseFolder.of(Map.of(
                        "exam/assignment.md", "---\ntitle: Exam\n---\n".getBytes(UTF_8),
                        "exam/tips.md", Files.readAllBytes(Path.of("src/test/resources/examples/every-kind.md")))));
        ada = server.enrol("Ada \"</style>\" Sample", "ada", Role.STUDENT);
        ben = server.enrol("Ben Tester", "ben", Role.STUDENT);
        ta = server.enrol("Tia Marker", "tia", Role.TA);
        home = Addresses.of(course.assignment());
        grid = home + "/paper/" + course.assignment().items().get(0).id();
    }

    void closeIt() {
        server.clock().advance(Duration.ofDays(10));
    }
}
