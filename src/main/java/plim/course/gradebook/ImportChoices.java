package plim.course.gradebook;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What the person who imports a file has decided. A row's key is its sheet's place and its number: "0-14".
 *
 * @param sources for each sheet, the column with the scores; empty to leave the sheet out
 * @param skipped keys of rows, and places of sheets that name no student
 * @param students the student whom a row is about, by its key
 * @param scores what a row's score should read, by its key
 * @param acceptedAbsent students who may go without a score
 * @param acceptedOver students whose score may be above the full points
 */
public record ImportChoices(
        List<OptionalInt> sources,
        Set<String> skipped,
        Map<String, Long> students,
        Map<String, String> scores,
        Set<Long> acceptedAbsent,
        Set<Long> acceptedOver) {

    /** Nothing but a guess at each sheet's column. */
    public static ImportChoices likely(List<StudentFile> sheets, GradeColumn column) {
        return new ImportChoices(
                sheets.stream()
                        .map(sheet -> OptionalInt.of(ScoreColumn.likely(sheet, column)))
                        .toList(),
                Set.of(),
                Map.of(),
                Map.of(),
                Set.of(),
                Set.of());
    }
}
