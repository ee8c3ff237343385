package plim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;

class CommandsTest {
    private static final String SCHOOLING = "src/test/resources/examples/schooling.md";

    @TempDir
    Path folder;

    @Test
    void variantsComeInOrderAndEachEqualsItsSeedsOwn() {
        List<JsonNode> batch = Run.plim("variant", SCHOOLING, "--seed", 5, "--count", 40, "--json")
                .objects();

        assertThat(batch.stream().map(variant -> variant.get("seed").asInt()))
                .containsExactlyElementsOf(IntStream.range(5, 45).boxed().toList());
        assertThat(batch.get(30))
                .isEqualTo(Run.plim("variant", SCHOOLING, "--seed", 35, "--json")
                        .objects()
                        .get(0));
        assertThat(batch.get(0).at("/files/wages.csv").asText())
                .startsWith("lwage,educ,exper,near,siblings\n")
                .hasLineCount(1001);
    }

    @Test
    void theKeyThatVariantWritesEarnsFullMarksFromGrade() {
        Run.plim("variant", SCHOOLING, "--seed", 3, "--count", 2, "--out", folder);

        JsonNode graded = Run.plim(
                        "grade", SCHOOLING, "--seed", 4, "--answers", folder.resolve("seed-4/key.json"), "--json")
                .objects()
                .get(0);

        assertThat(folder.resolve("seed-3/wages.csv")).isNotEmptyFile();
        assertThat(graded.get("score").asText()).isEqualTo("5");
        assertThat(graded.get("max").asText()).isEqualTo("5");
        assertThat(graded.at("/parts/b/score").asInt()).isEqualTo(2);
    }

    @Test
    void gradeGivesEachPartsStatusAndPlainFeedback() throws IOException {
        Path answers = Files.writeString(folder.resolve("a.json"), "\uFEFF{\"b\": \"1,234\", \"t\": -99}");

        Run run = Run.plim("grade", SCHOOLING, "--seed", 1, "--answers", answers);

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("b: unreadable, 0 of 2", "Does 1,234 mean", "se: blank", "t: wrong", "Score: 0 of 5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"bee\": \"1\"} | no part \"bee\"",
                "{\"b\": | not valid JSON",
                "[1] | Expected {",
                "{\"b\": 1, \"b\": 2} | Duplicate"
            })
    void aBadAnswerFileIsAFaultOfTheInput(String json, String cause) throws IOException {
        Run run = Run.plim(
                "grade", SCHOOLING, "--seed", 1, "--answers", Files.writeString(folder.resolve("a.json"), json));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("a.json:1:", cause).hasLineCount(1);
    }

    @Test
    void evalGoesOnAfterAnErrorAndThenExitsWithOne() throws IOException {
        Run run = Run.plim("eval", Files.writeString(folder.resolve("s.plim"), "1 < 2\r\n  1 +* 2\r\n1/4\r\n"));

        assertThat(run.out().lines()).containsExactly("1", "0.25");
        assertThat(run.err()).contains("s.plim:2:6: Expected a value");
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "'', 2",
        "nonsense, 2",
        "variant " + SCHOOLING + ", 2",
        "variant " + SCHOOLING + " --seed 1 --count 0, 2",
        "eval absent.plim, 1",
        "eval src, 1",
        "variant pom.xml --seed 1, 1"
    })
    void wrongUsageExitsWithTwoAndBadInputWithOneWithoutAStackTrace(String command, int status) {
        Run run = Run.plim(Arrays.stream(command.split(" "))
                .filter(word -> !word.isEmpty())
                .toArray());

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).isNotBlank().doesNotContain("Exception");
    }

    @Test
    void everyCommandHasHelp() {
        for (Class<?> command : Main.COMMANDS) {
            String name = command.getAnnotation(Command.class).name();
            assertThat(Run.plim(name, "--help").out()).startsWith("Usage: plim " + name);
        }
    }
}
