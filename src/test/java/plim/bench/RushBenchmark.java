package plim.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import plim.cli.ServerProcess;
import plim.course.Together;
import plim.course.assignments.Assignment;
import plim.course.store.TestDatabase;
import plim.drill.BareServer;
import plim.drill.Cohort;
import plim.drill.Paper;

/**
 * A thousand students submit at a fixed rate, half numbers and half derivations: {@code bench/run RushBenchmark [RATE]
 * [SECONDS] [page]}. With {@code page}, each also loads the page that shows their marks. A time runs from when the
 * request was due, so a server that falls behind cannot slow the arrivals. SERVER_OPTS adds to the server's JVM options.
 */
public final class RushBenchmark {
    private static final int STUDENTS = 1_000;
    private static final int CONNECTIONS = 64;

    private static final List<String> CHAIN = List.of(
            "Var(b) = Var(beta + (X'X)^-1 X'e)", "= (X'X)^-1 X' Var(e) X (X'X)^-1", "= sigma^2 (X'X)^-1 X'X (X'X)^-1");

    private interface Visit {
        boolean succeeds(Wire wire, int serial) throws IOException;
    }

    private record Result(Latencies latencies, double perSecond, double processorMillis) {
        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%.0f a second, %s, %.2f ms of the server's processor each",
                    perSecond,
                    latencies,
                    processorMillis);
        }
    }

    private final int rate;
    private final int seconds;
    private int sent;

    private RushBenchmark(int rate, int seconds) {
        this.rate = rate;
        this.seconds = seconds;
    }

    public static void main(String[] arguments) {
        int rate = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 300;
        int seconds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 60;
        Result rush = new RushBenchmark(rate, seconds).rush(arguments.length > 2);
        System.out.println("rush: " + rush);
        Result bare = new RushBenchmark(rate, Math.min(seconds, 15)).bare();
        System.out.println("bare: " + bare);
        System.out.printf(
                Locale.ROOT,
                "rush over bare: processor %.1f, p50 %.1f, p99 %.1f%n",
                rush.processorMillis() / bare.processorMillis(),
                rush.latencies().millis(0.5) / bare.latencies().millis(0.5),
                rush.latencies().millis(0.99) / bare.latencies().millis(0.99));
    }

    static List<String> serverJvm() {
        return List.of(("-Xmx512m " + System.getenv().getOrDefault("SERVER_OPTS", ""))
                .strip()
                .split("\\s+", -1));
    }

    private Result rush(boolean withPage) {
        try (TestDatabase db = new TestDatabase()) {
            Cohort cohort = new Cohort(db.get(), Clock.systemUTC(), STUDENTS);
            Assignment set = cohort.assign("set", Cohort.ENDLESS, "schooling", "variance");
            List<Paper> papers = new ArrayList<>(cohort.open(set, 0));
            papers.addAll(cohort.open(set, 1));
            db.disconnect();
            Result result;
            try (ServerProcess server = ServerProcess.serve(db, serverJvm(), "--backup-hours", "0")) {
                result = measure(server, (wire, serial) -> {
                    // 1,001 has no factor in common with 2,000, so this visits every paper in turn, alternating kinds.
                    Paper paper = papers.get((int) (1_001L * serial % papers.size()));
                    String token = paper.student().token();
                    return wire.post(paper.path(), token, paper.form(answers(paper, serial))) == 303
                            && (!withPage || wire.get(paper.path(), token) == 200);
                });
                server.terminate();
            }
            long stored = db.get()
                    .read(handle -> handle.select("SELECT COUNT(DISTINCT submission_id) FROM answer WHERE counted")
                            .mapTo(long.class)
                            .one());
            System.out.println(sent + " sent with the warm-up, " + stored + " stored and graded");
            return result;
        }
    }

    /** Two in three are right. */
    private static Map<String, String> answers(Paper paper, int serial) {
        boolean right = serial % 3 > 0;
        if (paper.keys().isEmpty()) {
            String last = right ? "= sigma^2 (X'X)^-1" : "= sigma^2 X'X";
            return Map.of("variance", String.join("\n", CHAIN) + "\n" + last + " # try " + serial);
        }
        return Map.of(
                "b",
                paper.number("b", true, serial),
                "se",
                paper.number("se", right, serial),
                "t",
                paper.number("t", right, serial));
    }

    private Result bare() {
        try (TestDatabase db = new TestDatabase();
                ServerProcess server = new ServerProcess(
                        serverJvm(),
                        BareServer.class,
                        List.of(db.address().engine().name(), db.address().url()))) {
            return measure(server, (wire, serial) -> wire.post("/", "", "answer", "0.0" + serial) == 200);
        }
    }

    /** One connection first warms the server for as long as the run, which leaves a core to the JIT compiler. */
    private Result measure(ServerProcess server, Visit visit) {
        try (Wire wire = new Wire(server.origin())) {
            for (long end = System.nanoTime() + seconds * 1_000_000_000L; System.nanoTime() < end; sent++) {
                visit.succeeds(wire, sent);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Duration before = server.processorTime();
        long start = System.nanoTime();
        Latencies latencies = arrive(server.origin(), rate, rate * seconds, visit);
        return new Result(
                latencies,
                latencies.count() * 1e9 / (System.nanoTime() - start),
                server.processorTime().minus(before).toMillis() / (double) latencies.count());
    }

    private Latencies arrive(String origin, int perSecond, int count, Visit visit) {
        Latencies latencies = new Latencies();
        AtomicInteger next = new AtomicInteger();
        int first = sent;
        long start = System.nanoTime() + 50_000_000;
        Together.run(CONNECTIONS, connection -> {
            try (Wire wire = new Wire(origin)) {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    long due = start + i * 1_000_000_000L / perSecond;
                    Latencies.waitUntil(due);
                    latencies.add(due, visit.succeeds(wire, first + i));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return connection;
        });
        sent += count;
        return latencies;
    }
}
