package plim.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Runs the scripts of bench/peers, each of which prints its own figures. */
final class Peers {
    /** Debian's Python is the one that sees python3-statsmodels. */
    static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

    private Peers() {}

    /** The numbers that a command prints, or nothing if it is not installed. Its errors go to ours. */
    static Optional<double[]> figures(String... command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            return process.waitFor() == 0
                    ? Optional.of(Arrays.stream(printed.split("\\s+", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    : Optional.empty();
        } catch (IOException absent) {
            System.err.println(absent.getMessage());
            return Optional.empty();
        }
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
