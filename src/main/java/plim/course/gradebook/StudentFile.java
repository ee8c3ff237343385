package plim.course.gradebook;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.Enrolment;
import plim.course.Points;
import plim.course.Refusal;
import plim.table.Row;
import plim.table.Table;
import plim.table.TableException;

/**
 * A table with a row for each student, from a spreadsheet or from an LMS. Students are known by the one column, and the
 * one kind of id, that names the most of them.
 *
 * @param header the wordiest row above the first student
 * @param body the rows below the header, some of which may name nobody
 * @param students by the number of their row
 */
public record StudentFile(Row header, int idColumn, List<Row> body, Map<Integer, Enrolment> students) {
    private static final int WIDEST = 500;
    private static final Pattern FULL_POINTS = Pattern.compile("(?:Total Pts: (?:up to )?|MaxPoints:)([\\d.,]+)");
    private static final Pattern ID_HEADER = Pattern.compile("(?i)mail|user|login|id\\b");

    /** The kinds of id, surest first. */
    private static final List<Function<Enrolment, Stream<@Nullable String>>> IDS = List.of(
            student -> Stream.of(student.person().email(), student.person().username(), student.lmsLogin()),
            student -> Stream.of(student.studentNumber()),
            student -> Stream.of(student.lmsId()),
            student -> Stream.of(student.person().sortName(), student.person().name()));

    /** Throws {@link Refusal} if the file is unreadable or names no student. */
    public static StudentFile read(byte[] file, List<Enrolment> students) {
        List<Row> rows = rows(file);
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        if (width > WIDEST) {
            throw new Refusal("The file has more than " + WIDEST + " columns.");
        }
        // Small ids and scores look alike, so among equals a column that is headed like an id wins.
        Comparator<StudentFile> merit = Comparator.<StudentFile>comparingLong(reading ->
                        reading.students().values().stream().distinct().count())
                .thenComparing(reading -> ID_HEADER
                        .matcher(reading.header().cell(reading.idColumn()))
                        .find());
        return IDS.stream()
                .map(id -> index(students, id))
                .flatMap(index -> IntStream.range(0, width).mapToObj(column -> byColumn(rows, column, index)))
                .flatMap(Optional::stream)
                .reduce((one, other) -> merit.compare(other, one) > 0 ? other : one)
                .orElseThrow(() -> new Refusal(
                        "No column of the file holds the emails, usernames, ids or names of this course's students."));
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

    /** The full points of a column, where an LMS states them: in its header, or in Canvas's row of them. */
    Optional<BigFraction> fullPoints(int column) {
        Matcher stated = FULL_POINTS.matcher(header.cell(column));
        Stream<String> candidates = stated.find()
                ? Stream.of(stated.group(1))
                : body.stream().filter(StudentFile::holdsFullPoints).map(row -> row.cell(column));
        return candidates
                .filter(text -> text.matches("\\d{1,6}([.,]\\d{1,2})?"))
                .map(Points::ofTyped)
                .findFirst();
    }

    /** The rows with an id that is no current student's. */
    public List<Row> strangers() {
        return body.stream()
                .filter(row -> !students.containsKey(row.number())
                        && !row.cell(idColumn).isEmpty())
                .filter(row -> !holdsFullPoints(row))
                .toList();
    }

    private static boolean holdsFullPoints(Row row) {
        return row.cell(0).equals("Points Possible");
    }

    /** The first of the rows with the most cells that hold words. Without rows, an empty header. */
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

    private static Optional<StudentFile> byColumn(List<Row> rows, int column, Map<String, Enrolment> index) {
        TreeMap<Integer, Enrolment> found = new TreeMap<>();
        for (Row row : rows) {
            Enrolment student = index.get(plain(row.cell(column)));
            if (student != null) {
                found.put(row.number(), student);
            }
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Row header = header(
                rows.stream().takeWhile(row -> row.number() < found.firstKey()).toList());
        return Optional.of(new StudentFile(
                header,
                column,
                rows.stream().filter(row -> row.number() > header.number()).toList(),
                found));
    }

    /** An id that two students share names neither. */
    private static Map<String, Enrolment> index(
            List<Enrolment> students, Function<Enrolment, Stream<@Nullable String>> ids) {
        Map<String, Enrolment> index = new HashMap<>();
        Set<String> shared = new HashSet<>(Set.of(""));
        for (Enrolment student : students) {
            ids.apply(student)
                    .filter(Objects::nonNull)
                    .map(StudentFile::plain)
                    .distinct()
                    .forEach(id -> {
                        if (index.put(id, student) != null) {
                            shared.add(id);
                        }
                    });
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
