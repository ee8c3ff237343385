package plim.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Variants of the schooling problem per second, beside statsmodels and R: {@code bench/run VariantBenchmark [COUNT
 * [ROUNDS]]}. plim is timed from launch to exit, and the peers after their start-up. Rounds alternate, and the median
 * is reported. Needs Linux's taskset.
 */
public final class VariantBenchmark {
    private static final String PROBLEM = "src/test/resources/examples/schooling.md";
    private static final String SMALL_HEAP = "-Xmx32m";

    private VariantBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20_000;
        int rounds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3;
        // The first launch may build the jar.
        perSecond(plim(1, false), 1);
        Map<String, List<Double>> rates = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (Map.Entry<String, Double> rate : round(count).entrySet()) {
                rates.computeIfAbsent(rate.getKey(), name -> new ArrayList<>()).add(rate.getValue());
            }
        }
        double peer = Peers.median(rates.get("statsmodels, one core"));
        System.out.printf(
                Locale.ROOT, "%-24s %12s %18s %20s%n", "", "variants/s", "slowest to best", "times statsmodels");
        rates.forEach((name, all) -> System.out.printf(
                Locale.ROOT,
                "%-24s %12.0f %9.0f to %5.0f %20.1f%n",
                name,
                Peers.median(all),
                Collections.min(all),
                Collections.max(all),
                Peers.median(all) / peer));

        ProcessBuilder cramped = plim(count, false);
        cramped.environment().put("JAVA_OPTS", SMALL_HEAP);
        boolean same = checksum(plim(count, true)) == checksum(cramped);
        System.out.println("The output on all cores with " + SMALL_HEAP + (same ? " equals" : " DIFFERS FROM")
                + " that on one core.");
        System.exit(same ? 0 : 1);
    }

    private static Map<String, Double> round(int count) throws IOException, InterruptedException {
        Map<String, Double> rates = new LinkedHashMap<>();
        rates.put("plim, one core", perSecond(plim(count, true), count));
        rates.put(
                "plim, " + Runtime.getRuntime().availableProcessors() + " cores", perSecond(plim(count, false), count));
        rates.put("statsmodels, one core", peer(Peers.PYTHON, "schooling.py", count / 10));
        rates.put("R, one core", peer("Rscript", "schooling.R", count / 100));
        return rates;
    }

    private static double peer(String interpreter, String script, int count) throws InterruptedException {
        return Peers.figures(
                        "taskset", "-c", "0", interpreter, "bench/peers/" + script, String.valueOf(Math.max(1, count)))
                .map(figures -> figures[0])
                .orElse(Double.NaN);
    }

    private static ProcessBuilder plim(int count, boolean pinned) {
        List<String> command = new ArrayList<>(pinned ? List.of("taskset", "-c", "0") : List.of());
        command.addAll(
                List.of("./plim", "variant", PROBLEM, "--seed", "1", "--count", String.valueOf(count), "--json"));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private static double perSecond(ProcessBuilder plim, int count) throws IOException, InterruptedException {
        long start = System.nanoTime();
        requireSuccess(plim.redirectOutput(ProcessBuilder.Redirect.DISCARD).start());
        return count / ((double) (System.nanoTime() - start) / 1e9);
    }

    private static long checksum(ProcessBuilder plim) throws IOException, InterruptedException {
        Process process = plim.start();
        CRC32 checksum = new CRC32();
        try (InputStream output = new CheckedInputStream(process.getInputStream(), checksum)) {
            output.transferTo(OutputStream.nullOutputStream());
        }
        requireSuccess(process);
        return checksum.getValue();
    }

    private static void requireSuccess(Process process) throws InterruptedException {
        if (process.waitFor() != 0) {
            throw new IllegalStateException("plim ended with status " + process.exitValue());
        }
    }
}
