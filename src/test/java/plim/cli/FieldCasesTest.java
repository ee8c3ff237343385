package plim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small inputs of the kinds that people really bring, one to a folder. In each, {@code case.json} has the arguments to
 * {@code run} and what we {@code want}. The output must {@code match} one regular expression, and not the one to
 * {@code reject}.
 */
class FieldCasesTest {
    private static final Path CASES = Path.of("src/test/resources/field");

    static List<String> cases() throws IOException {
        try (Stream<Path> folders = Files.list(CASES)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theOutcomeIsWhatItsOwnerWants(String name) throws IOException {
        Path folder = CASES.resolve(name);
        JsonNode expected =
                new ObjectMapper().readTree(folder.resolve("case.json").toFile());
        List<String> arguments = new ArrayList<>();
        for (JsonNode node : expected.get("run")) {
            String argument = node.asText().replace("$COURSE", "assignments");
            arguments.add(
                    Files.exists(folder.resolve(argument))
                            ? folder.resolve(argument).toString()
                            : argument);
        }

        Run run = Run.plim(arguments.toArray());

        // The folder's name must not be what matches.
        String output = (run.out() + run.err()).replace(folder.toString(), "");
        assertThat(output)
                .as(expected.get("want").asText())
                .containsPattern(expected.get("match").asText());
        if (expected.has("reject")) {
            assertThat(output)
                    .as(expected.get("want").asText())
                    .doesNotContainPattern(expected.get("reject").asText());
        }
    }
}
