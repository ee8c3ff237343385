package plim.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Together;
import plim.course.assignments.Assignment;
import plim.course.work.Answer;
import plim.course.work.AnswerForm;
import plim.course.work.History;
import plim.course.work.Receipt;
import plim.course.work.StudentItem;
import plim.language.Pauses;
import plim.problem.part.Status;
import plim.web.TestServer;

class HeavyAnswerTest {
    private static final String LIGHT = """
            Var(b) = Var((X'X)^-1 X'e)
            = (X'X)^-1 X' Var(e) X (X'X)^-1
            = sigma^2 (X'X)^-1""";
    private static final String HEAVY =
            "Var(b) = Var(b) tr(kron(X X', X X' + I)^15) / tr(kron(X X' + I, X X')^15)\n".repeat(30) + LIGHT;

    @RegisterExtension
    final TestServer server = new TestServer();

    private Cohort cohort;
    private StudentItem studentItem;
    private long variantId;

    @BeforeEach
    void open() {
        cohort = new Cohort(server.database(), server.clock(), 1);
        Assignment set = cohort.assign("set", Cohort.ENDLESS, "variance");
        studentItem = StudentItem.graded(
                set, set.items().get(0), cohort.students().get(0).person().id());
        variantId = cohort.coursework()
                .variants()
                .open(studentItem, server.clock().instant())
                .id();
    }

    @Test
    void aHeavyAnswerIsGradedWhileItsStudentCanSaveDrafts() {
        sendHeavyAnswerWhile(() -> cohort.coursework()
                .submissions()
                .saveDraft(studentItem, entry("Var(b) ="), server.clock().instant()));

        assertThat(history().answers()).singleElement().satisfies(answer -> {
            assertThat(answer.typed()).isEqualTo(HEAVY);
            assertThat(answer.mark().status()).isEqualTo(Status.CORRECT);
        });
    }

    @Test
    void aHeavyAnswerDoesNotReplaceALaterOneThatOvertookIt() {
        assertThatThrownBy(() -> sendHeavyAnswerWhile(() -> {
                    server.clock().advance(Duration.ofSeconds(1));
                    send(LIGHT);
                }))
                .hasMessageContaining("You sent other answers");

        assertThat(history().answers()).extracting(Answer::typed).containsExactly(LIGHT);
    }

    @Test
    void aHeavyAnswerThatIsSentTwiceCountsOnce() {
        assertThat(sendHeavyAnswerWhile(() -> send(HEAVY)).repeated()).isTrue();

        assertThat(history().answers()).hasSize(1);
    }

    /** The other request needs the student's lock, and runs on its own thread at the grading's first pause. */
    private Receipt sendHeavyAnswerWhile(Runnable other) {
        var paused = new AtomicBoolean();
        Receipt receipt = Pauses.during(
                () -> {
                    if (!paused.getAndSet(true)) {
                        Together.run(1, thread -> {
                            other.run();
                            return thread;
                        });
                    }
                },
                () -> send(HEAVY));
        assertThat(paused).isTrue();
        return receipt;
    }

    private Receipt send(String typed) {
        return cohort.coursework()
                .submissions()
                .submit(studentItem, entry(typed), server.clock().instant());
    }

    private AnswerForm entry(String typed) {
        return new AnswerForm(variantId, 0, Map.of("variance", typed));
    }

    private History history() {
        return cohort.coursework()
                .studentProblems()
                .open(studentItem, server.clock().instant())
                .history();
    }
}
