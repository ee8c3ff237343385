package plim.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The shipped course against the syllabus. {@code PLIM_RENEW_DOCS=1} rewrites the table in docs/course.md. */
class SyllabusTest {
    private static final Path PAGE = Path.of("docs/course.md");
    private static final String TABLE = "## Topics\n";
    private static final CourseFolder COURSE = CourseFolder.bundled();
    private static final List<Entry> HOMEWORK = COURSE.problems().stream()
            .filter(file -> Character.isDigit(file.name().charAt(0)))
            .map(Entry::of)
            .toList();

    /** The kinds are letters: Numbers, Derivation, Proof, Simulation and Choice. */
    record Topic(int set, String name, String kinds) {}

    /** A problem, with a letter for each of its parts. */
    private record Entry(String name, Problem problem, String kinds) {
        static Entry of(ProblemFile file) {
            Problem problem = file.parse();
            String kinds = problem.parts().stream()
                    .map(part -> switch (part.kind()) {
                        case "number", "matrix", "interval" -> "N";
                        default -> part.kind().substring(0, 1).toUpperCase(Locale.ROOT);
                    })
                    .collect(Collectors.joining());
            return new Entry(file.name(), problem, kinds + (file.text().contains("simulated(") ? "S" : ""));
        }
    }

    static List<Topic> syllabus() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/syllabus.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Topic(Integer.parseInt(cells[0]), cells[1], cells[2]))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("syllabus")
    void eachTopicHasPartsOfEveryKindThatItAsksFor(Topic topic) {
        String offered = covering(topic).map(Entry::kinds).collect(Collectors.joining());

        assertThat(offered).contains(topic.kinds().split("", topic.kinds().length()));
    }

    @Test
    void everyProblemIsSetHasASolutionAndNamesOnlyTopicsOfTheSyllabus() throws IOException {
        List<String> topics = syllabus().stream().map(Topic::name).toList();
        List<String> set = COURSE.sets().stream()
                .flatMap(each -> each.slots().stream())
                .flatMap(slot -> slot.problems().stream())
                .toList();

        assertThat(COURSE.problems()).allSatisfy(file -> {
            assertThat(set).containsOnlyOnce(file.name());
            assertThat(file.text()).as(file.name()).contains("```solution");
            assertThat(file.parse().topics()).as(file.name()).isNotEmpty().isSubsetOf(topics);
        });
    }

    @Test
    void theDocsListWhichProblemCoversWhichTopic() throws IOException {
        StringBuilder table = new StringBuilder(TABLE)
                .append("\n")
                .append(counts())
                .append("\n\n| Set | Topic | Work | Problems |\n|--:|---|---|---|\n");
        for (Topic topic : syllabus()) {
            String links = covering(topic)
                    .map(entry -> "[" + entry.problem().title() + "](../assignments/" + entry.name() + ".md)")
                    .collect(Collectors.joining("; "));
            table.append("| " + topic.set() + " | `" + topic.name() + "` | " + topic.kinds() + " | " + links + " |\n");
        }
        String page = Files.readString(PAGE);
        String current = page.substring(0, page.indexOf(TABLE)) + table;
        if (System.getenv("PLIM_RENEW_DOCS") != null) {
            Files.writeString(PAGE, current);
        }

        assertThat(Files.readString(PAGE))
                .as("stale: run this test with PLIM_RENEW_DOCS=1")
                .isEqualTo(current);
    }

    private static String counts() {
        String kinds = HOMEWORK.stream().map(Entry::kinds).collect(Collectors.joining());
        Function<Character, Long> count =
                letter -> kinds.chars().filter(kind -> kind == letter).count();
        return "The sets have " + HOMEWORK.size() + " problems, with " + count.apply('N') + " numeric parts (N), "
                + count.apply('D') + " derivations (D), "
                + count.apply('P') + " proofs (P), " + count.apply('C') + " choices (C)\nand " + count.apply('T')
                + " written answers. In " + count.apply('S')
                + " of them the student runs a simulation (S). The exams have "
                + (COURSE.problems().size() - HOMEWORK.size()) + " more problems.";
    }

    private static Stream<Entry> covering(Topic topic) {
        return HOMEWORK.stream().filter(entry -> entry.problem().topics().contains(topic.name()));
    }
}
