package plim.course.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.marking.MarkingQueue;
import plim.problem.part.Mark;
import plim.problem.part.Status;
import plim.web.Addresses;
import plim.web.TestServer;

/** The drafts that an exam's end hands in. */
class HandInTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private TestCourse course;
    private Person ada;

    @BeforeEach
    void start() {
        course = new TestCourse(server, Policy.exam(60));
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        course.work().exams().start(course.assignment(), ada.id(), now());
    }

    private Instant now() {
        return server.clock().instant();
    }

    private void draft(int problem, String part, String typed) {
        course.work()
                .submissions()
                .saveDraft(course.studentItem(ada, problem), course.entry(ada, problem, Map.of(part, typed)), now());
    }

    private void endExam() {
        server.clock().advance(Duration.ofMinutes(61));
        server.runJobs();
    }

    @Test
    void aHandInThatFailsIsShownToStaffAndRecoversOnceTheProblemIsMended() {
        String exam = Addresses.of(course.assignment());
        course.correct(1, "Divide by n.", "Divide by {{ x[99] }}.");
        draft(1, "m", "" + course.mean(ada) * 20 / 19);
        draft(1, "sign", "Yes");
        draft(2, "why", "Errors cancel.");
        endExam();

        assertThat(server.as(ada).get(exam).text())
                .contains("could not be handed in yet")
                .doesNotContain("is handed in");
        assertThat(server.as(server.instructor()).get(exam).text()).contains("could not be handed in", "Ada Sample");
        assertThat(server.as(server.instructor())
                        .get("/courses/" + server.course().id())
                        .text())
                .contains("1 not handed in");
        assertThat(course.open(ada, 2).history().answers()).hasSize(1);

        course.correct(1, "{{ x[99] }}", "n");
        endExam();
        assertThat(course.score(ada)).isEqualTo("1");
        assertThat(server.as(ada).get(exam).text()).contains("Your exam is handed in.");
        assertThat(server.as(server.instructor()).get(exam).text()).doesNotContain("could not be handed in");
        assertThat(course.open(ada, 2).history().answers()).hasSize(1);
    }

    @Test
    void eachDraftIsDatedByItselfAndErrorsStillCarryForward() {
        Instant early = now();
        new Assignments(server.database())
                .setRules(
                        course.assignment().id(),
                        new Schedule(early, early.plusSeconds(600), early.plusSeconds(7200)),
                        Policy.exam(60));
        double slip = course.mean(ada) * 20 / 19;
        draft(1, "twice", "" + 2 * slip);
        server.clock().advance(Duration.ofMinutes(20));
        draft(1, "m", "" + slip);
        endExam();

        StudentProblem problem = course.open(ada, 1);
        assertThat(problem.history().answers())
                .extracting(Answer::partId, Answer::receivedAt)
                .containsExactly(tuple("m", early.plusSeconds(1200)), tuple("twice", early));
        assertThat(course.score(ada)).isEqualTo("1");
        assertThat(Replay.of(problem.loaded().variant(), problem.history()))
                .allSatisfy(again ->
                        assertThat(again.mark()).isEqualTo(again.answer().mark()));
    }

    @Test
    void textThatIsCutOffLeavesASubmittedAnswerStandingAndIsRecordedOnce() {
        String mean = "" + course.mean(ada);
        course.submit(ada, 1, Map.of("m", mean));
        draft(1, "m", "(4");
        endExam();
        server.database().update(handle -> handle.execute("UPDATE sitting SET collected = FALSE"));
        endExam();
        assertThat(course.open(ada, 1).history().answers())
                .extracting(Answer::typed)
                .containsExactly(mean, "(4");
        assertThat(course.score(ada)).isEqualTo("2");
    }

    @Test
    void anOnlyAnswerThatIsCutOffCanBeSentToStaff() {
        draft(1, "m", "(" + course.mean(ada));
        endExam();
        server.clock().advance(Duration.ofDays(10));
        String page = Addresses.of(course.studentItem(ada, 1));
        assertThat(server.as(ada).get(page).text())
                .contains("Your exam ended while this could not be read.", "Send this answer to staff");
        server.as(ada).post(page + "/review", "part", "m");
        assertThat(new MarkingQueue(server.database()).piles(server.course().id(), ""))
                .hasSize(1);
    }

    @Test
    void aRegradeMarksCutOffTextAgain() {
        draft(1, "twice", "Yes");
        endExam();
        Supplier<Mark> replayed = () -> Replay.of(
                        course.open(ada, 1).loaded().variant(),
                        course.open(ada, 1).history())
                .get(0)
                .mark();
        assertThat(replayed.get().status()).isEqualTo(Status.WRONG);
        assertThat(replayed.get().reviewable()).isTrue();

        course.correct(1, "```number twice\nanswer(2 m)", "```text twice\npoints(1)");
        assertThat(replayed.get().status()).isEqualTo(Status.PENDING);
    }

    @Test
    void aDraftThatArrivedInTimeIsHandedInThoughTheCollectionOvertookIt() {
        AnswerForm form = course.entry(ada, 1, Map.of("sign", "Yes"));
        Instant inTime = now();
        endExam();
        course.work().submissions().saveDraft(course.studentItem(ada, 1), form, inTime);
        endExam();
        assertThat(course.score(ada)).isEqualTo("1");
    }
}
