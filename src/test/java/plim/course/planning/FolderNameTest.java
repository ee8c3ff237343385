package plim.course.planning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderNameTest {
    @ParameterizedTest
    @CsvSource({
        "Übung 1, ubung-1",
        "Große Prüfung, grosse-prufung",
        "Øvelse 2, ovelse-2",
        "Задание 1, assignment-1",
        "3, 3",
        "?, assignment"
    })
    void aTitleKeepsItsLettersInItsFoldersName(String title, String folder) {
        assertThat(NewAssignments.folderName(title)).isEqualTo(folder);
    }
}
