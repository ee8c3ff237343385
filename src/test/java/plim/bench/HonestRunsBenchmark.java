package plim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import plim.language.Numerals;
import plim.language.Values;
import plim.problem.Problem;
import plim.problem.Variant;
import plim.problem.part.Question;
import plim.problem.part.Status;
import plim.problem.script.Attachments;

/**
 * How often `simulated` fails a student who ran the bootstrap honestly in R or Python, on their own draws: {@code bench/run
 * HonestRunsBenchmark [VARIANTS [RUNS]]}. Answers are typed to four digits. The promise is 1 in 1,000 for each part.
 */
public final class HonestRunsBenchmark {
    private static final Path PROBLEM = Path.of("src/test/resources/examples/random-answers.md");

    private HonestRunsBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 125;
        int runs = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 40;
        Problem problem = Problem.parse(PROBLEM.toString(), Files.readString(PROBLEM), Attachments.NONE);
        List<Variant> variants =
                LongStream.rangeClosed(1, count).mapToObj(problem::draw).toList();
        List<Path> files = new ArrayList<>();
        try {
            for (Variant variant : variants) {
                files.add(Files.writeString(
                        Files.createTempFile("honest", ".csv"),
                        variant.draw().files().get(0).csv()));
            }
            for (List<String> peer : List.of(
                    List.of(Peers.PYTHON, "bench/peers/honest.py"), List.of("Rscript", "bench/peers/honest.R"))) {
                List<String> command = new ArrayList<>(peer);
                command.add(String.valueOf(runs));
                files.forEach(file -> command.add(file.toString()));
                double[] numbers = Peers.figures(command.toArray(String[]::new)).orElseThrow();
                System.out.println(
                        peer.get(1) + ", failures in " + count * runs + " runs: " + failures(variants, runs, numbers));
            }
        } finally {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    private static Map<String, Integer> failures(List<Variant> variants, int runs, double[] numbers) {
        Map<String, Integer> failures = new LinkedHashMap<>();
        int at = 0;
        for (Variant variant : variants) {
            for (int run = 0; run < runs; run++) {
                Map<String, String> answers = new LinkedHashMap<>();
                for (Question question : variant.questions()) {
                    int size = Values.vector(question.keyValue()).length;
                    answers.put(
                            question.part().id(),
                            Arrays.stream(numbers, at, at + size)
                                    .mapToObj(number -> Numerals.significant(number, 4))
                                    .collect(Collectors.joining("\n")));
                    at += size;
                }
                variant.grade(answers)
                        .forEach((part, mark) ->
                                failures.merge(part, mark.status() == Status.CORRECT ? 0 : 1, Integer::sum));
            }
        }
        return failures;
    }
}
