package plim.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the data of a table stand: the header below any title, the name of each column, and the rows of values.
 *
 * @param remarks a sentence for each run of rows that is left out
 */
record Layout(List<Heading> headings, List<Row> body, List<String> remarks) {
    private static final int MAX_TITLE_ROWS = 50;
    private static final int WORDS_IN_A_SENTENCE = 5;
    private static final String ROW_NAMES = "rownames";
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{Nd}_.]*");
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{Nd}_]+");
    private static final Pattern AROUND_A_NAME =
            Pattern.compile("^[^\\p{L}\\p{Nd}_]+|(?<=[\\p{L}\\p{Nd}_])[^\\p{L}\\p{Nd}_]++$");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d+");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|average):?");

    /** A column's name, and its place in a row from 0. */
    record Heading(String name, int column) {}

    static Layout of(Table table) {
        List<Row> rows = table.rows();
        int at = headerIndex(rows);
        Row header = rows.get(at);
        if (at + 1 == rows.size()) {
            throw new TableException("There are no data below the header in row " + header.number() + ".");
        }
        refuseValuesAsHeader(header);
        DataRows data = new DataRows(header, rows.subList(at + 1, rows.size()));
        List<String> remarks = new ArrayList<>(data.remarks());
        if (at > 0) {
            remarks.add(0, DataRows.leftOut(rows.subList(0, at), "text above the header"));
        }
        List<Row> body = data.rows();
        if (table.format() == Table.Format.XLSX) {
            body = body.stream().map(XlsxNumbers::withShares).toList();
        } else {
            header = withRowNames(header, body, table.format());
            refuseRaggedRows(header, body, table.format());
        }
        refuseTotals(body);
        return new Layout(headings(header, body), body, List.copyOf(remarks));
    }

    private static int headerIndex(List<Row> rows) {
        List<Row> top = rows.subList(0, Math.min(rows.size(), 4 * MAX_TITLE_ROWS));
        int width = top.stream().mapToInt(Row::width).max().orElseThrow();
        long busy = IntStream.range(0, width)
                .filter(column -> 2
                                * top.stream()
                                        .filter(row -> !row.cell(column).isEmpty())
                                        .count()
                        > top.size())
                .count();
        int header = -1;
        for (int i = 0; i < Math.min(top.size(), MAX_TITLE_ROWS); i++) {
            Row row = top.get(i);
            boolean wideEnough = row.filled().size() >= busy - 1;
            if (header < 0 ? wideEnough : wideEnough && i + 1 < top.size() && replaces(row, top, header, i)) {
                header = i;
            }
        }
        return Math.max(header, 0);
    }

    /** Whether a row is the header, and what was taken for the header so far is a title or a note. */
    private static boolean replaces(Row row, List<Row> top, int header, int index) {
        Row earlier = top.get(header);
        if (row.filled().stream().anyMatch(ColumnReader::isValue)) {
            return false;
        }
        boolean wider = row.filled().size() > earlier.filled().size();
        boolean apart = row.number() > top.get(index - 1).number() + 1;
        boolean valuesFollow = top.get(index + 1).filled().stream().anyMatch(ColumnReader::isValue);
        if (row.filled().size() < earlier.filled().size()) {
            // Commas split a paragraph into more cells than a narrow table has.
            return apart && valuesFollow && top.subList(header, index).stream().allMatch(Layout::isProse);
        }
        if (!valuesFollow) {
            return wider && earlier.width() == 1;
        }
        boolean dataBetween = top.subList(header + 1, index).stream()
                .anyMatch(between -> between.filled().size() >= row.filled().size()
                        && between.filled().stream().anyMatch(ColumnReader::isValue));
        if (dataBetween) {
            return apart && !allNames(earlier) && allNames(row);
        }
        return wider || apart || (allNames(row) && !allNames(earlier));
    }

    private static boolean isProse(Row row) {
        return row.filled().size() == 1
                ? !ColumnReader.isValue(row.filled().get(0))
                : row.cells().stream().anyMatch(cell -> cell.split(" ", -1).length >= WORDS_IN_A_SENTENCE);
    }

    private static boolean allNames(Row row) {
        return row.filled().stream().allMatch(NAME.asMatchPredicate());
    }

    /** Years may head columns, beside a name. Any other number shows that the header is missing. */
    private static void refuseValuesAsHeader(Row header) {
        List<String> numbers =
                header.filled().stream().filter(DecimalMark::isNumber).toList();
        if (numbers.size() == header.cells().size() || !numbers.stream().allMatch(WHOLE_NUMBER.asMatchPredicate())) {
            throw new TableException("Row " + header.number() + " should name the columns, but holds the number "
                    + numbers.get(0) + ". Put a header row above the data.");
        }
    }

    /**
     * R's write.table leaves out the header's first cell, above row names that all differ. Spaces cannot show an empty
     * cell, so in that format the names may also be numbers, such as Ken French's dates.
     */
    private static Row withRowNames(Row header, List<Row> body, Table.Format format) {
        boolean oneShort = body.stream()
                        .allMatch(row -> row.cells().size() == header.cells().size() + 1)
                && body.stream().anyMatch(row -> row.width() > header.cells().size());
        boolean counted = IntStream.range(0, body.size())
                .allMatch(i -> body.get(i).cell(0).equals("" + (i + 1)));
        boolean named =
                (format == Table.Format.SPACES || body.stream().noneMatch(row -> DecimalMark.isNumber(row.cell(0))))
                        && body.stream().map(row -> row.cell(0)).distinct().count() == body.size();
        if (!oneShort || !(counted || named)) {
            return header;
        }
        List<String> cells = new ArrayList<>(header.cells());
        cells.add(0, "");
        return new Row(header.number(), cells);
    }

    private static void refuseRaggedRows(Row header, List<Row> body, Table.Format format) {
        String separator = format == Table.Format.SPACES ? "a space" : "the separator, such as a decimal comma,";
        for (Row row : body) {
            boolean tooLong = row.width() > header.cells().size();
            if (tooLong || row.cells().size() < header.width()) {
                int cells = tooLong ? row.width() : row.cells().size();
                throw new TableException("Row " + row.number() + " has " + cells + (cells == 1 ? " cell" : " cells")
                        + ", but the header in row " + header.number() + " has " + header.width() + ". "
                        + (tooLong
                                ? "A cell that holds " + separator + " needs quotation marks."
                                : "Write NA for a missing value, or remove the row if it is a note."));
            }
        }
    }

    private static void refuseTotals(List<Row> body) {
        Row last = body.get(body.size() - 1);
        String label = last.filled().get(0);
        if (TOTAL.matcher(label).matches()
                && body.stream().filter(row -> row.cells().contains(label)).count() == 1) {
            throw new TableException("Row " + last.number() + " starts with \"" + label
                    + "\", so it seems to sum up the others. Remove it, or rename it if it is an observation.");
        }
    }

    private static List<Heading> headings(Row header, List<Row> body) {
        List<Heading> headings = new ArrayList<>();
        Map<String, Integer> taken = new HashMap<>();
        int width = Math.max(
                header.width(), body.stream().mapToInt(Row::width).max().orElseThrow());
        for (int column = 0; column < width; column++) {
            String name = name(header.cell(column));
            if (name.isEmpty()) {
                int unnamed = column;
                Row filled = body.stream()
                        .filter(row -> !row.cell(unnamed).isEmpty())
                        .findFirst()
                        .orElse(null);
                if (filled == null) {
                    continue;
                }
                if (!headings.isEmpty()) {
                    throw new TableException("Row " + filled.number() + " has a value in column " + Row.letter(column)
                            + ", which has no name in row " + header.number() + ". Name the column or remove it.");
                }
                name = ROW_NAMES;
            }
            Integer twin = taken.put(name, column);
            if (twin != null) {
                throw new TableException("Row " + header.number() + " gives columns " + Row.letter(twin) + " and "
                        + Row.letter(column) + " the same name, " + name + ". Rename one of them.");
            }
            headings.add(new Heading(name, column));
        }
        return headings;
    }

    static String name(String header) {
        String spelled = header.replace("%", " percent ").replace("#", header.length() == 1 ? "number" : "#");
        String name = NOT_IN_A_NAME
                .matcher(AROUND_A_NAME.matcher(spelled).replaceAll(""))
                .replaceAll("_");
        return name.isEmpty() || Character.isLetter(name.codePointAt(0)) ? name : "x" + name;
    }
}
