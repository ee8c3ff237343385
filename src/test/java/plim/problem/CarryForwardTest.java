package plim.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.problem.part.Mark;
import plim.problem.part.Status;

class CarryForwardTest {
    private static final String CHAIN = """
            ```number b
            answer(0.081234)
            mistake(3, "A known slip.")
            ```
            ```number se
            answer(0.02)
            also(0.025, "Fine too.")
            ```
            ```number t
            gap = b - 0.08
            answer(gap / se)
            mistake(b / se, "Against zero.", credit = 1/4)
            %s
            ```
            ```choice verdict
            option("Reject", correct = abs(t) > 0.3)
            option("Keep", correct = abs(t) <= 0.3)
            ```
            """;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            all right                              | 0.081234 | 0.02  | 0.0617  | Keep   | correct correct correct correct
            from the rounded right answer          | 0.08123  | 0.02  | 0.0615  | Keep   | correct correct correct correct
            exact, after a rounded answer          | 0.08123  | 0.02  | 0.0617  | Keep   | correct correct correct correct
            a convention that was never typed      | 0.081234 |       | 0.04936 |        | correct blank correct blank
            a plausible error, through two parts   | 0.09     | 0.02  | 0.5     | Reject | wrong correct correct correct
            two errors at once                     | 0.09     | 0.01  | 1       |        | wrong wrong correct blank
            an error with a convention             | 0.09     | 0.025 | 0.4     |        | wrong correct correct blank
            an error beside a blank                | 0.09     |       | 0.5     |        | wrong blank correct blank
            a wrong sign is within a factor of ten | -0.08    | 0.02  | -8      |        | wrong correct correct blank
            a known mistake, however far           | 3        | 0.02  | 146     | Reject | wrong correct correct correct
            nothing from a made-up value           | 1        | 0.02  | 46      | Reject | wrong correct wrong wrong
            nothing from zero                      | 0        | 0.02  | -4      |        | wrong correct wrong blank
            nothing from an unreadable answer      | 0.09 ish | 0.02  | 0.5     |        | unreadable correct wrong blank
            nothing across a blank                 | 0.09     | 0.02  |         | Reject | wrong correct blank wrong
            the key is right after any error       | 0.09     | 0.02  | 0.0617  | Keep   | wrong correct correct correct
            a known mistake made on an error       | 0.09     | 0.02  | 4.5     |        | wrong correct partial blank
            """)
    void laterPartsBuildOnEarlierAnswers(String story, String b, String se, String t, String verdict, String statuses) {
        Map<String, String> answers = new HashMap<>();
        answers.put("b", b);
        answers.put("se", se);
        answers.put("t", t);
        answers.put("verdict", verdict);
        answers.values().removeIf(Objects::isNull);

        assertThat(grade("", answers).values().stream()
                        .map(mark -> mark.status().word()))
                .as(story)
                .containsExactlyElementsOf(Arrays.asList(statuses.split(" ")));
    }

    @Test
    void aCarriedAnswerSaysSo() {
        assertThat(grade("", Map.of("b", "0.09", "t", "0.5"))
                        .get("t")
                        .feedback()
                        .plain())
                .contains("follows from your earlier answer");
    }

    @ParameterizedTest
    @CsvSource({"carry(1/3), 1, 3", "carry(false), 0, 1"})
    void anAuthorCanReduceCarriedCreditButNotThatOfARoundedRightAnswer(String setting, int numerator, int denominator) {
        assertThat(grade(setting, Map.of("b", "0.09", "t", "0.5")).get("t").credit())
                .isEqualTo(new BigFraction(numerator, denominator));
        assertThat(grade(setting, Map.of("b", "0.08123", "t", "0.0615"))
                        .get("t")
                        .credit())
                .isEqualTo(BigFraction.ONE);
    }

    @Test
    void aStudentsOwnValuesAreTriedHoweverManyPartsTheyComeFrom() {
        String parts = IntStream.range(0, 12)
                .mapToObj(i -> "```number p" + i + "\nanswer(10)\nalso(11)\n```\n")
                .collect(Collectors.joining());
        String sum = IntStream.range(0, 12).mapToObj(i -> "p" + i).collect(Collectors.joining(" + "));
        Variant variant =
                Problems.of(parts + "```number total\nanswer(" + sum + ")\n```").draw(1);
        Map<String, String> answers = new HashMap<>(Map.of("total", "240"));
        IntStream.range(0, 12).forEach(i -> answers.put("p" + i, "20"));

        assertThat(variant.grade(answers).get("total").status()).isEqualTo(Status.CORRECT);
    }

    @Test
    void sixSixthsAreFullMarks() {
        Problem problem = Problems.of(IntStream.range(0, 6)
                .mapToObj(i -> "```number p" + i + "\nanswer(1, points = 1/6)\n```\n")
                .collect(Collectors.joining()));

        assertThat(problem.points()).isEqualTo(BigFraction.ONE);
    }

    private static Map<String, Mark> grade(String setting, Map<String, String> answers) {
        return Problems.of(CHAIN.replace("%s", setting)).draw(1).grade(answers);
    }
}
