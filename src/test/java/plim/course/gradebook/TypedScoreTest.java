package plim.course.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plim.course.Refusal;

class TypedScoreTest {
    private static final BigFraction FULL = new BigFraction(20);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8.5       | 8.5
            8,5       | 8.5
            .5        | 0.5
            8.5 / 20  | 8.5
            8.3333333 | 8.33
            8,6666667 | 8.67
            40        | 40
            Ex        | EX
            -         | ''
            """)
    void scoresAreReadAsPeopleAndSpreadsheetsWriteThem(String typed, String read) {
        assertThat(TypedScore.editable(TypedScore.read(typed, FULL))).isEqualTo(read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"15/100", "85%", "1,234", "-1", "41", "1e1", "absent", "/20", "999999.999"})
    void whatCouldBeMisreadIsRefused(String typed) {
        assertThatThrownBy(() -> TypedScore.read(typed, FULL)).isInstanceOf(Refusal.class);
    }
}
