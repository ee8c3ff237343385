package plim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A script whose first line names its data and whose lines say, after {@code #>}, what they must give: a value, to 1e-8
 * of its size or to what follows {@code ~}, or {@code error WORD}. It runs through {@code plim eval}.
 */
public final class ReferenceScript {
    private static final Pattern EXPECTED = Pattern.compile(".*#> (?:error (.+)|(\\S+)(?: ~(\\S+))?)\\s*");

    private ReferenceScript() {}

    /** A test for each expected result of each script in a folder. */
    public static Stream<DynamicTest> inFolder(Path folder) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path script : files.filter(file -> file.toString().endsWith(".plim"))
                    .sorted()
                    .toList()) {
                tests.addAll(cases(script));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    private static List<DynamicTest> cases(Path script) throws IOException {
        List<String> lines = Files.readAllLines(script);
        Run run = lines.get(0).startsWith("# data:")
                ? Run.plim(
                        "eval",
                        "--json",
                        "--data",
                        script.resolveSibling(
                                lines.get(0).substring("# data:".length()).strip()),
                        script)
                : Run.plim("eval", "--json", script);
        Map<Integer, JsonNode> results = run.objects().stream()
                .collect(Collectors.toMap(result -> result.get("line").asInt(), result -> result));
        List<DynamicTest> tests = new ArrayList<>();
        for (int number = 1; number <= lines.size(); number++) {
            Matcher expected = EXPECTED.matcher(lines.get(number - 1));
            JsonNode result = results.get(number);
            String name = script.getFileName() + ":" + number + " "
                    + lines.get(number - 1).replaceAll("\\s+", " ");
            if (expected.matches()) {
                tests.add(DynamicTest.dynamicTest(name, () -> {
                    assertThat(result).as(name + " " + run.err()).isNotNull();
                    check(result, expected, script);
                }));
            } else if (result != null && result.has("error")) {
                tests.add(DynamicTest.dynamicTest(
                        name, () -> assertThat(result.get("error")).as(name).isNull()));
            }
        }
        return tests;
    }

    private static void check(JsonNode result, Matcher expected, Path script) {
        if (expected.group(1) != null) {
            assertThat(result.path("error").asText().replace(script.toString(), ""))
                    .as("%s", result)
                    .contains(expected.group(1).strip());
            return;
        }
        double value = Double.parseDouble(expected.group(2));
        double share = expected.group(3) == null ? 1e-8 : Double.parseDouble(expected.group(3));
        assertThat(result.path("value").isNumber()).as("%s", result).isTrue();
        assertThat(result.get("value").asDouble())
                .as(expected.group())
                .isCloseTo(value, within(share * Math.abs(value)));
    }
}
