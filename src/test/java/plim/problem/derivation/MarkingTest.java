package plim.problem.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.derivation.AnswerSet.Sample;
import plim.problem.part.Mark;
import plim.problem.part.Status;

class MarkingTest {
    private static final String THREE_LINES = """
            Var(b) = Var((X'X)^-1 X'e)
            = (X'X)^-1 X' Var(e) X (X'X)^-1
            = sigma^2 (X'X)^-1
            """;

    private final Variant variant = Problems.onePart("derivation", """
            sizes(k < n)
            X = matrix(n, k)
            sigma = positive()
            e = noise(n, variance = sigma^2 I)
            b = (X'X)^-1 X'e
            start(Var(b))
            milestone((X'X)^-1 X' Var(e) X (X'X)^-1, "Move the fixed matrices out.")
            finish(sigma^2 (X'X)^-1)
            mistake((X'X)^-1 X' Var(e) X' (X'X)^-1, "The right factor is transposed.")""");

    private Mark cutOff(String typed) {
        String id = variant.questions().get(0).part().id();
        return variant.grade(Map.of(id, typed), id::equals, true).get(id);
    }

    private static Mark inCourse(String problem, String part, String typed) {
        return new Sample(0, problem, part, 1, "", false, typed).mark();
    }

    @ParameterizedTest
    @ValueSource(strings = {"= (", "= sigma", "= sigma^", "= \\frac{sigma^2}{", "and so Var(b) = sig"})
    void linesBeforeTheOneThatAnExamCutsOffAreMarked(String last) {
        assertThat(cutOff(THREE_LINES + last).status()).isEqualTo(Status.CORRECT);
    }

    @Test
    void unfinishedWorkThatAnExamCutsOffKeepsItsCreditAndCanBeReviewed() {
        Mark mark = cutOff("Var(b) = (X'X)^-1 X' Var(e) X (X'X)^-1 = sigma^2 (X'");
        assertThat(mark.credit()).isEqualTo(BigFraction.ONE_HALF);
        assertThat(mark.reviewable()).isTrue();
    }

    @Test
    void aSlipBeforeTheCutStillCounts() {
        assertThat(cutOff("Var(e) = I\n" + THREE_LINES + "= (").credit()).isEqualTo(BigFraction.ONE_HALF);
    }

    @Test
    void aMistakeWhoseSizesClashGetsItsMessageAndCostsNoAttempt() {
        Mark mark = Problems.mark(variant, "Var(b) = (X^T X)^{-1} X^T Var[e] X^T (X'X)^-1");
        assertThat(mark.status()).isEqualTo(Status.UNREADABLE);
        assertThat(mark.feedback().plain()).contains("The right factor is transposed.", "cannot be multiplied");
    }

    @Test
    void copyingAResultThatThePromptStatesEarnsNothing() {
        assertThat(inCourse("02-least-squares/aid-and-growth.md", "twice", "PP = P")
                        .credit())
                .isEqualTo(BigFraction.ZERO);
        assertThat(inCourse("02-least-squares/aid-and-growth.md", "total", "tr(P) = k")
                        .credit())
                .isEqualTo(BigFraction.ONE_HALF);
    }

    @Test
    void feedbackNamesTheGapAndNeverAsksForWhatWasJustDone() {
        assertThat(Problems.mark(variant, "Var(b)\n= Var(-b)\n= sigma^2 (X'X)^-1")
                        .feedback()
                        .plain())
                .contains("Show how line 2 gives line 3.");
        assertThat(Problems.mark(variant, "Var(b) = (X'X)^-1 X' E[e e'] X (X'X)^-1")
                        .feedback()
                        .plain())
                .contains("not finished")
                .doesNotContain("Move the fixed matrices");
    }

    @Test
    void theExplanationShowsEachPass() {
        assertThat(variant.questions()
                        .get(0)
                        .explain("Since X is fixed, Var(b) = sigma^2 X'X.")
                        .plain())
                .containsSubsequence("Read", "Since", "Checked", "is false", "Argument", "Mark", "0/4");
    }

    @Test
    void moreSoundLinesNeverEarnLessAndAFalseOneLeavesHalfAtMost() throws IOException {
        List<Sample> right = AnswerSet.all().stream()
                .flatMap(set -> set.samples().stream())
                .filter(sample -> sample.style().equals("textbook")
                        && sample.text().lines().count() > 2)
                .toList();
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            Sample sample = right.get(random.nextInt(right.size()));
            List<String> lines = sample.text().lines().toList();
            BigFraction earned = BigFraction.ZERO;
            for (int count = 1; count <= lines.size(); count++) {
                Mark mark = inCourse(sample.problem(), sample.part(), String.join("\n", lines.subList(0, count)));
                if (mark.status().isAttempt()) {
                    assertThat(mark.credit())
                            .as("%d lines of %s", count, sample)
                            .isGreaterThanOrEqualTo(earned);
                    earned = mark.credit();
                }
            }
            assertThat(inCourse(sample.problem(), sample.part(), "1 + 1 = 3\n" + sample.text())
                            .credit())
                    .isLessThanOrEqualTo(BigFraction.ONE_HALF);
        }
    }
}
