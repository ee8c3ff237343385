package plim.course.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.Together;
import plim.course.assignments.Policy;
import plim.course.work.TestCourse;
import plim.web.TestServer;

class OutboxTest {
    private static final OutboxMessage HELLO = new OutboxMessage("mail", "greeting", 1L, "Hello");

    @RegisterExtension
    final TestServer server = new TestServer();

    private final List<String> delivered = new CopyOnWriteArrayList<>();

    private Outbox outbox() {
        return new Outbox(server.database());
    }

    /** One run of a server's jobs, without the scheduler that would keep two servers from running them together. */
    private void work(OutboxWorker.Receiver receiver) {
        new OutboxWorker(server.database(), server.clock(), Map.of("mail", receiver))
                .jobs()
                .get(0)
                .work()
                .run();
    }

    private void workWell() {
        work(message -> delivered.add(message.body()));
    }

    @Test
    void aMessageExistsOnlyIfItsTransactionCommits() {
        assertThatThrownBy(() -> server.database().update(handle -> {
                    outbox().put(HELLO);
                    throw new Refusal("No.");
                }))
                .isInstanceOf(Refusal.class);
        workWell();
        assertThat(delivered).isEmpty();
        outbox().put(HELLO);
        workWell();
        workWell();
        assertThat(delivered).containsExactly("Hello");
    }

    @Test
    void aFailureWaitsLongerEachTimeAndAtLeastAsLongAsTheReceiverAsks() {
        outbox().put(HELLO);
        List<Long> tries = new ArrayList<>();
        for (long second = 0; second <= 420; second += 30) {
            long now = second;
            work(message -> {
                tries.add(now);
                throw new RetryLater("It is busy.", Duration.ofSeconds(now == 90 ? 300 : 0));
            });
            server.clock().advance(Duration.ofSeconds(30));
        }
        assertThat(tries).containsExactly(0L, 30L, 90L, 390L);
        assertThat(outbox().undelivered(1, "mail"))
                .containsExactly(new Outbox.Undelivered(HELLO, false, 4, "It is busy."));
    }

    @Test
    void aRefusedMessageStaysWithItsReasonUntilItIsPutAgain() {
        outbox().put(HELLO);
        work(message -> {
            throw new Refusal("No such address.");
        });
        server.clock().advance(Duration.ofDays(2));
        workWell();
        assertThat(outbox().undelivered(1, "mail"))
                .containsExactly(new Outbox.Undelivered(HELLO, true, 1, "No such address."));
        outbox().put(HELLO);
        workWell();
        assertThat(delivered).containsExactly("Hello");
    }

    @Test
    void aMessageThatComesDuringADeliveryOfItsSubjectFollowsIt() {
        outbox().put(HELLO);
        work(message -> {
            outbox().put(new OutboxMessage("mail", "greeting", 1L, "Goodbye"));
            workWell();
            delivered.add(message.body());
        });
        workWell();
        assertThat(delivered).containsExactly("Hello", "Goodbye");
    }

    @Test
    void anotherServerTakesOverFromOneThatStoppedDuringADelivery() {
        outbox().put(HELLO);
        assertThatThrownBy(() -> work(message -> {
                    throw new InternalError("Stands for a kill");
                }))
                .isInstanceOf(InternalError.class);
        workWell();
        assertThat(delivered).isEmpty();
        server.clock().advance(OutboxWorker.CLAIM.plusSeconds(1));
        workWell();
        assertThat(delivered).containsExactly("Hello");
    }

    @Test
    void racingServersDeliverEachMessageOnce() {
        List<String> bodies =
                IntStream.range(0, 30).mapToObj(i -> "Number " + i).toList();
        server.database()
                .update(handle -> bodies.forEach(body -> outbox().put(new OutboxMessage("mail", body, null, body))));
        Together.run(4, i -> {
            workWell();
            return i;
        });
        assertThat(delivered).containsExactlyInAnyOrderElementsOf(bodies);
    }

    @Test
    void aStudentsSubmissionsLeaveOneMessageWhichGoesIfNothingReceivesIt() {
        var course = new TestCourse(server, Policy.HOMEWORK);
        Person ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        course.submit(ada, 1, Map.of("sign", "Yes"));
        course.submit(ada, 1, Map.of("m", "" + course.mean(ada)));
        server.runJobs();
        assertThat(outbox().undelivered(server.course().id(), OutboxMessage.SCORE))
                .extracting(each -> each.message().subject())
                .containsExactly("a" + course.assignment().id() + "/" + ada.id());
        server.clock().advance(Duration.ofDays(8));
        server.runJobs();
        assertThat(outbox().undelivered(server.course().id(), OutboxMessage.SCORE))
                .isEmpty();
    }
}
