package plim.problem.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.part.Status;

class MatrixPartTest {
    private final Variant wide = Problems.onePart("matrix", "answer([[1.5, -2, 3], [4, 5.25, 6]])");
    private final Variant symmetric = Problems.onePart("matrix", "answer([[0.004, -0.002], [-0.002, 0.009]])");
    private final Variant named = Problems.onePart("matrix", "answer({const: 1.5, educ: -2, exper: 0.25})");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5\t-2\t3\n4\t5.25\t6",
                "3/2\t-2\t1 + 2\n4\t5.25\t6",
                "1,5\t−2\t3\r\n4\t5,25\t6\r\n",
                "\ta\tb\tc\nfirst row\t1.5\t-2\t3\nsecond row\t4\t5.25\t6",
                "1.5,-2,3\n4,5.25,6",
                "1,5;-2;3\n4;5,25;6",
                "     [,1]  [,2] [,3]\n[1,]  1.5 -2.00    3\n[2,]  4.0  5.25    6",
                "     [,1]  [,2]\n[1,]  1.5 -2.00\n[2,]  4.0  5.25\n     [,3]\n[1,]    3\n[2,]    6",
                "            x1 I(x^2) log(z)\n(Intercept) 1.5 -2 3\nx1:x2 4 5.25 6",
                "[1.5 -2 3; 4 5.25 6]",
                "A = [1.5, -2, 3; 4, 5.25, 6];",
                "ans =\n\n   1.0e+02 *\n\n    0.0150   -0.0200    0.0300\n    0.0400    0.0525    0.0600\n",
                "A =\n\n  Columns 1 through 2\n\n  1.5  -2\n  4  5.25\n\n  Column 3\n\n  3\n  6",
                "array([[ 1.5 , -2.  ,  3.  ],\n       [ 4.  ,  5.25,  6.  ]])",
                "[[ 1.5  -2.\n   3.  ]\n [ 4.    5.25  6.  ]]",
                "[[1.5,-2,3],[4,5.25,6]]",
                "     0     1    2\n0  1.5 -2.00  3.0\n1  4.0  5.25  6.0",
                "A[2,3]\n      c1    c2    c3\nr1   1.5    -2     3\nr2     4  5.25     6",
                "          1      2      3\n    +----------------------+\n  1 |   1.5     -2      3  |\n  2 |     4   5.25      6  |\n    +----------------------+",
                "\\begin{bmatrix} 1.5 & -2 & 3 \\\\ 4 & 5.25 & 6 \\end{bmatrix}"
            })
    void aMatrixIsReadAsProgramsPrintIt(String typed) {
        assertThat(Problems.mark(wide, typed)).isEqualTo(Mark.correct(""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5\n-2\n0.25",
                "1.5\n-4 / 2\n1 / 4",
                "1.5 -2 0.25",
                "[1]  1.50 -2.00  0.25",
                "[1]  1.50 -2.00\n[3]  0.25",
                "c(1.5, -2, 0.25)",
                "[1.5 -2 0.25]'",
                "array([ 1.5 , -2.  ,  0.25])",
                "(Intercept)        educ       exper \n       1.50       -2.00        0.25 ",
                "(Intercept)        educ\n       1.50       -2.00\n exper\n 0.25",
                "Intercept    1.50\neduc        -2.00\nexper        0.25\ndtype: float64",
                "0    1.50\n1   -2.00\n2    0.25\ndtype: float64",
                "e(b)[1,3]\n     educ  exper  _cons\ny1     -2    .25    1.5"
            })
    void aVectorIsReadLyingOrStandingAndItsLabelsDecideTheOrder(String typed) {
        assertThat(Problems.mark(named, typed)).isEqualTo(Mark.correct(""));
    }

    @Test
    void statasLowerTriangleIsMirrored() {
        String typed = "symmetric e(V)[2,2]\n        educ  _cons\n educ   .004\n_cons  -.002   .009";

        assertThat(Problems.mark(symmetric, typed).status()).isEqualTo(Status.CORRECT);
    }

    /** Written after the layout in Stata's manual: these were not run. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                ". matrix list e(V)\n\nsymmetric e(V)[2,2]\n           x  _cons\n    x  .09\n_cons  -.135  .2025",
                "symmetric e(V)[2,2]\n   y:  y:\n   x  _cons\n    y:x  .09\ny:_cons  -.135  .2025",
                "symmetric e(V)[2,2]\n   x\n    x  .09\n_cons  -.135\n\n   _cons\n_cons  .2025",
                "symmetric e(V)[2,2]      x  _cons     x  .09 _cons  -.135  .2025"
            })
    void statasConstantComesFirstEvenWhereTheKeyHasNoLabels(String typed) {
        Variant unlabelled = Problems.onePart("matrix", "answer([[0.2025, -0.135], [-0.135, 0.09]])");

        assertThat(Problems.mark(unlabelled, typed).status()).isEqualTo(Status.CORRECT);
    }

    @Test
    void rightNumbersUnderTheWrongLabelsAreWrong() {
        Mark mark = Problems.mark(named, "(Intercept) exper educ\n1.5 -2 0.25");

        assertThat(mark.credit()).isEqualTo(new BigFraction(1, 3));
        assertThat(mark.feedback().plain()).contains("`educ`, `exper`");
    }

    @Test
    void anEntryWithTooFewDigitsIsNamedAndSentBackWhetherNearOrFar() {
        Variant errors = Problems.onePart("matrix", "answer({const: 0.21347, educ: 0.005123, none: 0})");

        for (String educ : List.of("0.005", "0.009")) {
            Mark mark = Problems.mark(errors, "0.2135\n" + educ + "\n1e-17");
            assertThat(mark.status()).isEqualTo(Status.UNREADABLE);
            assertThat(mark.feedback().plain()).contains("digits", "educ").doesNotContain("const", "none");
        }
        assertThat(Problems.mark(errors, "0.21\n0.005123\n0").feedback().plain())
                .contains("Rounded too far: `const`");
    }

    @Test
    void aPasteInTheFirstCellIsTheAnswerAndNeitherInputIsEverDropped() {
        Question question = named.questions().get(0);

        assertThat(Problems.mark(named, question.compose(List.of("exper educ const  .25 -2 1.5", "", "", ""))))
                .isEqualTo(Mark.correct(""));
        assertThat(question.compose(List.of("7", "8", "9", "1 2 3"))).contains("7", "8", "9", "1 2 3");
    }

    @Test
    void creditIsByEntryAndTheWrongOnesAreNamed() {
        Mark mark = Problems.mark(wide, "1.5 -2 3; 4 7 6");

        assertThat(mark.credit()).isEqualTo(new BigFraction(5, 6));
        assertThat(mark.feedback().plain()).contains("(2, 2)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.5 4; -2 5.25; 3 6 | transposed",
                "1 2; 3 4 | That is 2 by 2",
                "1 2 3; 4 | differ in length",
                "1 2 3; 4 5.2.5 6 | 5.2.5"
            })
    void aWrongShapeIsToldSoAndCostsNothing(String typed, String reason) {
        Mark mark = Problems.mark(wide, typed);

        assertThat(mark.status()).isEqualTo(Status.UNREADABLE);
        assertThat(mark.feedback().plain()).contains(reason);
    }

    @Test
    void aTransposedSquareMatrixIsToldSo() {
        assertThat(Problems.mark(Problems.onePart("matrix", "answer([[1, 2], [3, 4]])"), "1 3; 2 4")
                        .feedback()
                        .plain())
                .contains("transpose");
    }

    @Test
    void aHalfFilledGridComesBackAsItWasAndItsGapIsNamed() {
        Question question = wide.questions().get(0);
        String typed = question.compose(List.of("1.5", "", "3", "4", "5", "6", ""));

        assertThat(((MatrixPart.Form) question.form(typed)).cells())
                .containsExactly(List.of("1.5", "", "3"), List.of("4", "5", "6"));
        assertThat(question.read(typed).shown().plain()).contains("row 1, column 2");
    }

    @Test
    void eachPlausibleEntryCarriesForwardByItself() {
        Variant variant = Problems.of(
                        "```matrix V\nanswer([[4, 1], [1, 9]])\n```\n```number se\nanswer(sqrt(V[2, 2]))\n```")
                .draw(1);

        assertThat(variant.grade(Map.of("V", "4000 1; 1 16", "se", "4"))
                        .get("se")
                        .status())
                .isEqualTo(Status.CORRECT);
        assertThat(variant.grade(Map.of("V", "4 1; 1 1600", "se", "40"))
                        .get("se")
                        .status())
                .isEqualTo(Status.WRONG);
    }
}
