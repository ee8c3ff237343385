package plim.course.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.course.scores.Adjustment;
import plim.table.Row;

/**
 * What one column of a file would put into a typed column. A blank leaves the student's score as it is.
 *
 * @param source the position of the file's column
 * @param faults each names its row; a file with any is not imported
 */
public record ScoreImport(int source, List<Change> changes, int unchanged, List<String> faults) {
    /** One student's new score. */
    public record Change(Enrolment student, Adjustment before, Adjustment after) {
        public String was() {
            return TypedScore.inWords(before);
        }

        public String becomes() {
            return TypedScore.inWords(after);
        }
    }

    public static ScoreImport of(StudentFile file, int source, GradeColumn column, Map<Long, Adjustment> stored) {
        List<Change> changes = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Map<Enrolment, Integer> seen = new HashMap<>();
        int unchanged = 0;
        for (Row row : file.body()) {
            Enrolment student = file.students().get(row.number());
            if (student == null) {
                continue;
            }
            String place = "Row " + row.number() + ", " + student.person().name() + ": ";
            Integer earlier = seen.putIfAbsent(student, row.number());
            if (earlier != null) {
                faults.add(place + "this student is in row " + earlier + " too.");
                continue;
            }
            try {
                Adjustment after = TypedScore.read(row.cell(source), column.points());
                Adjustment before = stored.getOrDefault(student.person().id(), Adjustment.NONE);
                if (after.equals(Adjustment.NONE) || after.equals(before)) {
                    unchanged++;
                } else {
                    changes.add(new Change(student, before, after));
                }
            } catch (Refusal refusal) {
                faults.add(place + "“" + row.cell(source) + "”. " + refusal.sentence());
            }
        }
        return new ScoreImport(source, changes, unchanged, faults);
    }

    /** The column whose header starts with the title, or else the last one that is not the students' ids. */
    public static int likelySource(StudentFile file, GradeColumn column) {
        List<String> titles = file.titles();
        int last = titles.size() - 1;
        return IntStream.rangeClosed(0, last)
                .filter(i -> FilledFile.names(titles.get(i), column.title()))
                .findFirst()
                .orElse(last == file.idColumn() ? Math.max(0, last - 1) : last);
    }

    /** By student. Throws {@link Refusal} if the file has faults. */
    public Map<Long, Adjustment> entries() {
        if (!faults.isEmpty()) {
            throw new Refusal("The file has faults, so nothing was imported.");
        }
        return changes.stream()
                .collect(Collectors.toMap(change -> change.student().person().id(), Change::after));
    }
}
