package plim.problem.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plim.language.Numerals;
import plim.language.Values;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.part.Mark;
import plim.problem.part.Status;

class IntervalPartTest {
    private final Variant rays = Problems.onePart("interval", "answer([[-inf, -3.2], [1.1, inf]])");
    private final Variant bounded =
            Problems.onePart("interval", "answer([-0.12346, 0.56781])\nmistake([0, 1], \"Too wide.\")");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(-inf, -3.2] U [1.1, inf)", "[1.1,+Inf)u(-Inf,-3.2]", "(−∞, −3.2] ∪ [1.1, ∞)",
                        "$(-\\infty, -3.2] \\cup [1.1, \\infty)$",
                "(-Infinity, -3.2] union [1.1, Infinity)", "]-oo; -3,2] U [1,1; +oo[", "(-inf, -3.2) or (1.1, inf).",
                        "(-inf, -16/5], [1.1, 9] [4, inf)",
                "[[-inf, -3.2], [1.1, inf]]"
            })
    void aUnionIsReadAsPeopleAndProgramsWriteIt(String typed) {
        assertThat(Problems.mark(rays, typed).status()).isEqualTo(Status.CORRECT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[-0.1235, 0.5678]",
                "-0.1235, 0.5678",
                "-0.1235 to 0.5678",
                "[1] -0.1235  0.5678",
                "c(-.1235,.5678)",
                "array([-0.1235,  0.5678])",
                "[-0,1235, 0,5678]",
                "[-1.235e-1\t5.678e-1]"
            })
    void soIsOneInterval(String typed) {
        assertThat(Problems.mark(bounded, typed).status()).isEqualTo(Status.CORRECT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5",
                "[2, 1]",
                "[1, 2, 3]",
                "[inf, inf]",
                "[a, b]",
                "[1, 2] U",
                "[1,2,3,4]",
                "[nan, 1]",
                "[<1, 2]",
                "((((",
                "1,234"
            })
    void whatIsNoSetCostsNoAttempt(String typed) {
        assertThat(Problems.mark(bounded, typed).status()).isEqualTo(Status.UNREADABLE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(-inf, inf)|CORRECT",
                "Whole Real Line|CORRECT",
                "ℝ|CORRECT",
                "empty|WRONG",
                "{}|WRONG",
                "[-1e300, 1e300]|WRONG"
            })
    void theWholeLineIsNeitherEmptyNorMerelyLong(String typed, Status status) {
        assertThat(Problems.mark(Problems.onePart("interval", "answer([-inf, inf])"), typed)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void theShapeMustBeRightBeforeAnEndEarnsCredit() {
        Mark inside = Problems.mark(rays, "[-3.2, 1.1]");

        assertThat(inside.credit()).isEqualTo(BigFraction.ZERO);
        assertThat(inside.feedback().plain()).contains("other side");
        assertThat(Problems.mark(rays, "(-inf, -3.2] U [1.7, inf)").credit()).isEqualTo(BigFraction.ONE_HALF);
        assertThat(Problems.mark(rays, "[1.1, inf)").credit()).isEqualTo(BigFraction.ZERO);
        assertThat(Problems.mark(bounded, "[-0.12, 0.57]").feedback().plain()).contains("rounded");
        assertThat(Problems.mark(bounded, "[0, 1]").feedback().plain()).isEqualTo("Too wide.");
    }

    @Test
    void theWaldIntervalIsNamedAndErrorsCarryForward() {
        Variant variant = Problems.of("""
                ```simulate
                z = rnorm(200)
                u = rnorm(200)
                x = 0.3 z + u
                y = x + u + rnorm(200)
                publish("data", [x, y, z], decimals = 4)
                ```
                ```solve
                fit = iv(y ~ x | z)
                ```
                ```interval robust
                answer(anderson_rubin(fit))
                ```
                ```number se
                answer(fit.se.x)
                also(2 fit.se.x)
                mistake(0.54321, "No.")
                ```
                ```interval around
                answer([-se, se])
                ```
                ```matrix wald
                answer(ci(fit, x))
                ```""").draw(1);
        double[] wald = Values.vector(variant.questions().get(3).keyValue());

        Map<String, Mark> marks = variant.grade(Map.of(
                "robust",
                Numerals.significant(wald[0], 4) + ", " + Numerals.significant(wald[1], 4),
                "se",
                "0.54321",
                "around",
                "[-0.5432, 0.5432]"));

        assertThat(marks.get("robust").feedback().plain()).contains("Wald interval");
        assertThat(marks.get("around").credit()).isEqualTo(BigFraction.ONE);
        assertThat(marks.get("around").feedback().plain()).contains("earlier answer");
    }

    @Test
    void aKeyMustBeASet() {
        assertThatThrownBy(() -> Problems.onePart("interval", "answer([2, 1])"))
                .hasMessageContaining("lower one first");
        assertThatThrownBy(() -> Problems.onePart("interval", "answer(3)")).hasMessageContaining("confidence set");
    }
}
