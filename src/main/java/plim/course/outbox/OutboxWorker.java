package plim.course.outbox;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Refusal;
import plim.course.store.Database;
import plim.course.store.Scheduler;

/**
 * Delivers each message at least once, outside any transaction. A server claims a message before it delivers it, so
 * several servers never deliver one subject at the same time. If that server stops, its claim runs out.
 */
public final class OutboxWorker {
    /** Delivers the messages of one topic. */
    public interface Receiver {
        /**
         * Must return within {@link OutboxWorker#CLAIM}, and may see a message again after a crash.
         *
         * @throws Refusal if trying again is pointless; the message stays, with the reason
         * @throws RetryLater to try again; any other exception does so too, and is logged
         */
        void deliver(OutboxMessage message);

        /** While it is idle, its topic is treated as one without a receiver. */
        default boolean isIdle() {
            return false;
        }
    }

    public static final Duration CLAIM = Duration.ofMinutes(5);

    private static final Logger LOG = LoggerFactory.getLogger(OutboxWorker.class);
    private static final Duration BETWEEN_RUNS = Duration.ofSeconds(10);
    private static final Duration FIRST_WAIT = Duration.ofSeconds(30);
    private static final int MOST_DOUBLINGS = 7;
    private static final Duration KEPT_WITHOUT_RECEIVER = Duration.ofDays(7);
    private static final int MOST_IN_A_RUN = 500;
    private static final String DUE = "topic = ? AND due_at <= ? AND (claimed_until IS NULL OR claimed_until < ?)";
    private static final String CLAIMED = " WHERE topic = ? AND subject = ? AND claim = ?";

    private record Claim(OutboxMessage message, String token, int failures) {}

    private final Database database;
    private final Clock clock;
    private final Map<String, Receiver> receivers;

    /** The receivers are given by topic. */
    public OutboxWorker(Database database, Clock clock, Map<String, Receiver> receivers) {
        this.database = database;
        this.clock = clock;
        this.receivers = Map.copyOf(receivers);
    }

    /** Each topic has its own job, so a slow receiver holds back no other. */
    public List<Scheduler.Job> jobs() {
        List<Scheduler.Job> jobs = new ArrayList<>();
        receivers.forEach((topic, receiver) ->
                jobs.add(new Scheduler.Job("deliver " + topic, BETWEEN_RUNS, () -> deliverDue(topic, receiver))));
        jobs.add(new Scheduler.Job("forget unread messages", Duration.ofDays(1), this::forgetUnread));
        return jobs;
    }

    private void deliverDue(String topic, Receiver receiver) {
        if (receiver.isIdle()) {
            return;
        }
        Instant now = clock.instant();
        List<String> subjects = database.read(handle -> handle.select(
                        "SELECT subject FROM outbox WHERE " + DUE + " ORDER BY due_at LIMIT " + MOST_IN_A_RUN,
                        topic,
                        now,
                        now)
                .mapTo(String.class)
                .list());
        for (String subject : subjects) {
            claim(topic, subject).ifPresent(claim -> deliver(claim, receiver));
        }
    }

    private Optional<Claim> claim(String topic, String subject) {
        String token = UUID.randomUUID().toString();
        Instant now = clock.instant();
        return database.write(handle -> {
            handle.execute(
                    "UPDATE outbox SET claim = ?, claimed_until = ?, replaced = FALSE, unread_since = NULL WHERE subject = ? AND "
                            + DUE,
                    token,
                    now.plus(CLAIM),
                    subject,
                    topic,
                    now,
                    now);
            return handle.select("SELECT course_id, body, failures FROM outbox" + CLAIMED, topic, subject, token)
                    .map((row, context) -> new Claim(
                            new OutboxMessage(topic, subject, row.getObject(1, Long.class), row.getString(2)),
                            token,
                            row.getInt(3)))
                    .findOne();
        });
    }

    private void deliver(Claim claim, Receiver receiver) {
        try {
            receiver.deliver(claim.message());
        } catch (Refusal refusal) {
            fail(claim, refusal.sentence(), null);
            return;
        } catch (RetryLater failure) {
            fail(claim, String.valueOf(failure.getMessage()), nextTry(claim, failure.leastWait()));
            return;
        } catch (RuntimeException e) {
            LOG.error(
                    "A message on '{}' could not be delivered", claim.message().topic(), e);
            fail(claim, "The delivery failed. The server's log has the cause.", nextTry(claim, Duration.ZERO));
            return;
        }
        end(
                claim,
                handle -> handle.execute(
                        "DELETE FROM outbox" + CLAIMED + " AND NOT replaced",
                        claim.message().topic(),
                        claim.message().subject(),
                        claim.token()));
    }

    /** The wait doubles from 30 seconds to about an hour, and there is no last try. */
    private Instant nextTry(Claim claim, Duration leastWait) {
        Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(claim.failures(), MOST_DOUBLINGS));
        return clock.instant().plus(Collections.max(List.of(wait, leastWait)));
    }

    private void fail(Claim claim, String fault, @Nullable Instant nextTry) {
        end(
                claim,
                handle -> handle.createUpdate("UPDATE outbox SET due_at = ?, failures = failures + 1, fault = ?"
                                + CLAIMED + " AND NOT replaced")
                        .bindByType(0, nextTry, Instant.class)
                        .bind(1, fault)
                        .bind(2, claim.message().topic())
                        .bind(3, claim.message().subject())
                        .bind(4, claim.token())
                        .execute());
    }

    /** Writes the outcome and gives up the claim. A message that was replaced meanwhile is then due as it was put. */
    private void end(Claim claim, Consumer<Handle> outcome) {
        database.update(handle -> {
            outcome.accept(handle);
            handle.execute(
                    "UPDATE outbox SET claim = NULL, claimed_until = NULL" + CLAIMED,
                    claim.message().topic(),
                    claim.message().subject(),
                    claim.token());
        });
    }

    /** The week of grace keeps messages through a restart with a receiver left out by mistake. */
    private void forgetUnread() {
        Instant now = clock.instant();
        for (String topic : database.read(handle -> handle.select("SELECT DISTINCT topic FROM outbox")
                .mapTo(String.class)
                .list())) {
            Receiver receiver = receivers.get(topic);
            if (receiver == null || receiver.isIdle()) {
                database.update(handle -> {
                    handle.execute(
                            "DELETE FROM outbox WHERE topic = ? AND unread_since < ?",
                            topic,
                            now.minus(KEPT_WITHOUT_RECEIVER));
                    handle.execute(
                            "UPDATE outbox SET unread_since = ? WHERE topic = ? AND unread_since IS NULL AND due_at <= ?",
                            now,
                            topic,
                            now);
                });
            }
        }
    }
}
