package plim.course.gradebook;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plim.course.Enrolment;
import plim.table.Row;

/**
 * A row of a file of grades, and whom it is about.
 *
 * @param who the cells that name someone, as written
 * @param student null unless the row names exactly one current student
 * @param byName whether it lacks the id that the other rows have, and was matched by something else
 * @param doubt a sentence on why it names nobody, or empty
 * @param candidates whom it might mean, if it names nobody
 */
public record FileRow(
        Row row, String who, @Nullable Enrolment student, boolean byName, String doubt, List<Enrolment> candidates) {

    /** The first key is the one that names the most students. The others stand in for a blank, and check it. */
    static FileRow of(Row row, Row header, List<StudentKey> keys) {
        String who = keys.stream()
                .flatMap(key -> key.columns().stream())
                .distinct()
                .sorted()
                .map(row::cell)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(", "));
        List<Enrolment> candidates = keys.stream()
                .flatMap(key -> key.matches(row).stream())
                .distinct()
                .toList();
        List<StudentKey> filled =
                keys.stream().filter(key -> !key.text(row).isEmpty()).toList();
        List<List<Enrolment>> matches = filled.stream()
                .map(key -> key.sureMatches(row, header))
                .filter(found -> !found.isEmpty())
                .toList();
        List<Enrolment> agreed = candidates.stream()
                .filter(student -> matches.stream().allMatch(found -> found.contains(student)))
                .toList();
        String doubt;
        if (filled.isEmpty()) {
            doubt = "It has no name and no id.";
        } else if (filled.get(0).sureMatches(row, header).isEmpty()) {
            doubt = "No current student has the " + (filled.get(0).kind() == StudentKey.Kind.NAME ? "name" : "id")
                    + " “" + filled.get(0).text(row) + "”.";
        } else if (agreed.isEmpty()) {
            doubt = "Its cells name different students: " + named(candidates) + ".";
        } else if (agreed.size() > 1) {
            doubt = agreed.size() + " students share this "
                    + (filled.get(0).kind() == StudentKey.Kind.NAME ? "name" : "id") + ": " + named(agreed) + ".";
        } else {
            return new FileRow(row, who, agreed.get(0), !filled.get(0).equals(keys.get(0)), "", List.of());
        }
        return new FileRow(row, who, null, false, doubt, candidates);
    }

    private static String named(List<Enrolment> students) {
        return students.stream()
                .map(student ->
                        student.person().name() + " (" + student.person().login() + ")")
                .collect(Collectors.joining(" and "));
    }
}
