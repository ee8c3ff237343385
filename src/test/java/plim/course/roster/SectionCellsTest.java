package plim.course.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionCellsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ECON 710-001 and ECON 710-002 | ECON 710-001 + ECON 710-002
            LEC 001, DIS 301, and LAB 601 | LEC 001 + DIS 301 + LAB 601
            Group A, Group B | Group A + Group B
            Money and Banking | Money and Banking
            Money and Banking 01 | Money and Banking 01
            Money and Banking 01 and Money and Banking 02 | Money and Banking 01 + Money and Banking 02
            ECON 101 Money and Banking | ECON 101 Money and Banking
            Early; Late | Early + Late
            monday and Friday | Monday + Friday
            Mon 10:00, Room 4 | Mon 10:00, Room 4
            econ 5 | Monday
            """)
    void aCellGivesItsSectionsAsTheCourseSpellsThem(String cell, String expected) {
        var cells = new SectionCells(
                List.of("Monday", "Mon 10:00, Room 4"), Map.of("ECON 5", "Monday"), List.of(cell, "Friday"));
        assertThat(String.join(" + ", cells.read(cell))).isEqualTo(expected);
    }
}
