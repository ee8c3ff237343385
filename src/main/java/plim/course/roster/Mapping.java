package plim.course.roster;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plim.table.Row;
import plim.table.Table;

/**
 * Which column of a file holds each field.
 *
 * @param headerRow the number of the row that names the columns, or 0 if the people start at once
 * @param columns counted from 0; a field that the file lacks is absent
 */
public record Mapping(int headerRow, Map<Field, Integer> columns) {
    private static final int MAX_TITLE_ROWS = 30;

    public Mapping {
        columns = Map.copyOf(columns);
    }

    /** Takes the row with the most known headers as the header. A column of addresses is the email under any header. */
    public static Mapping guess(Table table) {
        List<Row> top = table.rows().stream().limit(MAX_TITLE_ROWS).toList();
        Map<Field, Integer> columns = new EnumMap<>(Field.class);
        int headerRow = 0;
        for (int i = 0; i < top.size(); i++) {
            Row row = top.get(i);
            if (holdsAddress(row) && row.filled().size() > 2) {
                break;
            }
            Map<Field, Integer> known = known(row);
            // A person's role, "Student", is also a header.
            boolean person = known.size() == 1 && i + 1 < top.size() && isAlike(row, top.get(i + 1));
            if (known.size() > columns.size() && !holdsAddress(row) && !person) {
                columns = known;
                headerRow = row.number();
            }
        }
        OptionalInt addresses = addressColumn(table, columns.values());
        if (addresses.isPresent()) {
            columns.putIfAbsent(Field.EMAIL, addresses.getAsInt());
        }
        return new Mapping(headerRow > 0 ? headerRow : unknownHeaderRow(top, addresses), columns);
    }

    /** Whether a row has any header that plim knows. */
    static boolean namesColumns(Row row) {
        return !known(row).isEmpty();
    }

    /** The first full row, unless it is a person: then the row above it. */
    private static int unknownHeaderRow(List<Row> top, OptionalInt addresses) {
        int widest = top.stream().mapToInt(row -> row.filled().size()).max().orElseThrow();
        List<Row> full = top.stream()
                .filter(row -> 2 * row.filled().size() > widest || holdsAddress(row))
                .toList();
        Row first = full.get(0);
        boolean person = holdsAddress(first)
                || (addresses.isPresent() && first.cell(addresses.getAsInt()).isEmpty())
                || (full.size() > 1 && isAlike(first, full.get(1)));
        return person ? first.number() - 1 : first.number();
    }

    /** Two people's rows share a value in some column, or have ids of one pattern. A header and a person's row do not. */
    private static boolean isAlike(Row row, Row next) {
        return !row.cells().equals(next.cells())
                && IntStream.range(0, row.width())
                        .filter(column -> !row.cell(column).isEmpty())
                        .anyMatch(column -> pattern(row.cell(column)).equals(pattern(next.cell(column))));
    }

    private static String pattern(String cell) {
        return cell.replaceAll("\\d", "0");
    }

    /** The column that is not yet taken and has the most addresses. */
    private static OptionalInt addressColumn(Table table, Collection<Integer> taken) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (Row row : table.rows()) {
            IntStream.range(0, row.width())
                    .filter(column -> !taken.contains(column) && isAddress(row.cell(column)))
                    .forEach(column -> counts.merge(column, 1, Integer::sum));
        }
        // An instructor's address in a title does not make a column of them.
        boolean atEnd = holdsAddress(table.rows().get(table.rows().size() - 1));
        return counts.entrySet().stream()
                .reduce((first, other) -> other.getValue() > first.getValue() ? other : first)
                .filter(column -> atEnd || column.getValue() > 1)
                .map(column -> OptionalInt.of(column.getKey()))
                .orElse(OptionalInt.empty());
    }

    /** A field's cell in a row, which is empty if the file lacks the field. */
    public String cell(Row row, Field field) {
        Integer column = columns.get(field);
        return column == null ? "" : row.cell(column);
    }

    boolean identifiesPeople() {
        return Stream.of(Field.EMAIL, Field.USERNAME, Field.STUDENT_NUMBER, Field.LMS_ID)
                .anyMatch(columns::containsKey);
    }

    private static Map<Field, Integer> known(Row row) {
        List<String> keys = row.cells().stream().map(Field::key).toList();
        Map<Field, Integer> columns = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            field.headers().stream()
                    .map(keys::indexOf)
                    .filter(column -> column >= 0)
                    .findFirst()
                    .ifPresent(column -> columns.put(field, column));
        }
        separateCanvasId(keys, columns);
        for (Field field : Field.values()) {
            IntStream.range(0, keys.size())
                    .filter(column -> !columns.containsValue(column) && field.isAlsoCalled(keys.get(column)))
                    .findFirst()
                    .ifPresent(column -> columns.putIfAbsent(field, column));
        }
        if (columns.containsKey(Field.FIRST_NAME) && !columns.containsKey(Field.LAST_NAME) && keys.contains("name")) {
            columns.remove(Field.FULL_NAME, keys.indexOf("name"));
            columns.put(Field.LAST_NAME, keys.indexOf("name"));
        }
        return columns;
    }

    /** Canvas calls the registrar's number "SIS ID". Beside that, a plain "ID" is Canvas's own, and the reverse. */
    private static void separateCanvasId(List<String> keys, Map<Field, Integer> columns) {
        if (columns.containsKey(Field.LMS_ID)) {
            if (keys.contains("userid")) {
                columns.putIfAbsent(Field.STUDENT_NUMBER, keys.indexOf("userid"));
            }
            return;
        }
        boolean sisId = keys.stream().anyMatch(key -> key.matches("(student)?sis(user|student)?id"));
        boolean gradebook = keys.contains("sisloginid") || (keys.contains("student") && keys.contains("section"));
        Stream.of("id", "studentid", "userid")
                .filter(key -> keys.contains(key) && (sisId || (gradebook && key.equals("id"))))
                .findFirst()
                .map(keys::indexOf)
                .ifPresent(column -> {
                    columns.remove(Field.STUDENT_NUMBER, column);
                    columns.put(Field.LMS_ID, column);
                });
    }

    private static boolean holdsAddress(Row row) {
        return row.cells().stream().anyMatch(Mapping::isAddress);
    }

    private static boolean isAddress(String cell) {
        return cell.matches("[^@\\s]++@[^@\\s]++");
    }
}
