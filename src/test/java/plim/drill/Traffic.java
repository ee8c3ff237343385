package plim.drill;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import plim.course.Together;

/** Students who submit the schooling problem as fast as they are answered, and send again whatever got no reply. */
final class Traffic {
    static final int CLIENTS = 8;

    /** Answers to the parts b and se, worth 2 points and 1. */
    record Sent(String b, String se, int points) {}

    /** What one student sent, in order. All were acknowledged, except perhaps the last. */
    static final class Log {
        final Paper paper;
        final List<Sent> sent = new ArrayList<>();
        int acknowledged;

        Log(Paper paper) {
            this.paper = paper;
        }
    }

    private final List<Log> logs;
    private final Random random;
    private final AtomicInteger acknowledged = new AtomicInteger();
    private final AtomicInteger refused = new AtomicInteger();
    private final String padding;

    Traffic(List<Paper> papers, long seed) {
        this(papers, seed, 0);
    }

    /** Each submission also has an unreadable third answer of so many characters, which is stored and earns nothing. */
    Traffic(List<Paper> papers, long seed, int padding) {
        this.padding = "?".repeat(padding);
        this.logs = papers.stream().map(Log::new).toList();
        this.random = new Random(seed);
    }

    List<Log> logs() {
        return logs;
    }

    int answersInASubmission() {
        return padding.isEmpty() ? 2 : 3;
    }

    int acknowledged() {
        return acknowledged.get();
    }

    /** Submits to servers at random. The event starts once some submissions are in, and its end ends the traffic. */
    void during(List<String> origins, Event event) {
        AtomicBoolean over = new AtomicBoolean();
        CountDownLatch flowing = new CountDownLatch(CLIENTS);
        Together.run(CLIENTS + 1, client -> {
            if (client == CLIENTS) {
                try {
                    if (!flowing.await(2, TimeUnit.MINUTES)) {
                        throw new AssertionError("No submissions were acknowledged");
                    }
                    event.happen();
                } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                } finally {
                    over.set(true);
                }
            }
            while (!over.get()) {
                Log log = logs.get(random.nextInt(logs.size() / CLIENTS) * CLIENTS + client);
                if (submit(log, origins.get(random.nextInt(origins.size())))) {
                    flowing.countDown();
                }
            }
            return client;
        });
    }

    /** Waits until so many more submissions have been acknowledged. */
    void await(int more) throws InterruptedException {
        await(acknowledged, more, "Submissions have stopped");
    }

    /** Waits until a submission gets "Not saved". */
    void awaitRefusal() throws InterruptedException {
        await(refused, 1, "No submission was refused");
    }

    private static void await(AtomicInteger count, int more, String failure) throws InterruptedException {
        int goal = count.get() + more;
        for (int waits = 0; count.get() < goal; waits++) {
            if (waits == 12_000) {
                throw new AssertionError(failure);
            }
            Thread.sleep(10);
        }
    }

    interface Event {
        void happen() throws InterruptedException;
    }

    private boolean submit(Log log, String origin) {
        if (log.acknowledged == log.sent.size()) {
            boolean b = random.nextBoolean();
            boolean se = random.nextBoolean();
            int serial = log.sent.size();
            log.sent.add(new Sent(
                    log.paper.number("b", b, serial), log.paper.number("se", se, serial), (b ? 2 : 0) + (se ? 1 : 0)));
        }
        Sent last = log.sent.get(log.acknowledged);
        var answers = new HashMap<>(Map.of("b", last.b(), "se", last.se()));
        if (!padding.isEmpty()) {
            answers.put("t", padding + log.acknowledged);
        }
        try {
            int status = log.paper.submit(origin, answers).status();
            if (status == 503) {
                refused.incrementAndGet();
            }
            if (status != 303) {
                return false;
            }
        } catch (UncheckedIOException noReply) {
            return false;
        }
        log.acknowledged++;
        acknowledged.incrementAndGet();
        return true;
    }
}
