package plim.problem.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.part.Status;

class TextPartTest {
    private final Variant variant =
            Problems.onePart("text", "rubric(\"Names the bias\", points = 2)\nrubric(\"Signs it\", points = 1/2)");

    @Test
    void aWrittenAnswerWaitsForStaffAndIsWorthItsRubric() {
        assertThat(Problems.mark(variant, "Ability is omitted.").status()).isEqualTo(Status.PENDING);
        assertThat(variant.problem().points()).isEqualTo(new BigFraction(5, 2));
    }

    @Test
    void itShowsMathematicsButReachesNoValuesAndNoHtml() {
        assertThat(variant.questions().get(0).echo("$b < 1$ {{ 1 + 1 }} <img src=x>"))
                .contains("<span class=\"math\">b &lt; 1</span> {{ 1 + 1 }} &lt;img src=x&gt;");
    }
}
