package plim.bench;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import plim.cli.ServerProcess;
import plim.course.store.TestDatabase;
import plim.drill.BareServer;
import plim.drill.Cohort;
import plim.drill.Paper;

/**
 * A {@link TypingClass} on a server that has just started, half at numbers and half at a derivation: {@code bench/run
 * LoadBenchmark [STUDENTS] [PHASE...] [alone]}. The phase {@code 4x30} is four times the usual pace for 30 seconds. So
 * {@code 1500 1x120 6x30 1x10 1x20} overloads the server, and its last phase shows the state 10 s afterwards. The first
 * phase then runs on bare Javalin, unless {@code alone} is given.
 */
public final class LoadBenchmark {
    private record Phase(double pace, int seconds) {
        static Phase of(String text) {
            if (!text.matches("[\\d.]+x\\d+")) {
                throw new IllegalArgumentException("A phase looks like 1x120, not " + text);
            }
            String[] numbers = text.split("x", -1);
            return new Phase(Double.parseDouble(numbers[0]), Integer.parseInt(numbers[1]));
        }
    }

    private LoadBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int students = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_500;
        List<String> rest =
                new ArrayList<>(List.of(arguments).subList(Math.min(1, arguments.length), arguments.length));
        boolean alone = rest.remove("alone");
        List<Phase> phases = rest.isEmpty()
                ? List.of(new Phase(1, 120))
                : rest.stream().map(Phase::of).toList();
        List<Paper> papers;
        Arrivals.Result plim;
        try (TestDatabase db = new TestDatabase()) {
            papers = papers(new Cohort(db.get(), Clock.systemUTC(), students), students);
            db.disconnect();
            try (ServerProcess server = ServerProcess.serve(db, ServerProcess.measuredJvm(), "--backup-hours", "0");
                    var typing = new TypingClass(server.origin(), papers)) {
                plim = run(server, typing, phases);
                server.terminate();
                printFaults(server);
                long stored = db.get()
                        .read(handle -> handle.select("SELECT COUNT(*) FROM submission")
                                .mapTo(long.class)
                                .one());
                System.out.printf(
                        "%d submissions acknowledged, %d stored; at most %d connections%n",
                        typing.acknowledged(), stored, typing.mostConnections());
            }
        }
        if (!alone) {
            System.out.println("Bare Javalin:");
            System.out.println("plim over bare: " + plim.over(bare(papers, phases.get(0))));
        }
    }

    /** One problem for each of the cohort's first students. */
    static List<Paper> papers(Cohort cohort, int students) {
        var rush = new Rush(cohort, students, "set");
        return IntStream.range(0, students)
                .mapToObj(i -> rush.paper(i < students / 2 ? 2 * i : 2 * (i - students / 2) + 1))
                .toList();
    }

    static void print(Map<String, Latencies> times) {
        times.forEach((kind, latencies) -> System.out.printf("  %-10s %s%n", kind, latencies));
    }

    static void printFaults(ServerProcess server) {
        server.output()
                .lines()
                .filter(line -> line.contains("ERROR") || line.contains("OutOfMemory"))
                .limit(5)
                .forEach(System.out::println);
    }

    /** Returns the result of the first phase. */
    private static Arrivals.Result run(ServerProcess server, TypingClass typing, List<Phase> phases)
            throws IOException {
        List<Arrivals.Result> results = new ArrayList<>();
        for (Phase phase : phases) {
            Duration before = server.processorTime();
            long end = System.nanoTime() + phase.seconds() * 1_000_000_000L;
            Map<String, Latencies> times = typing.work(phase.pace(), () -> System.nanoTime() > end);
            if (results.size() == phases.size() - 1) {
                typing.stop();
            }
            Latencies all = times.getOrDefault("all", new Latencies());
            var result = new Arrivals.Result(
                    all,
                    all.count() / (double) phase.seconds(),
                    server.processorTime().minus(before).toMillis() / (double) all.count());
            results.add(result);
            System.out.printf(Locale.ROOT, "Pace %s for %d s: %s%n", phase.pace(), phase.seconds(), result);
            print(times);
        }
        return results.get(0);
    }

    private static Arrivals.Result bare(List<Paper> papers, Phase phase) throws IOException {
        try (TestDatabase db = new TestDatabase();
                ServerProcess server = new ServerProcess(
                        ServerProcess.measuredJvm(),
                        BareServer.class,
                        List.of(db.address().engine().name(), db.address().url()));
                var typing = new TypingClass(server.origin(), papers)) {
            return run(server, typing, List.of(phase));
        }
    }
}
