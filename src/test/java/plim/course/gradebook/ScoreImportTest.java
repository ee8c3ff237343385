package plim.course.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.Identity;

/** A column out of 50, and students whose small LMS ids look like scores. */
class ScoreImportTest {
    private static final GradeColumn EXAM = new GradeColumn(1, true, "Exam", new BigFraction(50), null, false);
    private static final List<Enrolment> STUDENTS = List.of(
            student(1, "Ann Adams", "ann"),
            student(2, "Seán O'Brien", "sob"),
            student(3, "Can Çelik", "cc"),
            student(4, "Wei Li", "wli1"),
            student(5, "Wei Li", "wli2"));

    private static Enrolment student(int id, String name, String username) {
        var person = new Person(id, name, Identity.sortName(name), username + "@example.edu", username, false);
        return new Enrolment(1, person, Role.STUDENT, List.of(), false, "4" + id, "00700" + id, null);
    }

    private static ScoreImport preview(byte[] file) {
        List<StudentFile> sheets = StudentFile.readAll(file, STUDENTS);
        return new ScoreImport(sheets, ImportChoices.likely(sheets, EXAM), EXAM, STUDENTS, Map.of());
    }

    private static ScoreImport preview(String rows) {
        return preview(rows.replace('|', '\n').getBytes(UTF_8));
    }

    private static String scores(ScoreImport preview) {
        return preview.changes().stream()
                .map(change -> change.student().person().username() + "=" + change.becomes())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '^', textBlock = """
            Name,Student ID,Exam|Ann Adams,7001,40|Can Celik,,41|,,12 -> ann=40 cc=41 -> Row 4
            Last name,First name,Exam|O’Brien,Sean,41|CELIK,Can,42|Smith,Ann,43 -> sob=41 cc=42 -> Row 4: Smith, Ann
            Smith,Ann,43|Çelik,Can,42 -> cc=42 -> Row 1: Smith, Ann
            First name,Middle name,Surname,Exam|Can,,Çelik,42|Ann,,,43 -> cc=42 -> Row 3: Ann
            an@example.edu,40|cc@example.edu,41 -> cc=41 -> Row 1: an@example.edu
            70O1,40|7003,30 -> cc=30 -> Row 1: 70O1
            ann,40|cc,41|zz,1 -> ann=40 cc=41 -> Row 3: zz
            Name,Exam|Wei Li,40|Ann Adams,3 -> ann=3 -> Row 2: Wei Li
            Name,Username,Exam|Wei Li,wli2,40|Can Çelik,ann,41|Ann Adams,ann,3 -> wli2=40 ann=3 -> Row 3: Can Çelik, ann
            Email,Points,Percent|ann@example.edu,45,90|cc@example.edu,20,40|zz,1,2 -> ann=45 cc=20 -> Row 4: zz
            Name,Points,Percent|Ann Adams,4.55E+01,91|Can Çelik,４１．５,83|Seán O'Brien,1½,3 -> ann=45.5 cc=41.5 -> Row 4: Seán O'Brien
            Results|Name,1,2,Total|Ann Adams,20,21,41|Can Çelik,1,1,absent -> ann=41 -> Row 4: Can Çelik
            """)
    void everyRowGivesAScoreOrIsNamed(String rows, String scores, String fault) {
        ScoreImport preview = preview(rows);
        assertThat(scores(preview)).isEqualTo(scores);
        assertThat(preview.faults()).extracting(ScoreImport.Fault::place).containsExactly(fault);
        assertThatThrownBy(preview::entries).isInstanceOf(Refusal.class);
    }

    @Test
    void aFirstNameAloneNamesNobodyAndASharedNameIsSaidToBe() {
        assertThatThrownBy(() -> preview("Smith,Ann,43")).hasMessageContaining("full names");
        assertThatThrownBy(() -> preview("First name,Exam|ann,43")).hasMessageContaining("full names");
        assertThat(preview("Li Wei,40").faults().get(0).reason())
                .contains("2 students share this name", "wli1@", "wli2@");
    }

    @Test
    void everySheetOfAWorkbookIsRead() throws IOException {
        var out = new ByteArrayOutputStream();
        try (var workbook = new Workbook(out, "test", "1.0")) {
            for (String name : List.of("Ann Adams", "Notes", "Can Çelik")) {
                var sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, name);
                sheet.value(0, 1, name.length());
            }
        }
        ScoreImport preview = preview(out.toByteArray());
        assertThat(scores(preview)).isEqualTo("ann=9 cc=9");
        assertThat(preview.faults()).extracting(ScoreImport.Fault::place).containsExactly("Sheet “Notes”");
    }

    @Test
    void nothingIsImportedUntilEachDoubtIsDecided() {
        List<StudentFile> sheets = StudentFile.readAll(
                "Name,Exam\nWei Li,40\nAnn Adams,55\nCan Çelik,4o\nAnn Adams,9\n".getBytes(UTF_8), STUDENTS);
        BiFunction<Set<Long>, Set<Long>, ScoreImport> accepting = (absent, over) -> new ScoreImport(
                sheets,
                new ImportChoices(
                        List.of(OptionalInt.of(1)),
                        Set.of("0-5"),
                        Map.of("0-2", 5L),
                        Map.of("0-4", "40"),
                        absent,
                        over),
                EXAM,
                STUDENTS,
                Map.of());

        assertThatThrownBy(() -> accepting.apply(Set.of(2L), Set.of(1L)).entries())
                .hasMessageContaining("no score for some students");
        assertThatThrownBy(() -> accepting.apply(Set.of(2L, 4L), Set.of()).entries())
                .hasMessageContaining("above the full points");
        assertThat(accepting.apply(Set.of(2L, 4L), Set.of(1L)).entries()).containsOnlyKeys(1L, 3L, 5L);
        assertThat(scores(accepting.apply(Set.of(), Set.of()))).isEqualTo("wli2=40 ann=55 cc=40");
    }
}
