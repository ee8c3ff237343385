package plim.problem.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.language.Values;
import plim.problem.Draw;
import plim.problem.Problem;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.part.Status;

class RandomStatisticTest {
    /** The mean of 100 standard normal draws has the standard deviation 0.1, and 99.9% of them lie within 0.329. */
    @ParameterizedTest
    @CsvSource({"5.329, CORRECT", "4.671, CORRECT", "5.6, WRONG", "4.4, WRONG"})
    void theToleranceComesFromTheSpreadOfRuns(String typed, Status status) {
        Variant variant = Problems.onePart("number", "simulated(mean(rnorm(100, 5)), runs = 200)");

        assertThat(Problems.mark(variant, typed).status()).isEqualTo(status);
    }

    @Test
    void eachEntryOfAVectorHasItsOwnTolerance() {
        Variant variant = Problems.onePart(
                "matrix", "simulated({tight: rnorm(1, 5, 0.01), loose: rnorm(1, 5, 1)}, textbook = [6, 20])");

        assertThat(Problems.mark(variant, "5.02\n7").status()).isEqualTo(Status.CORRECT);
        assertThat(Problems.mark(variant, "7\n5.02").feedback().plain()).contains("Look again at: `tight`");
        assertThat(Problems.mark(variant, "6\n20").feedback().plain()).contains("textbook");
    }

    @Test
    void drawsInTheSolutionAreMadeAgainButTheStudentsDataIsNot() {
        Problem problem = Problems.of("""
                ```simulate
                centre = runif(1, 10, 1000)
                ```
                ```solve
                draws = rnorm(100, centre)
                twice = 2 mean(draws)
                ```
                ```number a
                simulated(twice)
                ```
                ```number exact
                answer(2 centre)
                ```""");
        Variant variant = problem.draw(1);
        double exact = Values.number(variant.questions().get(1).keyValue());

        assertThat(Values.number(variant.questions().get(0).keyValue())).isCloseTo(exact, within(0.15));
        assertThat(variant.grade(Map.of("a", exact + 0.5 + "")).get("a").status())
                .isEqualTo(Status.CORRECT);
        assertThat(variant.grade(Map.of("a", exact + 3 + "")).get("a").status()).isEqualTo(Status.WRONG);
        assertThat(problem.restore(Draw.decode(variant.draw().encode()))
                        .questions()
                        .get(0)
                        .keyValue())
                .isEqualTo(variant.questions().get(0).keyValue());
    }

    @Test
    void aRandomConventionStandsForItsMean() {
        Variant variant = Problems.onePart("number", "simulated(rnorm(1), runs = 200)\nalso(rnorm(1, 50))");

        assertThat(Problems.mark(variant, "53.29").status()).isEqualTo(Status.CORRECT);
        assertThat(Problems.mark(variant, "46.71").status()).isEqualTo(Status.CORRECT);
    }

    @Test
    void aStatisticThatNeverMovesNeedsAStatedTolerance() {
        assertThatThrownBy(() -> Problems.onePart("number", "simulated(mean(rnorm(10) > 9))"))
                .hasMessageContaining("absolute");
        assertThatThrownBy(() -> Problems.onePart("number", "simulated(mean(1:10))"))
                .hasMessageContaining("nothing at random");
        assertThat(Problems.mark(Problems.onePart("number", "simulated(mean(rnorm(10) > 9), absolute = 0.1)"), "0.1")
                        .status())
                .isEqualTo(Status.CORRECT);
    }

    /** With one far point, resamples that miss it have a far wider slope than any formula allows for. */
    @ParameterizedTest
    @CsvSource({
        "rnorm(200), rnorm(200), own",
        "rnorm(200), x^2 * rnorm(200), robust",
        "rnorm(200) + 1000 (1:200 == 1), rnorm(200), ''"
    })
    void theCheckerIsToldWhenAFormulaPassesForABootstrap(String x, String y, String formula) {
        Variant variant = Problems.of(
                        "```simulate\nx = " + x + "\ny = " + y
                                + "\npublish(\"data\", [x, y], decimals = 4)\n```\n```number a\nsimulated(bootstrap(ols(y ~ x), times = 199).se.x)\n```")
                .draw(1);

        assertThat(variant.questions().get(0).cautions())
                .hasSize(formula.isEmpty() ? 0 : 1)
                .allMatch(caution -> caution.contains(formula));
    }
}
