package plim.problem.derivation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import plim.derivation.chain.Assessment;
import plim.derivation.chain.Exercise;
import plim.derivation.chain.Working;
import plim.problem.CourseFolder;

/** Padding earns nothing in any derivation of the course. */
class PaddingTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```derivation (\\w+)\\n(.*?)^```");
    private static final List<String> PADDINGS =
            List.of("@", "@ + 0", "0 + 1 (@)", "@ + (@) - (@)", "(@) I", "2 (@) - (@)", "2 (@) / 2", "@");

    @TestFactory
    List<DynamicTest> thePaddedResultEarnsOnlyItsShareAndThePaddedStartNothing() {
        List<DynamicTest> tests = CourseFolder.bundled().problems().stream()
                .flatMap(file -> BLOCK.matcher(file.text())
                        .results()
                        .map(block -> dynamicTest(
                                file.name() + " " + block.group(1), () -> check(Exercise.read(block.group(2), 1)))))
                .toList();
        assertFalse(tests.isEmpty());
        return tests;
    }

    private static void check(Exercise exercise) {
        String result = exercise.finish().first().text();
        Assessment bare = assess(exercise, Stream.of(result));
        assertEquals(bare.possible(), bare.earned() * (exercise.milestones().size() + 1), result);
        exercise.start().ifPresent(start -> {
            assertEquals(0, assess(exercise, Stream.of(start.text())).earned(), start.text());
            assertEquals(
                    bare.earned(),
                    assess(exercise, Stream.of(start.text(), result)).earned(),
                    result);
        });
    }

    private static Assessment assess(Exercise exercise, Stream<String> lines) {
        String typed = lines.flatMap(line -> PADDINGS.stream().map(padding -> "= " + padding.replace("@", line)))
                .collect(Collectors.joining("\n"));
        return Assessment.of(exercise, Working.read(typed, exercise.model()));
    }
}
