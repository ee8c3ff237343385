package plim.problem.number;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.part.Status;

class MonteCarloTest {
    // 400 of 4,000 against 1,000 of the student's: 4 sqrt(0.09 (1/4000 + 1/1000)) = 0.0424.
    private final Variant variant =
            Problems.onePart("number", "simulated(1:4000 <= 400, replications = 1000, textbook = 0.05)");

    @ParameterizedTest
    @CsvSource({"0.142, CORRECT", "0.058, CORRECT", "0.143, WRONG", "0.057, WRONG"})
    void anAnswerIsRightWithinFourStandardErrorsOfBothStudies(String typed, Status status) {
        assertThat(Problems.mark(variant, typed).status()).isEqualTo(status);
    }

    @Test
    void theTextbookValueIsToldSoAndIsAFaultWhereItPasses() {
        Variant loose = Problems.onePart("number", "simulated(1:4000 <= 400, replications = 100, textbook = 0.05)");

        assertThat(Problems.mark(variant, "5%").feedback().plain()).contains("textbook");
        assertThat(variant.questions().get(0).faults()).isEmpty();
        assertThat(loose.questions().get(0).faults()).hasSize(1);
    }

    @Test
    void aShareOfOneStillAllowsForChance() {
        assertThat(Problems.mark(Problems.onePart("number", "simulated(1:2000 > 0, replications = 1000)"), "0.998")
                        .status())
                .isEqualTo(Status.CORRECT);
    }
}
