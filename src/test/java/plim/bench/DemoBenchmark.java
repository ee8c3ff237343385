package plim.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import plim.web.Client;

/**
 * Starts the built jar's demo on a 256 MB heap, and times its first page, its first problem and its class's work. Then
 * the student opens every problem that is open to her, and its data: {@code bench/run DemoBenchmark}.
 */
public final class DemoBenchmark {
    private static final String READY = "plim is serving at ";

    private final long start = System.nanoTime();

    private DemoBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var benchmark = new DemoBenchmark();
        Process demo = new ProcessBuilder(
                        java,
                        "-Xmx256m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-jar",
                        "target/plim.jar",
                        "demo",
                        "--port",
                        "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            benchmark.visit(demo.inputReader(UTF_8));
            System.out.printf(
                    Locale.ROOT,
                    "processor time of the server: %.1f s%n",
                    demo.info().totalCpuDuration().orElseThrow().toMillis() / 1e3);
        } finally {
            demo.destroy();
        }
    }

    private void visit(BufferedReader output) throws IOException {
        var student = new Client(await(output, READY).substring(READY.length()));
        page(student, "/");
        report("first page");
        String home = student.post("/demo/sign-in", "role", "STUDENT").location();
        List<String> assignments = links(student, home, ".entries a");
        page(student, links(student, assignments.get(0), ".entries a").get(0));
        report("first problem");
        await(output, "The fictional class");
        report("class's work in");

        int problems = 0;
        for (String assignment : assignments) {
            student.post(assignment + "/start");
            for (String problem : links(student, assignment, ".entries a[href*=/problems/]")) {
                links(student, problem, "a[download]").forEach(file -> page(student, file));
                problems++;
            }
        }
        report(problems + " problems of " + assignments.size() + " assignments opened");
    }

    private static List<String> links(Client client, String path, String selector) {
        return page(client, path).html().select(selector).eachAttr("href");
    }

    private static Client.Reply page(Client client, String path) {
        Client.Reply reply = client.follow(client.get(path));
        if (reply.status() != 200) {
            throw new IllegalStateException(path + " answered " + reply.status());
        }
        return reply;
    }

    private static String await(BufferedReader output, String words) throws IOException {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith(words)) {
                return line;
            }
        }
        throw new IllegalStateException("The demo ended before it said: " + words);
    }

    private void report(String event) {
        System.out.printf(Locale.ROOT, "%s: %.1f s%n", event, (System.nanoTime() - start) / 1e9);
    }
}
