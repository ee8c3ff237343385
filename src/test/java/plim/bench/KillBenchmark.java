package plim.bench;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import plim.drill.KillDrill;

/**
 * Kills the real server on H2 at random moments: {@code bench/run KillBenchmark [KILLS] [SEED]}. Every fiftieth kill
 * follows two minutes of writing. Exits with 1 at the first fault.
 */
public final class KillBenchmark {
    private static final int KILLS_TO_A_DATABASE = 25;

    private KillBenchmark() {}

    public static void main(String[] arguments) {
        int kills = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
        Random random = new Random(arguments.length > 1 ? Long.parseLong(arguments[1]) : 1);
        long acknowledged = 0;
        List<String> faults = List.of();
        int kill = 0;
        while (kill < kills && faults.isEmpty()) {
            try (KillDrill drill = new KillDrill(KillDrill::realServer, 400, random.nextLong())) {
                do {
                    kill++;
                    Duration writing =
                            kill % 50 == 20 ? Duration.ofMinutes(2) : Duration.ofMillis(random.nextInt(3_000));
                    faults = drill.killAfter(writing);
                    System.out.printf(
                            "kill %d after %d ms: %d acknowledged so far, %d faults%n",
                            kill, writing.toMillis(), acknowledged + drill.acknowledged(), faults.size());
                } while (kill < kills && kill % KILLS_TO_A_DATABASE != 0 && faults.isEmpty());
                acknowledged += drill.acknowledged();
            }
        }
        faults.forEach(System.out::println);
        System.exit(faults.isEmpty() ? 0 : 1);
    }
}
