package plim.problem.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import plim.problem.Problem;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.part.Status;

class ProofPartTest {
    private final Problem problem = Problems.of("""
            ```proof a
            line("p", "First.")
            line("q", "Second.")
            line("r", "Third.", after = ["p"])
            line("s", "Last.", after = ["q", "r"])
            decoy("Bogus.", "It assumes the claim.")
            ```
            """);
    private final Variant variant = problem.draw(1);

    @Test
    void exactlyTheValidOrdersEarnFullMarks() {
        List<String> correct = IntStream.range(0, 256)
                .mapToObj(code -> IntStream.range(0, 4)
                        .mapToObj(i -> "" + "pqrs".charAt((code >> (2 * i)) & 3))
                        .collect(Collectors.joining(" ")))
                .filter(order -> Problems.mark(variant, order).status() == Status.CORRECT)
                .toList();

        assertThat(correct).containsExactlyInAnyOrder("p q r s", "p r q s", "q p r s");
    }

    @Test
    void aDecoyExplainsItselfAndCostsEvenAfterAWholeProof() {
        Mark mark = Problems.mark(variant, "p q r s decoy1");

        assertThat(mark.feedback().plain()).contains("Line 5", "It assumes the claim.");
        assertThat(mark.credit()).isEqualTo(new BigFraction(4, 5));
    }

    @Property(seed = "1", tries = 50)
    void thePagesOwnOrderIsNeverAProofButNumberingItsLinesIs(@ForAll long seed) {
        Variant drawn = problem.draw(seed);
        Question question = drawn.questions().get(0);
        List<String> page = ((ProofPart.Form) question.form(""))
                .cards().stream().map(ProofPart.Card::html).toList();
        List<String> valid = List.of("First.", "Second.", "Third.", "Last.");
        List<String> asShown = page.stream()
                .map(line -> valid.contains(line) ? "" + (page.indexOf(line) + 1) : "")
                .toList();
        List<String> numbered = page.stream()
                .map(line -> valid.contains(line) ? "" + (valid.indexOf(line) + 1) : "")
                .toList();

        assertThat(Problems.mark(drawn, question.compose(asShown)).status()).isNotEqualTo(Status.CORRECT);
        assertThat(Problems.mark(drawn, question.compose(numbered)).status()).isEqualTo(Status.CORRECT);
    }
}
