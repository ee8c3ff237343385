package plim.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.work.Draft;
import plim.web.Access;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.Route;
import plim.web.TestServer;

/** Reads all that a student can reach, and looks for the marked texts of examples/secrets.md. */
class LeakTest {
    private static final String KEY = "73519";
    private static final String MISTAKE = "41777";
    private static final String[] SECRETS = {"Secret-canary", "secretcanary", "7351", "7352", "7.35"};

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final TestServer twin = new TestServer();

    @Test
    void anOpenAssignmentGivesAwayNoKeySeedRubricOrSolutionUntilItCloses() {
        Cohort cohort = new Cohort(server.database(), server.clock(), 1);
        Assignment set = cohort.assign("set", Policy.HOMEWORK, "secrets");
        Paper paper = cohort.open(set, 0).get(0);
        paper.submit(server.url(""), Map.of("m", MISTAKE, "why", "Because"));
        String seed = server.database()
                .read(handle -> handle.select("SELECT ABS(seed) FROM variant")
                        .mapTo(String.class)
                        .one());

        for (String typed : List.of("", "m", "answer", "1/0", "{{ m }}", "${m}")) {
            assertThat(everything(server, cohort, set, paper.variantId(), typed))
                    .contains("Prompt-canary")
                    .doesNotContain(SECRETS)
                    .doesNotContain(seed);
        }

        server.clock().advance(Duration.ofDays(8));
        assertThat(everything(server, cohort, set, paper.variantId(), ""))
                .contains("Secret-canary solution")
                .doesNotContain(seed);
    }

    @Test
    void anAssignmentShowsNothingBeforeItHasDatesBeforeItOpensOrBeforeItsClockStarts() {
        Cohort cohort = new Cohort(server.database(), server.clock(), 1);
        Assignment exam = cohort.assign("Title-canary", Policy.exam(60), "secrets");
        Assignments assignments = new Assignments(server.database());
        assignments.describe(exam.id(), "Title-canary", "Notes-canary");
        Instant tomorrow = server.clock().instant().plus(Duration.ofDays(1));

        assignments.setRules(exam.id(), null, exam.policy());
        assertThat(everything(server, cohort, exam, 1, "1")).doesNotContain("-canary");

        assignments.setRules(
                exam.id(),
                new Schedule(tomorrow, tomorrow.plusSeconds(9_000), tomorrow.plusSeconds(9_000)),
                exam.policy());
        assertThat(everything(server, cohort, exam, 1, "1")).doesNotContain("Prompt-canary", "Notes-canary");

        server.clock().set(tomorrow);
        assertThat(replies(server, cohort, exam, 1, "1", "/(start|finish)"))
                .contains("Title-canary")
                .doesNotContain("Prompt-canary", "Notes-canary");
        assertThat(server.database()
                        .<Long>read(handle -> handle.select("SELECT COUNT(*) FROM variant")
                                .mapTo(long.class)
                                .one()))
                .isZero();
    }

    @Test
    void whileFeedbackIsHeldARightAndAWrongAnswerGetTheSameReplies() {
        String right = sitExam(server, KEY);
        String wrong = sitExam(twin, MISTAKE);

        assertThat(wrong).contains(MISTAKE).doesNotContain("Feedback-canary").doesNotContain(SECRETS);
        assertThat(masked(wrong, MISTAKE, "41,777")).isEqualTo(masked(right, KEY, "73,519"));
    }

    /** Without what follows from the typed text alone. */
    private static String masked(String replies, String typed, String read) {
        return replies.replace(Draft.version(typed), "?").replace(typed, "?").replace(read, "?");
    }

    /** What the student sees during the exam, and after finishing it while others may still sit it. */
    private static String sitExam(TestServer server, String answer) {
        server.database()
                .update(handle -> handle.execute("INSERT INTO setting VALUES ('seed secret', ?)", "A".repeat(43)));
        Cohort cohort = new Cohort(server.database(), server.clock(), 2);
        Assignment exam = cohort.assign("exam", Policy.exam(60), "secrets");
        cohort.coursework()
                .exams()
                .start(
                        exam,
                        cohort.students().get(0).person().id(),
                        server.clock().instant());
        long variant = cohort.open(exam, 0).get(0).variantId();
        return replies(server, cohort, exam, variant, answer, "/finish")
                + everything(server, cohort, exam, variant, answer)
                + everything(server, cohort, exam, variant, answer);
    }

    private static String everything(TestServer server, Cohort cohort, Assignment set, long variant, String typed) {
        return replies(server, cohort, set, variant, typed, "no route");
    }

    private static String replies(
            TestServer server, Cohort cohort, Assignment set, long variant, String typed, String skipped) {
        Person student = cohort.students().get(0).person();
        Client client = server.as(student);
        RouteWalk walk = RouteWalk.to(set, student).with("variant", variant).with("part", "m");
        List<String> replies = new ArrayList<>();
        for (Route route : server.web().routes()) {
            if (route.access() == Access.STUDENT && !route.path().matches(".*" + skipped)) {
                Reply first = walk.visit(client, route, "answer-m", typed);
                Reply last = client.follow(first);
                assertThat(last.status()).as(route.toString()).isLessThan(500);
                replies.add(String.join(
                        "\n", route.toString(), first.location(), first.header("Content-Disposition"), last.body()));
            }
        }
        // A form's random id, or a data address, may hold a secret's digits by chance.
        return String.join("\n", replies).replaceAll("name=\"form-id\" value=\"[^\"]*\"|:\\d+/api/v1/data/[\\w-]+", "");
    }
}
