package plim.web.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Course;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.People;
import plim.course.assignments.Policy;
import plim.course.work.TestCourse;
import plim.problem.ProblemFile;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.TestServer;

/** The written part has a rubric of 1 and 2 points, in an item that is worth 2. Late work keeps half. */
class MarkingPagesTest {
    private static final String ESSAY = """
            ---
            title: Why average
            ---
            Why?

            ```text why
            rubric("Errors cancel")
            rubric("The variance falls as $1/n$", points = 2)
            ```
            """;

    @RegisterExtension
    final TestServer server = new TestServer();

    private TestCourse course;
    private Person ada;
    private Person assistant;

    @BeforeEach
    void openTheCourse() {
        course = new TestCourse(server, Policy.HOMEWORK);
        course.work()
                .bank()
                .publish(
                        server.course().id(),
                        new ProblemFile("sums/essay", ESSAY, Map.of()),
                        null,
                        "",
                        server.clock().instant());
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        assistant = server.enrol("Tam Aide", "tam", Role.TA);
    }

    private List<String> queue() {
        return server.as(assistant)
                .get("/courses/" + server.course().id() + "/marking")
                .html()
                .select(".pile li a")
                .eachAttr("href");
    }

    private String version(String address) {
        return server.as(assistant)
                .get(address)
                .html()
                .selectFirst("[name=version]")
                .val();
    }

    private Client.Reply mark(String address, String... fields) {
        return server.as(assistant)
                .post(
                        address,
                        Stream.concat(Stream.of(fields), Stream.of("version", version(address)))
                                .toArray(String[]::new));
    }

    private String studentsPage(int problem) {
        return server.as(ada)
                .get(Addresses.of(course.studentItem(ada, problem)))
                .text();
    }

    @Test
    void aMarkByRubricReachesTheStudentAndLeadsToTheNextAnswer() {
        course.submit(ada, 2, Map.of("why", "Errors cancel."));
        course.submit(server.enrol("Bo Example", "bo", Role.STUDENT), 2, Map.of("why", "No idea."));
        List<String> waiting = queue();

        assertThat(mark(waiting.get(0), "criterion", "0", "remark", "<i>How</i> fast?")
                        .location())
                .isEqualTo(waiting.get(1));

        assertThat(course.score(ada)).isEqualTo("2/3");
        assertThat(queue()).containsExactly(waiting.get(1));
        assertThat(studentsPage(2))
                .contains("Met: Errors cancel", "<i>How</i> fast?")
                .doesNotContain("variance falls");
        assertThat(server.as(assistant)
                        .get(waiting.get(0))
                        .html()
                        .select("[name=criterion][checked]")
                        .eachAttr("value"))
                .containsExactly("0");
    }

    @Test
    void theLastAnswerOnTimeAndTheLastLateOneBothWaitAndTheLateOneKeepsHalf() {
        course.submit(ada, 2, Map.of("why", "First thoughts."));
        course.submit(ada, 2, Map.of("why", "On time."));
        server.clock().advance(Duration.ofDays(8));
        course.submit(ada, 2, Map.of("why", "Late and complete."));
        List<String> waiting = queue();
        assertThat(waiting).hasSize(2);

        mark(waiting.get(1), "criterion", "0", "criterion", "1");
        assertThat(course.score(ada)).isEqualTo("1");
        mark(waiting.get(0), "criterion", "1");
        assertThat(course.score(ada)).isEqualTo("4/3");
    }

    @Test
    void aSecondMarkerIsToldOfTheFirstAndKeepsWhatTheyTyped() {
        course.submit(ada, 2, Map.of("why", "Errors cancel."));
        String address = queue().get(0);
        String stale = version(address);
        mark(address, "points", "3");

        Client.Reply reply =
                server.as(server.instructor()).post(address, "version", stale, "points", "0", "remark", "Too short");

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.html().selectFirst("#remark").val()).contains("Too short");
        assertThat(mark(address, "points", "4").text()).contains("out of 3");
        assertThat(course.score(ada)).isEqualTo("2");
    }

    @Test
    void aRequestForReviewWaitsWithItsMessageUntilStaffMarkIt() {
        course.submit(ada, 1, Map.of("m", "-3"));
        server.clock().advance(Duration.ofDays(10));
        course.work()
                .studentProblems()
                .askReview(
                        course.studentItem(ada, 1),
                        "m",
                        "A slip of the sign",
                        server.clock().instant());
        String address = queue().get(0);
        assertThat(server.as(assistant).get(address).text()).contains("A slip of the sign");

        mark(address, "points", "0.5", "remark", "Some credit for the method.");

        assertThat(queue()).isEmpty();
        assertThat(course.score(ada)).isEqualTo("1/2");
        assertThat(studentsPage(1)).contains("Some credit for the method.");
    }

    @Test
    void staffOfAnotherCourseCannotReachAnAnswerThroughTheirOwn() {
        course.submit(ada, 2, Map.of("why", "Errors cancel."));
        Course other = server.newCourse("Another", "other");
        String address = queue().get(0).replaceFirst("/courses/\\d+", "/courses/" + other.id());

        assertThat(server.as(new People(server.database()).find("other").orElseThrow())
                        .get(address)
                        .status())
                .isEqualTo(404);
    }
}
