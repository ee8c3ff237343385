package plim.course.roster;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
        for (Row row : top) {
            Map<Field, Integer> known = known(row);
            if (holdsAddress(row) && row.filled().size() > 2) {
                break;
            }
            if (known.size() > columns.size() && !holdsAddress(row)) {
                columns = known;
                headerRow = row.number();
            }
        }
        if (headerRow == 0) {
            int widest = top.stream().mapToInt(row -> row.filled().size()).max().orElseThrow();
            Row first = top.stream()
                    .filter(row -> 2 * row.filled().size() > widest)
                    .findFirst()
                    .orElseThrow();
            headerRow = holdsAddress(first) ? first.number() - 1 : first.number();
        }
        Row last = table.rows().get(table.rows().size() - 1);
        for (int column = 0; column < last.cells().size(); column++) {
            if (isAddress(last.cell(column)) && !columns.containsValue(column)) {
                columns.putIfAbsent(Field.EMAIL, column);
            }
        }
        return new Mapping(headerRow, columns);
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
        boolean canvas = keys.contains("sisloginid")
                || keys.contains("sisuserid")
                || (keys.contains("student") && keys.contains("section"));
        if (canvas && keys.contains("id")) {
            columns.remove(Field.STUDENT_NUMBER, keys.indexOf("id"));
            columns.put(Field.LMS_ID, keys.indexOf("id"));
        }
        if (columns.containsKey(Field.FIRST_NAME) && !columns.containsKey(Field.LAST_NAME) && keys.contains("name")) {
            columns.remove(Field.FULL_NAME, keys.indexOf("name"));
            columns.put(Field.LAST_NAME, keys.indexOf("name"));
        }
        return columns;
    }

    private static boolean holdsAddress(Row row) {
        return row.cells().stream().anyMatch(Mapping::isAddress);
    }

    private static boolean isAddress(String cell) {
        return cell.matches("[^@\\s]++@[^@\\s]++");
    }
}
