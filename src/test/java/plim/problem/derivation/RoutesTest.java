package plim.problem.derivation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import plim.problem.Problem;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.part.Status;
import plim.problem.script.Attachments;

/**
 * Each file under {@code chains/} holds a derivation block, or "@" and a problem file, and then answers. An answer
 * begins "--- CREDIT [review]: name [> words of the feedback]". The credits are model-labelled.
 */
class RoutesTest {
    private static final Path FOLDER = Path.of("src/test/resources/chains");
    private static final Pattern CASE = Pattern.compile("(\\S+?)( review)?: ([^>\\n]+)(?:> (.*))?\\n((?s).*)");

    @TestFactory
    List<DynamicTest> everyRouteEarnsItsCredit() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.sorted().toList()) {
                List<String> pieces = List.of(Files.readString(file).split("(?m)^--- ", -1));
                Variant variant = variant(pieces.get(0).strip());
                Question question = variant.questions().get(0);
                tests.add(dynamicTest(
                        file.getFileName() + " is sound", () -> assertEquals(List.of(), question.faults())));
                for (String piece : pieces.subList(1, pieces.size())) {
                    Matcher route = CASE.matcher(piece);
                    assertTrue(route.matches(), piece);
                    tests.add(dynamicTest(file.getFileName() + ": " + route.group(3), () -> check(variant, route)));
                }
            }
        }
        return tests;
    }

    private static Variant variant(String head) throws IOException {
        if (!head.startsWith("@")) {
            return Problems.onePart("derivation", head);
        }
        Path file = FOLDER.resolve(head.substring(1).strip());
        return Problem.parse(file.toString(), Files.readString(file), Attachments.NONE)
                .draw(1);
    }

    private static void check(Variant variant, Matcher route) {
        String id = variant.questions().get(0).part().id();
        Mark mark = variant.grade(Map.of(id, route.group(5))).get(id);
        String feedback = mark.feedback().plain();
        boolean scored = mark.status().isAttempt() && mark.status() != Status.PENDING;
        String outcome = scored
                ? mark.credit().toString().replace(" ", "")
                : mark.status().word();
        assertEquals(
                route.group(1) + (route.group(2) == null ? "" : " review"),
                outcome + (mark.reviewable() ? " review" : ""),
                route.group(3) + ": " + feedback);
        assertTrue(route.group(4) == null || feedback.contains(route.group(4)), feedback);
    }
}
