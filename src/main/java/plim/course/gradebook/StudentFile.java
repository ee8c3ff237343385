package plim.course.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.table.NamedTable;
import plim.table.Row;
import plim.table.TableException;

/**
 * A table with a row for each student: a CSV file, or one sheet of a workbook. Each of its rows is either among
 * {@code headings} or among {@code people}.
 *
 * @param header has no cells if the table starts with a student
 * @param headings the header, any titles above it, and an LMS's rows of settings
 * @param people the rows that should each name a student, whether or not they do
 * @param idColumns all that name the students; empty if the table names none
 */
public record StudentFile(
        NamedTable table, Row header, List<Row> headings, List<FileRow> people, List<Integer> idColumns) {
    private static final int WIDEST = 500;
    private static final Row NO_HEADER = new Row(0, List.of());
    private static final Pattern FULL_POINTS =
            Pattern.compile("(?:Total Pts: (?:up to )?|MaxPoints:)(\\d(?:[\\d.,' ]*\\d)?)");

    /** One for each sheet. Throws {@link Refusal} if the file is unreadable or names no student. */
    public static List<StudentFile> readAll(byte[] file, List<Enrolment> students) {
        List<StudentFile> sheets;
        try {
            sheets = NamedTable.allOf(file).stream()
                    .map(table -> of(table, students))
                    .toList();
        } catch (TableException e) {
            throw new Refusal(String.valueOf(e.getMessage()), e);
        }
        if (sheets.stream().noneMatch(StudentFile::namesStudents)) {
            throw new Refusal(
                    "No column of the file holds the emails, usernames, ids or full names of this course's students.");
        }
        return sheets;
    }

    /** The first sheet that names students. */
    public static StudentFile read(byte[] file, List<Enrolment> students) {
        return readAll(file, students).stream()
                .filter(StudentFile::namesStudents)
                .findFirst()
                .orElseThrow();
    }

    private static StudentFile of(NamedTable table, List<Enrolment> students) {
        List<Row> rows = table.rows();
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        if (width > WIDEST) {
            throw new Refusal("The file has more than " + WIDEST + " columns.");
        }
        List<StudentKey> found = StudentKey.possible(width, students).stream()
                .filter(key -> rows.stream().anyMatch(row -> !key.matches(row).isEmpty()))
                .toList();
        Row first = firstStudent(rows, found);
        List<Row> above = rows.stream()
                .takeWhile(row -> row.number() < first.number())
                .filter(row -> !looksLike(first, row))
                .toList();
        Row header = above.stream()
                .reduce((one, other) -> wordiness(other) > wordiness(one) ? other : one)
                .orElse(NO_HEADER);
        List<StudentKey> keys = choose(found, rows, header);
        Predicate<Row> isHeading = row -> row.equals(header)
                || (row.number() < header.number() && above.contains(row))
                || (above.contains(row)
                        && row.filled().stream().noneMatch(TypedScore::isScore)
                        && keys.stream().allMatch(key -> key.text(row).isEmpty()))
                || row.filled().equals(header.filled())
                || holdsFullPoints(row);
        return new StudentFile(
                table,
                header,
                rows.stream().filter(isHeading).toList(),
                rows.stream()
                        .filter(isHeading.negate())
                        .map(row -> FileRow.of(row, header, keys))
                        .toList(),
                keys.stream().flatMap(key -> key.columns().stream()).distinct().toList());
    }

    /** A header's numbers may be ids by chance, as with questions 1, 2 and 3, so a row of headings is passed over. */
    private static Row firstStudent(List<Row> rows, List<StudentKey> found) {
        return rows.stream()
                .filter(row -> found.stream()
                        .anyMatch(key ->
                                !key.matches(row).isEmpty() && !(key.kind().isNumber() && hasHeadings(row))))
                .filter(row -> !holdsFullPoints(row))
                .findFirst()
                .orElse(NO_HEADER);
    }

    /** Whether a row above the first student is another student's, whose name or id is mistyped. */
    private static boolean looksLike(Row first, Row row) {
        if (hasHeadings(row) || holdsFullPoints(row)) {
            return false;
        }
        List<String> underScores = IntStream.range(0, first.width())
                .filter(column -> TypedScore.isScore(first.cell(column)))
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean scored = row.filled().size() > 1
                && !underScores.isEmpty()
                && TypedScore.isScore(underScores.get(underScores.size() - 1));
        return scored || (row.filled().size() > 1 && row.filled().stream().anyMatch(cell -> cell.matches("\\S+@\\S+")));
    }

    private static boolean hasHeadings(Row row) {
        return row.filled().stream()
                .filter(cell -> cell.chars().noneMatch(c -> c == '@' || Character.isDigit(c)))
                .anyMatch(cell -> StudentKey.isIdHeading(cell) || StudentKey.isNameHeading(cell));
    }

    private static long wordiness(Row row) {
        return row.filled().stream().filter(StudentKey::hasLetter).count();
    }

    /** The best key for each column, ids before names. Small ids and scores look alike, so numbers need more to count. */
    private static List<StudentKey> choose(List<StudentKey> found, List<Row> rows, Row header) {
        var reach = new IdentityHashMap<StudentKey, Long>();
        found.forEach(key -> reach.put(
                key,
                rows.stream()
                        .flatMap(row -> key.sureMatches(row, header).stream())
                        .distinct()
                        .count()));
        List<StudentKey> ranked = found.stream()
                .filter(key -> reach.getOrDefault(key, 0L) > 0)
                .sorted(Comparator.comparing((StudentKey key) -> !key.isHeadedAsId(header))
                        .thenComparing(
                                key -> !key.isHeadedAsId(header) && key.kind().isNumber())
                        .thenComparing(key -> -reach.getOrDefault(key, 0L)))
                .toList();
        List<StudentKey> keys = new ArrayList<>();
        for (StudentKey key : ranked) {
            boolean free = keys.stream().allMatch(other -> Collections.disjoint(other.columns(), key.columns()));
            if (free && (keys.isEmpty() || agree(keys.get(0), key, rows, header))) {
                keys.add(key);
            }
        }
        keys.sort(Comparator.comparing((StudentKey key) -> key.kind() == StudentKey.Kind.NAME)
                .thenComparing(key -> -reach.getOrDefault(key, 0L)));
        return keys;
    }

    /** Whether two keys mostly name the same student. A column of markers' or partners' names does not. */
    private static boolean agree(StudentKey one, StudentKey other, List<Row> rows, Row header) {
        int balance = 0;
        for (Row row : rows) {
            if (!one.matches(row).isEmpty() && !other.matches(row).isEmpty()) {
                balance += Collections.disjoint(one.matches(row), other.matches(row)) ? -1 : 1;
            }
        }
        boolean headed = other.kind() == StudentKey.Kind.NAME
                && StudentKey.isNameHeading(header.cell(other.columns().get(0)));
        return headed || balance > 0 || (balance == 0 && (!other.kind().isNumber() || other.isHeadedAsId(header)));
    }

    private static boolean holdsFullPoints(Row row) {
        return row.cells().contains("Points Possible");
    }

    public boolean namesStudents() {
        return !idColumns.isEmpty();
    }

    public int width() {
        return table.rows().stream().mapToInt(Row::width).max().orElse(0);
    }

    /** What each column is called. */
    public List<String> titles() {
        return IntStream.range(0, width())
                .mapToObj(i -> header.cell(i).isEmpty() ? "Column " + Row.letter(i) : header.cell(i))
                .toList();
    }

    /** The full points of a column, where an LMS states them: in its header, or in Canvas's row of them. */
    public Optional<BigFraction> fullPoints(int column) {
        Matcher stated = FULL_POINTS.matcher(header.cell(column));
        Stream<String> candidates = stated.find()
                ? Stream.of(stated.group(1))
                : headings.stream().filter(StudentFile::holdsFullPoints).map(row -> row.cell(column));
        return candidates.flatMap(text -> TypedScore.fullPoints(text).stream()).findFirst();
    }

    boolean isFromCanvas() {
        return header.cells().contains("SIS Login ID") || headings.stream().anyMatch(StudentFile::holdsFullPoints);
    }
}
