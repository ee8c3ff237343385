package plim.problem.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plim.problem.Problems;
import plim.problem.Variant;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.Status;

/** What R and Python really print earns full marks, however it reaches the server. */
class PrintoutTest {
    static List<Printed> printouts() {
        return Printed.all();
    }

    @ParameterizedTest
    @MethodSource("printouts")
    void aPrintoutIsRightWithOrWithoutItsCommand(Printed printed) {
        Variant variant = Printed.problem(List.of(printed)).draw(1);
        Question question = variant.questions().get(0);
        for (String text : List.of(printed.output(), printed.withCommand())) {
            assertRight(variant, text);
            assertRight(variant, text.replace("\n", "\r\n"));
            assertRight(variant, text.replace(' ', '\u00a0'));
            if (printed.kind().equals("number")) {
                assertRight(variant, text.replace('\n', ' '));
            } else {
                Optional<Reading.Fill> fill = question.read(text).fill();
                assertThat(fill).as(text).isPresent();
                assertRight(variant, question.compose(inGrid(fill.orElseThrow())));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("printouts")
    void aPrintoutThatLostItsLineBreaksIsNeverMisread(Printed printed) {
        Variant variant = Printed.problem(List.of(printed)).draw(1);
        for (String text : List.of(printed.output(), printed.withCommand())) {
            assertThat(mark(variant, text.replace('\n', ' ')).status())
                    .as(text)
                    .isIn(Status.CORRECT, Status.UNREADABLE);
        }
    }

    static List<Printed> matrices() {
        return printouts().stream()
                .filter(printed -> printed.kind().equals("matrix"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("matrices")
    void severalNumbersAreNeverTakenForOne(Printed printed) {
        Question number = Problems.onePart("number", "answer(1)").questions().get(0);
        for (String text : List.of(printed.output(), printed.withCommand())) {
            assertThat(number.read(text.replace('\n', ' ')).state()).as(text).isEqualTo(Reading.State.UNREADABLE);
        }
    }

    private static List<String> inGrid(Reading.Fill fill) {
        List<String> values = new ArrayList<>(fill.values());
        values.add("");
        return values;
    }

    private static void assertRight(Variant variant, String typed) {
        Mark mark = mark(variant, typed);
        assertThat(mark.status()).as("%s%n%s", typed, mark.feedback().plain()).isEqualTo(Status.CORRECT);
    }

    private static Mark mark(Variant variant, String typed) {
        return variant.grade(Map.of("p0", typed)).get("p0");
    }
}
