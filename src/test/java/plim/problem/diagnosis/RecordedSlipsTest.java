package plim.problem.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plim.language.Numerals;
import plim.language.Values;
import plim.problem.Variant;
import plim.problem.part.Mark;
import plim.problem.part.Status;

/** Slips made in R and statsmodels, by the scripts beside {@code slips.tsv}. {@code -Dslips=FILE} tries another table. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RecordedSlipsTest {
    private final Map<String, Variant> variants = new HashMap<>();

    static Stream<Path> tables() {
        String other = System.getProperty("slips");
        return other == null
                ? Stream.of("slips.tsv", "more-slips.tsv", "firms.tsv")
                        .map(Path.of("src/test/resources/slips")::resolve)
                : Stream.of(Path.of(other));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void fourInFiveAreNamedAndAtMostOneWrongly(Path table) {
        List<RecordedSlip> slips = RecordedSlip.read(table);
        List<String> silent = new ArrayList<>();
        List<String> misnamed = new ArrayList<>();
        for (RecordedSlip slip : slips) {
            Mark mark = mark(slip, slip.answer());
            String line = slip.problem() + " " + slip.part() + ", " + slip.done() + ": " + mark.status() + " "
                    + mark.mistake();
            if (mark.mistake().isEmpty()) {
                silent.add(line);
            } else if (!slip.cause().matcher(mark.mistake()).find()) {
                misnamed.add(line);
            }
        }
        int named = slips.size() - silent.size() - misnamed.size();
        System.out.println(named + " of " + slips.size() + " slips named.\nNo cause:\n" + String.join("\n", silent)
                + "\nAnother cause:\n" + String.join("\n", misnamed));
        assertThat(slips).isNotEmpty();
        assertThat(misnamed).hasSizeLessThanOrEqualTo(1);
        assertThat(named).isGreaterThanOrEqualTo(slips.size() * 4 / 5);
    }

    @ParameterizedTest
    @MethodSource("tables")
    void atMostOneRandomNumberInAHundredGetsACause(Path table) {
        List<RecordedSlip> slips = RecordedSlip.read(table);
        Random random = new Random(1);
        for (int digits = 2; digits <= 5; digits++) {
            int wrong = 0;
            int named = 0;
            for (RecordedSlip slip : slips) {
                var key = Values.matrix(
                        variant(slip).question(slip.part()).orElseThrow().keyValue());
                for (int i = 0; i < 50 && key.entries().length == 1; i++) {
                    Mark mark = mark(
                            slip,
                            Numerals.significant(
                                    key.get(0, 0) * StrictMath.pow(2, 2 * random.nextDouble() - 1), digits));
                    wrong += mark.status() == Status.WRONG ? 1 : 0;
                    named += mark.mistake().isEmpty() ? 0 : 1;
                }
            }
            System.out.println(named + " of " + wrong + " wrong numbers of " + digits
                    + " digits, from half to twice the key, got a cause.");
            assertThat(100 * named).isLessThanOrEqualTo(wrong);
        }
    }

    /** The tables drop the zeros at the end of four digits, so nothing is sent back for more. */
    private Mark mark(RecordedSlip slip, String answer) {
        return variant(slip)
                .gradeAgain(Map.of(slip.part(), answer), slip.part()::equals, false)
                .get(slip.part());
    }

    private Variant variant(RecordedSlip slip) {
        return variants.computeIfAbsent(slip.problem() + slip.seed(), name -> slip.unaided());
    }
}
