package plim.course.gradebook;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.table.Row;
import plim.table.Table;
import plim.table.TableException;

/**
 * A table with a row for each student, from a spreadsheet or from an LMS. Students are known by the one column, and the
 * one kind of id, that names the most of them.
 *
 * @param header the fullest row above the first student
 * @param body the rows below the header, some of which may name nobody
 * @param students by the number of their row
 */
public record StudentFile(Row header, int idColumn, List<Row> body, Map<Integer, Enrolment> students) {
    private static final int WIDEST = 500;
    private static final List<Function<Enrolment, @Nullable String>> IDS = List.of(
            student -> student.person().email(),
            Enrolment::lmsLogin,
            student -> student.person().username(),
            Enrolment::studentNumber,
            Enrolment::lmsId,
            student -> student.person().sortName(),
            student -> student.person().name());

    /** Throws {@link Refusal} if the file is unreadable or names no student. */
    public static StudentFile read(byte[] file, List<Enrolment> students) {
        List<Row> rows = rows(file);
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        if (width > WIDEST) {
            throw new Refusal("The file has more than " + WIDEST + " columns.");
        }
        Map<Integer, Enrolment> best = Map.of();
        long most = 0;
        int idColumn = 0;
        for (var id : IDS) {
            Map<String, Enrolment> index = index(students, id);
            for (int column = 0; column < width; column++) {
                Map<Integer, Enrolment> found = match(rows, column, index);
                long distinct = found.values().stream().distinct().count();
                if (distinct > most) {
                    best = found;
                    most = distinct;
                    idColumn = column;
                }
            }
        }
        if (best.isEmpty()) {
            throw new Refusal(
                    "No column of the file holds the emails, usernames, ids or names of this course's students.");
        }
        int first = Collections.min(best.keySet());
        Row header = header(rows.stream().filter(row -> row.number() < first).toList());
        return new StudentFile(
                header,
                idColumn,
                rows.stream().filter(row -> row.number() > header.number()).toList(),
                best);
    }

    public int width() {
        return Math.max(header.width(), body.stream().mapToInt(Row::width).max().orElse(0));
    }

    /** What each column is called. */
    public List<String> titles() {
        return IntStream.range(0, width())
                .mapToObj(i -> header.cell(i).isEmpty() ? "Column " + Row.letter(i) : header.cell(i))
                .toList();
    }

    /** The rows with an id that is no current student's. */
    public List<Row> strangers() {
        return body.stream()
                .filter(row -> !students.containsKey(row.number())
                        && !row.cell(idColumn).isEmpty())
                .filter(row -> !row.cell(0).equals("Points Possible"))
                .toList();
    }

    /** The first of the fullest rows, if they hold words alone where any does. Without rows, an empty header. */
    private static Row header(List<Row> above) {
        Comparator<Row> merit = Comparator.comparingLong(row -> row.filled().stream()
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .count());
        return above.stream()
                .reduce((one, other) -> merit.compare(other, one) > 0 ? other : one)
                .orElse(new Row(0, List.of()));
    }

    private static List<Row> rows(byte[] file) {
        try {
            return Table.read(file).rows();
        } catch (TableException e) {
            throw new Refusal(String.valueOf(e.getMessage()), e);
        }
    }

    private static Map<Integer, Enrolment> match(List<Row> rows, int column, Map<String, Enrolment> index) {
        Map<Integer, Enrolment> found = new TreeMap<>();
        for (Row row : rows) {
            Enrolment student = index.get(plain(row.cell(column)));
            if (student != null) {
                found.put(row.number(), student);
            }
        }
        return found;
    }

    /** An id that two students share names neither. */
    private static Map<String, Enrolment> index(List<Enrolment> students, Function<Enrolment, @Nullable String> id) {
        Map<String, Enrolment> index = new HashMap<>();
        Set<String> shared = new HashSet<>(Set.of(""));
        for (Enrolment student : students) {
            String key = plain(Objects.requireNonNullElse(id.apply(student), ""));
            if (index.put(key, student) != null) {
                shared.add(key);
            }
        }
        index.keySet().removeAll(shared);
        return index;
    }

    /** Brightspace puts # before ids, and a spreadsheet takes their leading zeros off. */
    private static String plain(String id) {
        int start = id.startsWith("#") ? 1 : 0;
        while (start < id.length() - 1 && id.charAt(start) == '0') {
            start++;
        }
        return id.substring(start).toLowerCase(Locale.ROOT);
    }
}
