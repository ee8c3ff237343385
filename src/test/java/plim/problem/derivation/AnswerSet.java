package plim.problem.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import plim.problem.Problem;
import plim.problem.Variant;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.script.Attachments;

/** Answers to the course's derivations, written and labelled by a model. But for {@code prose}, it saw only the student's page. */
public record AnswerSet(String name, List<Sample> samples) {
    private static final Path FOLDER = Path.of("src/test/resources/answers");
    private static final Map<String, Variant> VARIANTS = new ConcurrentHashMap<>();

    /** One answer. Its number is its line in the file, from 0. */
    public record Sample(
            int number, String problem, String part, long seed, String style, boolean deservesFullMarks, String text) {
        public Question question() {
            return variant().question(part).orElseThrow();
        }

        public Mark mark() {
            return variant().grade(Map.of(part, text), part::equals).get(part);
        }

        private Variant variant() {
            return VARIANTS.computeIfAbsent(problem + " " + seed, key -> {
                try {
                    return Problem.parse(
                                    problem,
                                    Files.readString(Path.of("assignments", problem)),
                                    Attachments.in(
                                            Path.of("assignments", problem).getParent()))
                            .draw(seed);
                } catch (IOException unreadable) {
                    throw new UncheckedIOException(unreadable);
                }
            });
        }
    }

    public static List<AnswerSet> all() throws IOException {
        List<AnswerSet> sets = new ArrayList<>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.sorted().toList()) {
                sets.add(read(file));
            }
        }
        return sets;
    }

    public static AnswerSet read(Path file) throws IOException {
        List<Sample> samples = new ArrayList<>();
        ObjectMapper json = new ObjectMapper();
        for (String line : Files.readAllLines(file)) {
            JsonNode row = json.readTree(line);
            samples.add(new Sample(
                    samples.size(),
                    row.get("problem").asText(),
                    row.get("part").asText(),
                    row.path("seed").asLong(1),
                    row.get("style").asText(),
                    row.get("full_marks").asBoolean(),
                    row.get("answer").asText()));
        }
        return new AnswerSet(file.getFileName().toString().replace(".jsonl", ""), samples);
    }
}
