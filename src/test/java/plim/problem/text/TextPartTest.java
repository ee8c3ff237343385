package plim.problem.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.markup.Piece;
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
    void onlyWhatStandsBetweenDollarSignsIsTypeset() {
        assertThat(variant.questions()
                        .get(0)
                        .echo("$b < 1$ {{ 1 + 1 }} <img src=x>$$x$$")
                        .allPieces()
                        .skip(1))
                .containsExactly(
                        new Piece.Tex("b < 1", false),
                        new Piece.Words(" {{ 1 + 1 }} <img src=x>"),
                        new Piece.Tex("x", true));
    }

    @ParameterizedTest
    @MethodSource("shownAsTyped")
    void anythingElseIsShownAsTyped(String typed) {
        assertThat(variant.questions().get(0).echo(typed).allPieces().skip(1)).containsExactly(new Piece.Words(typed));
    }

    static List<String> shownAsTyped() {
        return List.of(
                "y = a + b*d + g*skill",
                "> 0 means\n# not a heading\n1. _u_",
                "[see](data:text/html,x)",
                "lm(df$y ~ df$x) and summary(m)$coef[2]$a",
                "It costs $5 or $10.",
                "$p < 5% so reject$",
                "ends in \\",
                "$\\def\\a{\\a\\a}\\a$",
                "$\\newcommand{\\a}{x}$",
                "$$\\begin{alignat}{999999999}x\\end{alignat}$$",
                "$" + "{".repeat(5000) + "x" + "}".repeat(5000) + "$",
                "$" + "{".repeat(500) + "x$");
    }

    @Test
    void ordinaryEnvironmentsAreTypeset() {
        String tex = "\\left(\\begin{aligned} a &= 5\\% \\end{aligned}\\right)";
        assertThat(variant.questions().get(0).echo("$" + tex + "$").allPieces()).contains(new Piece.Tex(tex, false));
    }
}
