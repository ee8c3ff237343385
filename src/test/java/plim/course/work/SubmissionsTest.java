package plim.course.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.Together;
import plim.course.assignments.Policy;
import plim.course.assignments.Policy.Keep;
import plim.course.assignments.Policy.Practice;
import plim.course.assignments.Policy.Release;
import plim.course.studio.ReplaceVariant;
import plim.web.TestServer;

class SubmissionsTest {
    private static final Policy THREE_TRIES =
            new Policy(3, 10, Keep.BEST, 50, Release.AT_ONCE, Release.LAST_CLOSE, Practice.NEVER, null);

    @RegisterExtension
    final TestServer server = new TestServer();

    private TestCourse course;
    private Person ada;

    @BeforeEach
    void enrol() {
        course = new TestCourse(server, THREE_TRIES);
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
    }

    private Receipt send(AnswerForm entry) {
        return course.work()
                .submissions()
                .submit(course.studentItem(ada, 1), entry, server.clock().instant());
    }

    private List<String> typed() {
        return course.open(ada, 1).history().answers().stream()
                .map(Answer::typed)
                .toList();
    }

    @Test
    void racingRequestsGiveOneVariantAndCannotExceedTheAttempts() {
        assertThat(Set.copyOf(Together.run(8, i -> course.open(ada, 1).stored().id())))
                .hasSize(1);
        AnswerForm page = course.entry(ada, 1, Map.of());
        Together.run(8, i -> send(new AnswerForm(page.variantId(), page.seen(), Map.of("m", "" + (i + 1)))));
        assertThat(typed()).hasSize(3);
    }

    @Test
    void aRequestSentManyTimesCountsOnceAndKeepsTheTextAsTyped() {
        AnswerForm entry = course.entry(ada, 1, Map.of("m", " 4.50 ", "twice", "no idea"));
        assertThat(Together.run(6, i -> send(entry)).stream().filter(receipt -> !receipt.repeated()))
                .hasSize(1);
        assertThat(typed()).containsExactly(" 4.50 ", "no idea");
    }

    @Test
    void blankAndUnchangedPartsCostNothingAndKeepTheirScore() {
        String mean = "" + course.mean(ada);
        course.submit(ada, 1, Map.of("m", mean, "twice", "1"));
        assertThat(course.submit(ada, 1, Map.of("m", mean + " ", "twice", "")).recorded())
                .isEmpty();
        course.submit(ada, 1, Map.of("m", "", "twice", "" + 2 * course.mean(ada)));
        assertThat(course.score(ada)).isEqualTo("29/10");
    }

    @Test
    void aPageLeftOpenInAnotherTabDoesNotResubmitItsOldAnswers() {
        course.submit(ada, 1, Map.of("m", "1"));
        AnswerForm oldTab = course.entry(ada, 1, Map.of("m", "1", "sign", "Yes"));
        course.submit(ada, 1, Map.of("m", "2"));
        assertThat(send(oldTab).recorded()).containsExactly("sign");
    }

    @Test
    void anErrorCarriesFromTheStandingAnswerWhenTheNewOneIsUnreadable() {
        double slip = course.mean(ada) * 20 / 19;
        course.submit(ada, 1, Map.of("m", "" + slip));
        course.submit(ada, 1, Map.of("m", "??", "twice", "" + 2 * slip));
        assertThat(course.score(ada)).isEqualTo("1");

        StudentProblem studentProblem = course.open(ada, 1);
        assertThat(Replay.of(studentProblem.loaded().variant(), studentProblem.history()))
                .hasSize(2)
                .allSatisfy(again ->
                        assertThat(again.mark()).isEqualTo(again.answer().mark()));
    }

    @Test
    void aCorrectedPromptReachesTheStudentOnTheSameData() {
        double mean = course.mean(ada);
        course.correct(1, "Double it.", "Now double it.");
        course.correct(1, "rnorm(20, 50, 10)", "rnorm(20, 5, 1)");
        StudentProblem studentProblem = course.open(ada, 1);
        assertThat(studentProblem.isCorrected()).isTrue();
        assertThat(studentProblem.loaded().variant().promptHtml("twice")).contains("Now double it.");
        assertThat(course.mean(ada)).isEqualTo(mean);
    }

    @Test
    void anEditThatDoesNotFitTheStoredDataLeavesTheStudentOnTheirRevision() {
        String mean = "" + course.mean(ada);
        course.correct(1, "x", "height");
        course.submit(ada, 1, Map.of("m", mean));
        assertThat(course.open(ada, 1).isCorrected()).isFalse();
        assertThat(course.score(ada)).isEqualTo("2");
    }

    @Test
    void aPromptThatNamesAValueWhichTheStoredDataLackFallsBackToTheNewestRevisionThatFits() {
        course.open(ada, 1);
        course.correct(1, "Double it.", "Now double it.");
        course.correct(1, "publish(", "extra = 3\npublish(");
        course.correct(1, "Now double it.", "Double it, not {{ extra }} times.");
        assertThat(course.open(ada, 1).loaded().variant().promptHtml("twice")).contains("Now double it.");
    }

    @Test
    void aFreshVariantStartsAnewAndRefusesThePageOfTheOldOne() {
        double mean = course.mean(ada);
        course.submit(ada, 1, Map.of("m", "" + mean));
        AnswerForm oldPage = course.entry(ada, 1, Map.of("twice", "" + 2 * mean));
        server.make(new ReplaceVariant(
                course.work().variants(),
                course.open(ada, 1).stored(),
                course.assignment().id(),
                "Faulty data"));
        assertThat(course.mean(ada)).isNotEqualTo(mean);
        assertThat(course.score(ada)).isEqualTo("0");
        assertThatThrownBy(() -> send(oldPage)).hasMessageContaining("new data");
        assertThat(new Marks(server.database()).history(oldPage.variantId()).answers())
                .hasSize(1);
    }

    @Test
    void aSeedOnWhichTheProblemFailsIsFollowedByAnother() {
        course.correct(1, "answer(2 m)", "answer(2 m / (x[1] > 42))");
        for (int i = 0; i < 20; i++) {
            assertThat(course.open(server.enrol("Student " + i, "s" + i, Role.STUDENT), 1)
                            .stored())
                    .isNotNull();
        }
    }

    @Test
    void theFirstSeedIsTheOneThatTheFirstReleaseGave() throws GeneralSecurityException {
        StudentItem item = course.studentItem(ada, 1);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(new byte[] {7}, "HmacSHA256"));
        byte[] hash = mac.doFinal(
                "graded[%d, %d, 1]".formatted(ada.id(), item.item().id()).getBytes(UTF_8));
        assertThat(new Seeds(new byte[] {7}).ofVariant(item, 1, 1))
                .isEqualTo(ByteBuffer.wrap(hash).getLong() >>> 1);
    }

    @Test
    void anOverlongAnswerIsRefusedWhole() {
        assertThatThrownBy(() ->
                        course.submit(ada, 1, Map.of("m", "1".repeat(AnswerForm.LONGEST_ANSWER + 1), "sign", "Yes")))
                .isInstanceOf(Refusal.class);
        assertThat(typed()).isEmpty();
    }
}
