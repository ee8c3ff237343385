package plim.problem.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import plim.problem.derivation.AnswerSet.Sample;
import plim.problem.part.Status;

/** Holds each set of model-written answers to the rates that the docs promise. */
class AnswerSetsTest {
    @TestFactory
    List<DynamicTest> rightAnswersGetFullMarksAndOthersDoNot() throws IOException {
        return AnswerSet.all().stream()
                .map(set -> dynamicTest(set.name(), () -> check(set.samples())))
                .toList();
    }

    private static void check(List<Sample> samples) {
        Map<Sample, Status> marked = samples.stream()
                .collect(Collectors.toMap(
                        Function.identity(), sample -> sample.mark().status()));
        List<Sample> right = samples.stream().filter(Sample::deservesFullMarks).toList();
        List<Sample> others =
                samples.stream().filter(sample -> !sample.deservesFullMarks()).toList();

        atMost(
                0.05,
                right,
                right.stream()
                        .filter(sample -> marked.get(sample) != Status.CORRECT)
                        .toList());
        right.stream()
                .collect(Collectors.groupingBy(Sample::style))
                .values()
                .forEach(style -> atMost(
                        0.10,
                        style,
                        style.stream()
                                .filter(sample -> marked.get(sample) != Status.CORRECT)
                                .toList()));
        List<Sample> overpaid = others.stream()
                .filter(sample -> marked.get(sample) == Status.CORRECT)
                .toList();
        atMost(0.03, others, overpaid);
        assertThat(overpaid).noneMatch(sample -> sample.style().equals("wrong"));
        atMost(
                0.15,
                others,
                others.stream()
                        .filter(sample -> marked.get(sample) == Status.PENDING)
                        .toList());
    }

    private static void atMost(double share, List<Sample> all, List<Sample> missed) {
        assertThat(missed).hasSizeLessThanOrEqualTo((int) (share * all.size()));
    }
}
