package plim.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import plim.drill.FullDiskDrill;
import plim.drill.FullDiskDrill.Kind;

/**
 * Fills a real server's disk: {@code bench/run FullDiskBenchmark [RUNS] [FILLS] [SECONDS] [FOLDER]}. A run restores a
 * database, starts a server, fills the disk so many times for so many seconds, kills the server and opens its file. It
 * is audited after each fill and at the end. The disk is filled by {@code prlimit}, or in fact if FOLDER names a small
 * file system, as from {@code mount -t tmpfs -o size=64m tmpfs FOLDER}. Exits with 1 after any fault.
 */
public final class FullDiskBenchmark {
    private FullDiskBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
        int fills = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3;
        var time = Duration.ofMillis((long) (1_000 * (arguments.length > 2 ? Double.parseDouble(arguments[2]) : 0.3)));
        Kind kind = arguments.length > 3 ? Kind.FULL_FILE_SYSTEM : Kind.FILE_SIZE_LIMIT;
        Path parent = Path.of(arguments.length > 3 ? arguments[3] : System.getProperty("java.io.tmpdir"));
        List<String> faults = new ArrayList<>();
        long acknowledged = 0;
        for (int run = 1; run <= runs; run++) {
            try (var drill = new FullDiskDrill(kind, parent, run)) {
                for (int fill = 0; fill < fills; fill++) {
                    faults.addAll(drill.fillFor(time));
                }
                faults.addAll(drill.killAndReopen());
                acknowledged += drill.acknowledged();
            }
            System.out.printf(
                    "%s, run %d: %d acknowledged so far, %d faults%n", kind, run, acknowledged, faults.size());
        }
        faults.forEach(System.out::println);
        System.exit(faults.isEmpty() ? 0 : 1);
    }
}
