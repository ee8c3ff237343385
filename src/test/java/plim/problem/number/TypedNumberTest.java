package plim.problem.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.part.Status;

class TypedNumberTest {
    @ParameterizedTest(name = "{0} for {1} is {3}")
    @CsvFileSource(resources = "/reference/typed-numbers.tsv", delimiter = '\t', numLinesToSkip = 1)
    void eachReferenceRowHolds(String typed, String key, String options, String status) {
        Variant variant = Problems.onePart("number", "answer(" + key + (options == null ? "" : ", " + options) + ")");

        assertThat(Problems.mark(variant, typed).status().word()).isEqualTo(status);
    }

    @ParameterizedTest(name = "{0} is {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '@', textBlock = """
            np.float64(-0.25)        | -0.25
            array([0.25])            | 0.25
            Out[12]: 0.25            | 0.25
            @ans =\n\n    0.2500@    | 0.25
            @     educ \n0.2512 @    | 0.2512
            @## [1] 2.5e-01@         | 0.25
            Prob > F = 0.0250        | 0.025
            F(2, 97) = 3.41          | 3.41
            p-value: 0.025           | 0.025
            \\hat{\\beta}_1 = 0.25   | 0.25
            β̂₁ ≈ −0,25               | -0.25
            t = 1/4 = 0.25           | 0.25
            $2.5 \\times 10^{-1}$    | 0.25
            \\frac{1}{4}             | 0.25
            0{,}25                   | 0.25
            2.5 × 10−1               | 0.25
            2,5·10⁻¹                 | 0.25
            2.5*10**-1               | 0.25
            2,500E-01                | 0.25
            2.5D-01                  | 0.25
            2.5e−01                  | 0.25
            - 0.25                   | -0.25
            -0.25**                  | -0.25
            0.25 ***                 | 0.25
            0.25∗∗∗                  | 0.25
            0.25^{***}               | 0.25
            (-0.25)*                 | -0.25
            [0.25]                   | 0.25
            "0.25"                   | 0.25
            '0.25                    | 0.25
            =1/4                     | 0.25
            ¼                        | 0.25
            1½                       | 1.5
            25 %                     | 0.25
            2,5%                     | 0.025
            -$1,250                  | -1250
            1.250,50 €               | 1250.5
            1'234.5                  | 1234.5
            1\u202f234\u202f567,5    | 1234567.5
            12,34,567.5              | 1234567.5
            1.234.567                | 1234567
            1234,567                 | 1234.567
            \u200b0.25\u00a0         | 0.25
            ٠٫٢٥                     | 0.25
            2·5                      | 2.5
            −0·25                    | -0.25
            2·10⁻¹                   | 0.2
            2·5·10⁻¹                 | 0.25
            0.5·4                    | 2
            2 · 5                    | 10
            >> 1/4                   | 0.25
            @>> b(2)  ans =   0.25@  | 0.25
            . display _b[educ] .25   | 0.25
            In [3]: b Out[3]: 0.25   | 0.25
            >>> b np.float64(0.25)   | 0.25
            2 x  3                   | 6
            2 x 3                    | 6
            2**3                     | 8
            √4                       | 2
            2 sqrt(4)                | 4
            ln(1) + e^0              | 1
            1,5/0,5                  | 3
            (1 + 2) / (2 + 2)        | 0.75
            0.5 - 0.25               | 0.25
            """)
    void whatPeoplePasteIsRead(String typed, double value) {
        assertThat(TypedNumber.read(typed).value()).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0834 (0.0121)",
                "0.0834*** (0.0121)",
                "0.0834* (0.0121)",
                "0.0834** (0.0121)",
                "0.0834(0.0121)",
                "0.08 -0.01",
                "0.08, 0.01",
                "0.08 ± 0.01",
                "0.08\n0.01",
                "0.08\t123",
                "t = 2.1, df = 3",
                "[1, 2]",
                "1 1/2",
                "($12.50)",
                "-12,345",
                "2.5*10-1",
                "#DIV/0!",
                "NA",
                "1e",
                "2e-",
                "-",
                ".",
                "1 > 0",
                "true",
                "I",
                "1:3",
                "sum(1)",
                "rnorm(1)",
                "sqrt(-1)",
                "1 # 2",
                "> 0.05",
                "minus  0.5",
                "log  2",
                ">>> b * 2",
                "educ  0.08  0.01",
                "1f",
                "%",
                "<",
                "1e999%"
            })
    void whatIsAmbiguousOrNoNumberIsRefused(String typed) {
        assertThatThrownBy(() -> TypedNumber.read(typed)).isInstanceOf(Unreadable.class);
    }

    @Property(seed = "1")
    void aNumberPrintedInAnyLocaleIsRead(@ForAll int hundredths) {
        for (Locale locale : List.of(
                Locale.US,
                Locale.GERMANY,
                Locale.FRANCE,
                Locale.forLanguageTag("de-CH"),
                Locale.forLanguageTag("sv-SE"))) {
            assertThat(TypedNumber.read(String.format(locale, "%,.2f", hundredths / 100.0))
                            .value())
                    .isEqualTo(hundredths / 100.0);
        }
    }

    @Test
    void tooFewDigitsAreWarnedAboutWhateverTheKey() {
        for (String key : List.of("0.08", "0.08341")) {
            Question question = Problems.onePart("number", "answer(" + key + ")")
                    .questions()
                    .get(0);
            assertThat(question.read("0.08").warning()).contains("four significant digits");
            assertThat(question.read("0.08000").warning()).isEmpty();
        }
    }

    @ParameterizedTest(name = "{0} {2} for {1} is {3}")
    @CsvSource(delimiter = '|', textBlock = """
            Give the rate, in percent.                | 6.42   | 6.42%   | CORRECT
            Give the rate, in percent.                | 6.42   | 6.42    | CORRECT
            Give the rate, in percent.                | 0.0642 | 6.42%   | WRONG
            Returns are in percent. Give their mean.  | 6.42   | 6.42 %  | CORRECT
            Returns are in percent. Give the p-value. | 0.0642 | 6.42%   | CORRECT
            Give the return (%).                      | 6.42   | 6.42%   | CORRECT
            Give the critical value at 5%.            | 6.42   | 6.42%   | WRONG
            Give the share.                           | 0.0642 | 0.0642% | WRONG
            """)
    void theWordsOfTheProblemSayWhatAPercentSignMeans(String prompt, String key, String typed, Status status) {
        for (String kind : List.of("number", "matrix")) {
            Variant variant = Problems.of(prompt + "\n```" + kind + " a\nanswer(" + key + ")\n```")
                    .draw(1);

            assertThat(Problems.mark(variant, typed).status()).as(kind).isEqualTo(status);
        }
    }

    @ParameterizedTest(name = "{1} for {0} is {2}")
    @CsvSource(delimiter = '|', textBlock = """
            0.005123                    | 0.005    | UNREADABLE
            0.005123                    | 0.009    | UNREADABLE
            0.734561                    | 0.005    | UNREADABLE
            0.000412                    | 0.000    | UNREADABLE
            0.123456                    | 0.123    | UNREADABLE
            0.0000123456                | 1.2e-05  | UNREADABLE
            mean(x)                     | 2.57     | UNREADABLE
            0.005123                    | 0.005000 | WRONG
            0.51234                     | 0.5      | WRONG
            12.345                      | 12       | WRONG
            0.5                         | 0.5      | CORRECT
            12                          | 12       | CORRECT
            0.005                       | 0.005    | CORRECT
            0.12302                     | 0.123    | CORRECT
            0.83412                     | 0.834    | CORRECT
            0.00512, absolute = 0.0005  | 0.005    | CORRECT
            """)
    void tooFewDigitsAreSentBackAtNoCostButAnExactValueIsNot(String key, String typed, Status status) {
        String block = "x = column([2.5, 2.6468])\nanswer(" + key + ")";

        assertThat(Problems.mark(Problems.onePart("number", block), typed).status())
                .isEqualTo(status);
    }

    @Test
    void aShortAnswerIsMarkedInARegradeAndAtTheEndOfAnExam() {
        Variant variant = Problems.onePart("number", "answer(0.12309)");
        Map<String, String> answers = Map.of(variant.questions().get(0).part().id(), "0.123");

        assertThat(List.of(
                        variant.gradeAgain(answers, part -> true, false), variant.grade(answers, part -> true, true)))
                .allSatisfy(marks ->
                        assertThat(marks.values()).extracting(Mark::status).containsExactly(Status.CORRECT));
    }

    @Test
    void aBoundIsNotReadWhereTheToleranceDependsOnTheVariant() {
        Variant variant = Problems.onePart("number", "p = 1e-20\nanswer(p, absolute = p + 0.01)");

        assertThat(Problems.mark(variant, "<2e-16").status()).isEqualTo(Status.UNREADABLE);
    }
}
