package plim.problem.derivation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import plim.derivation.exercise.Exercise;
import plim.derivation.marking.Assessment;
import plim.derivation.marking.Examiner;
import plim.derivation.reading.Working;
import plim.problem.CourseFolder;

/** Padding earns nothing in any derivation of the course. */
class PaddingTest {
    private static final List<String> PADDINGS =
            List.of("@", "@ + 0", "0 + 1 (@)", "@ + (@) - (@)", "(@) I", "2 (@) - (@)", "2 (@) / 2", "@");

    @TestFactory
    List<DynamicTest> thePaddedResultEarnsOnlyItsShareAndThePaddedStartNothing() {
        List<DynamicTest> tests = CourseFolder.bundled().problems().stream()
                .filter(file -> file.text().contains("```derivation"))
                .flatMap(file -> file.parse().draw(1).questions().stream()
                        .filter(DerivationQuestion.class::isInstance)
                        .map(DerivationQuestion.class::cast)
                        .map(question -> dynamicTest(
                                file.name() + " " + question.part().id(), () -> check(question.exercise()))))
                .toList();
        assertFalse(tests.isEmpty());
        return tests;
    }

    private static void check(Exercise exercise) {
        if (exercise.isIdentity() && exercise.equation().isEmpty()) {
            checkIdentity(exercise);
        } else {
            checkRelation(exercise);
        }
    }

    /** Laws and orders do not cancel, so only a zero pads them. */
    private static void checkRelation(Exercise exercise) {
        Exercise.Written result = exercise.finish().first();
        String typed =
                exercise.equation().isPresent() ? result.text() : result.sign().token() + " " + result.text() + " + 0";
        assertTrue(assess(exercise, typed).quarters() <= Assessment.FULL / 2, typed);
    }

    private static void checkIdentity(Exercise exercise) {
        String result = padded(exercise.finish().first().text(), PADDINGS);
        Assessment bare = assess(exercise, result);
        assertEquals(exercise.isSingle() ? Assessment.FULL : Assessment.FULL / 2, bare.quarters(), result);
        exercise.start().ifPresent(start -> {
            // A start can be dear to evaluate, and an answer past the limit of work goes to staff unmarked.
            for (List<String> few : List.of(PADDINGS.subList(0, 3), PADDINGS.subList(4, 6))) {
                assertEquals(0, assess(exercise, padded(start.text(), few)).quarters(), start.text());
            }
            String both = padded(start.text(), PADDINGS.subList(2, 4)) + "\n" + result;
            assertEquals(bare.quarters(), assess(exercise, both).quarters(), both);
        });
    }

    private static String padded(String line, List<String> paddings) {
        return paddings.stream()
                .map(padding -> "= " + padding.replace("@", line))
                .collect(Collectors.joining("\n"));
    }

    private static Assessment assess(Exercise exercise, String typed) {
        Assessment assessment =
                new Examiner(exercise, false).assess(Working.read(typed, exercise.model(), exercise.isSingle()));
        assertEquals(Optional.empty(), assessment.undecided(), typed);
        return assessment;
    }
}
