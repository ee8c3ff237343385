package plim.course.gradebook;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.scores.Adjustment;
import plim.course.scores.AssignmentScore;
import plim.table.Row;
import plim.table.Table;

class ExportTest {
    private static final Enrolment JANE = new Enrolment(
            1,
            new Person(1, "Jane Doe", "Doe, Jane", "jane@example.edu", "jdoe", false),
            Role.STUDENT,
            List.of("A"),
            false,
            "42",
            "0071",
            "JDoe");
    private static final Enrolment FORMULA = new Enrolment(
            1,
            new Person(2, "=1+1", "=1+1", "x@example.edu", null, false),
            Role.STUDENT,
            List.of(),
            false,
            null,
            null,
            null);

    /** Jane has 1,234.5 of 2,000, and 3 of the 5 points left to her of 10. The other is excused, and missing. */
    private static Gradebook gradebook() {
        var scheme = new Scheme(List.of(), List.of());
        List<GradeColumn> columns = List.of(
                new GradeColumn(1, false, "HW1", new BigFraction(2000), null, true),
                new GradeColumn(2, false, "Final Score", new BigFraction(10), null, true));
        AssignmentScore none = AssignmentScore.missing(1, 1);
        List<Cell> janes = List.of(
                Cell.of(Adjustment.override(new BigFraction(2469, 2)), columns.get(0)),
                Cell.of(
                        new AssignmentScore(
                                2, 1, new BigFraction(3), new BigFraction(5), null, false, true, false, false),
                        new BigFraction(10),
                        true));
        List<Cell> others =
                List.of(Cell.of(Adjustment.EXCUSED, columns.get(0)), Cell.of(none, new BigFraction(10), true));
        return new Gradebook(
                scheme,
                columns,
                List.of(
                        new Gradebook.Line(JANE, janes, Total.of(scheme, columns, janes)),
                        new Gradebook.Line(FORMULA, others, Total.of(scheme, columns, others))));
    }

    private static List<String> lines(byte[] file) {
        return new String(file, UTF_8).lines().toList();
    }

    @Test
    void csvKeepsAFormulaAsTextAndGroupsNoDigits() {
        assertThat(lines(Export.CSV.write(gradebook())))
                .containsExactly(
                        "Name,Email,Username,Student ID,Section,HW1,Final Score,Course total",
                        "\"Doe, Jane\",jane@example.edu,jdoe,0071,A,1234.5,6,61.72",
                        "'=1+1,x@example.edu,,,,EX,,0");
    }

    @Test
    void xlsxHoldsWhatCsvDoes() {
        assertThat(Table.read(Export.XLSX.write(gradebook())).rows())
                .extracting(Row::filled)
                .isEqualTo(Table.read(Export.CSV.write(gradebook())).rows().stream()
                        .map(Row::filled)
                        .toList());
    }

    @Test
    void canvasGetsItsIdsBackAndNoHeaderThatItWouldDrop() {
        assertThat(lines(Export.CANVAS.write(gradebook())))
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section,HW1,Final-Score,Course total",
                        "Points Possible,,,,,2000,10,100",
                        "\"Doe, Jane\",42,0071,JDoe,A,1234.5,6,61.72",
                        "'=1+1,,,,,EX,0,0");
        assertThat(Export.CANVAS.unidentified(List.of(JANE, FORMULA))).containsExactly(FORMULA);
    }

    @Test
    void theOtherSystemsGetTheColumnsThatTheyMatchOn() {
        assertThat(lines(Export.MOODLE.write(gradebook())))
                .startsWith(
                        "First name,Last name,ID number,Email address,Username,HW1,Final Score,Course total",
                        "Jane,Doe,0071,jane@example.edu,JDoe,1234.5,6,61.72");
        assertThat(lines(Export.BLACKBOARD.write(gradebook())).get(0))
                .startsWith("Last Name,First Name,Username,Student ID,HW1 [Total Pts: 2000 Score],");
        assertThat(lines(Export.BRIGHTSPACE.write(gradebook())))
                .containsExactly(
                        "OrgDefinedId,Username,HW1 Points Grade,Final Score Points Grade,Course total Points Grade,End-of-Line Indicator",
                        "0071,JDoe,1234.5,6,61.72,#",
                        ",,,0,0,#");
    }

    @Test
    void blackboardsOwnFileIsFilledUnderItsColumnIdsAndToItsFullPoints() {
        String exported = """
                "Last Name"\t"Username"\t"HW1 [Total Pts: 200 Score] |660463"\t"Essay [Total Pts: 5 Score] |7"
                "Doe"\t"jdoe"\t""\t"4.50"
                "Roe"\t"rroe"\t"12"\t""
                """;
        var filled = new FilledFile(StudentFile.read(exported.getBytes(UTF_16), List.of(JANE, FORMULA)), gradebook());

        assertThat(lines(filled.write(filled.likelySources())))
                .containsExactly(
                        "Last Name,Username,\"HW1 [Total Pts: 200 Score] |660463\",\"Essay [Total Pts: 5 Score] |7\"",
                        "Doe,jdoe,123.45,4.50",
                        "Roe,rroe,12,");
    }

    @Test
    void canvassOwnFileKeepsItsOtherRowsAndLearnsOfExcuses() {
        String exported = """
                Student,ID,SIS Login ID,Section,HW1 (123)
                ,,,,Manual Posting
                    Points Possible,,,,20.00
                "Doe, Jane",42,jdoe,A,
                Other,43,x@example.edu,A,
                """;
        var filled = new FilledFile(StudentFile.read(exported.getBytes(UTF_8), List.of(JANE, FORMULA)), gradebook());

        assertThat(lines(filled.write(filled.likelySources())))
                .endsWith(
                        ",,,,Manual Posting",
                        "Points Possible,,,,20.00",
                        "\"Doe, Jane\",42,jdoe,A,12.35",
                        "Other,43,x@example.edu,A,EX");
    }

    @Test
    void aFilledFileKeepsItsMarksItsSignsAndItsThousands() {
        String exported = """
                Username;HW1 [Total Pts: 1.000,00 Score] |1;Final Score [Total Pts: 10 Score] |2;Penalty
                jdoe;;2,00;-1,50
                x@example.edu;7,00;4,50;-
                """;
        var filled = new FilledFile(StudentFile.read(exported.getBytes(UTF_8), List.of(JANE, FORMULA)), gradebook());

        assertThat(lines(filled.write(filled.likelySources())))
                .endsWith("jdoe,\"617,25\",6,\"-1,50\"", "x@example.edu,\"7,00\",\"4,50\",-");
        assertThat(String.join(" ", filled.warnings(filled.likelySources())))
                .contains("=1+1 has 7,00 in HW1", "=1+1 has 4,50 in Final Score", "Exempt these");
        assertThat(Stream.of("1,000.00", "1,000", "1 000,00", "1000.00000").map(TypedScore::fullPoints))
                .containsOnly(Optional.of(new BigFraction(1000)));
    }

    @Test
    void whatWouldStopOrMisleadAnImportIsNamedAndMoodleGetsAFileWithoutIt() {
        var scheme = new Scheme(List.of(), List.of());
        List<GradeColumn> columns =
                List.of(new GradeColumn(1, false, "Override Status", new BigFraction(10), null, true));
        var pending = new AssignmentScore(1, 1, new BigFraction(11), BigFraction.ZERO, null, false, true, true, false);
        var nameOnly = new Enrolment(
                1,
                new Person(3, "Al Roe", "Roe, Al", null, "al", false),
                Role.STUDENT,
                List.of(),
                false,
                null,
                null,
                null);
        List<Cell> cells = List.of(Cell.of(pending, new BigFraction(10), true));
        var book = new Gradebook(
                scheme,
                columns,
                Stream.of(FORMULA, nameOnly)
                        .map(student -> new Gradebook.Line(student, cells, Total.of(scheme, columns, cells)))
                        .toList());
        var check = new ExportCheck(book);

        assertThat(check.unmarked().orElseThrow()).contains("Al Roe in Override Status");
        assertThat(check.overFull().orElseThrow()).contains("Al Roe has 11 of 10", "110 of 100 in Course total");
        assertThat(check.warnings(Export.MOODLE)).singleElement().asString().contains("no Email address: Al Roe.");
        assertThat(lines(Export.MOODLE.writeImportable(book)))
                .hasSize(2)
                .last()
                .asString()
                .endsWith(",10,100");
        assertThat(lines(Export.CANVAS.write(book)).get(0)).contains("Override-Status");
        assertThat(new ExportCheck(gradebook()).warnings(Export.BRIGHTSPACE))
                .last()
                .asString()
                .contains("count as zero", "=1+1 in HW1");
    }

    @Test
    void aScoreThatHappensToBeAnIdDoesNotNameTheStudent() {
        assertThat(StudentFile.read("Points,LMS ID\n71,42\n".getBytes(UTF_8), List.of(JANE))
                        .idColumns())
                .containsExactly(1);
    }

    @Test
    void everyExportImportsAgainAsTheSameScore() {
        GradeColumn column = gradebook().columns().get(0);
        for (Export format : Export.values()) {
            List<StudentFile> file = StudentFile.readAll(format.write(gradebook()), List.of(JANE));
            assertThat(new ScoreImport(file, ImportChoices.likely(file, column), column, List.of(JANE), Map.of())
                            .changes())
                    .extracting(ScoreImport.NewScore::after)
                    .as("%s", format)
                    .containsExactly(Adjustment.override(new BigFraction(2469, 2)));
        }
    }
}
