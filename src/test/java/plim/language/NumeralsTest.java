package plim.language;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralsTest {
    @ParameterizedTest
    @CsvSource({
        "0.00012345, 0.0001235",
        "1234567.8, 1234568",
        "2.5e-7, 2.5e-7",
        "-0.0, 0",
        "0.99996, 1",
        "3.14159e15, 3.142e15"
    })
    void fourDigitsAreWrittenAsPeopleWriteThem(double value, String written) {
        assertThat(Numerals.significant(value, 4)).isEqualTo(written);
    }

    @Test
    void theShortestDigitsDoNotDependOnTheJdk() {
        // JDK 17's own toString gives 1.9999999999999998E23.
        assertThat(Numerals.exact(Double.parseDouble("2e23"))).isEqualTo("2e23");
    }

    @Property(seed = "1", tries = 1000)
    void exactTextReadsBackAsTheSameNumber(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        if (Double.isFinite(value)) {
            assertThat(Double.parseDouble(Numerals.exact(value))).isEqualTo(value);
        }
    }
}
