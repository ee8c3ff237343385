package plim.problem.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.problem.Problem;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.markup.RichText;
import plim.problem.part.Mark;
import plim.problem.part.Status;

class ChoicePartTest {
    private final Variant several = Problems.onePart("choice", """
            option("OLS", correct = true)
            option("2SLS", correct = true)
            option("A guess of {{ 1/3 }}", "It ignores the data.")
            """);

    @ParameterizedTest
    @CsvSource({
        "2SLS;OLS, CORRECT",
        "ols ; 2sls, CORRECT",
        "OLS, WRONG",
        "OLS;2SLS;A guess of 0.3333, WRONG",
        "GMM, UNREADABLE"
    })
    void severalOptionsAreMarkedTogether(String typed, Status status) {
        assertThat(Problems.mark(several, typed.replace(';', '\n')).status()).isEqualTo(status);
    }

    @Test
    void aWrongOptionExplainsItself() {
        assertThat(Problems.mark(several, "A guess of 0.3333").feedback().plain())
                .isEqualTo("It ignores the data.");
    }

    @Test
    void aWarningAgainstAnOptionIsNotShownWhereTheDataMakeItRight() {
        Variant varying = Problems.onePart(
                "choice", "t = 3\noption(\"Reject\", \"Check the sign.\", correct = t > 2)\noption(\"Keep\")");
        Variant fixed =
                Problems.onePart("choice", "option(\"Reject\", \"Well seen.\", correct = true)\noption(\"Keep\")");

        assertThat(Problems.mark(varying, "Reject")).isEqualTo(Mark.correct(""));
        assertThat(Problems.mark(fixed, "Reject")).isEqualTo(Mark.correct(RichText.markdown("Well seen.")));
    }

    @Test
    void tickingEveryOptionOfASingleChoiceIsNoAnswer() {
        Variant single = Problems.onePart("choice", "option(\"Yes\", correct = true)\noption(\"No\")");

        assertThat(Problems.mark(single, "Yes\nNo").status()).isEqualTo(Status.UNREADABLE);
    }

    @Test
    void theRightOptionStandsAnywhere() {
        Problem problem = Problems.of("```choice a\noption(\"A\", correct = true)\noption(\"B\")\noption(\"C\")\n```");

        assertThat(LongStream.range(0, 30)
                        .mapToObj(seed -> ((ChoicePart.Form)
                                        problem.draw(seed).questions().get(0).form(""))
                                .boxes()
                                .get(0)
                                .value()))
                .contains("A", "B", "C");
    }
}
