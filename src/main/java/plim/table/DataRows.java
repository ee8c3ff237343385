package plim.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells the observations below a header from what publishers put around them: rows of codes before the data, and notes
 * or a second table after them. Whatever is left out gets a remark.
 */
final class DataRows {
    private static final int MAX_CODE_ROWS = 3;
    private static final int SAMPLE = 50;
    private static final int WORDS_IN_A_NOTE = 3;
    private static final int LONGEST_QUOTE = 40;
    private static final Pattern CODE_LABEL =
            Pattern.compile("(?i)[\\p{L} _-]+:|t?[ _-]?codes?|factors?|transform(ation)?s?([ _-]codes?)?|groups?");
    private static final Pattern CODE = Pattern.compile("|\\d{1,2}(\\.0+)?");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern NOTE =
            Pattern.compile("(?is)(?:(?:data )?sources?|(?:foot)?notes?|data from [\\p{L} ]{1,30}|last \\p{L}+)\\s?:.*"
                    + "|(?:copyright\\b|©|\\(c\\) |\\*+ ?\\p{L}|# ).*");

    private final Row header;
    private final List<String> remarks = new ArrayList<>();
    private List<Row> rows;

    /** The difference between the numbers of neighbouring rows, which is 2 in a file with an empty line after each. */
    private final int step;

    private final List<Integer> numericColumns;

    /** {@code below} has at least one row. */
    DataRows(Row header, List<Row> below) {
        this.header = header;
        this.rows = below;
        int codes = codeRows();
        if (codes > 0) {
            remarks.add(leftOut(below.subList(0, codes), "codes under the header"));
            rows = below.subList(codes, below.size());
        }
        step = IntStream.range(1, rows.size())
                .map(i -> rows.get(i).number() - rows.get(i - 1).number())
                .limit(SAMPLE)
                .reduce(rows.get(0).number() - header.number(), Math::min);
        numericColumns = numericColumns();
        int second = secondTable();
        int end = notesBefore(second);
        if (end < rows.size()) {
            remarks.add(leftOut(
                    rows.subList(end, rows.size()),
                    second < rows.size() ? "what follows the first table" : "notes under the table"));
            rows = rows.subList(0, end);
        }
    }

    List<Row> rows() {
        return rows;
    }

    List<String> remarks() {
        return remarks;
    }

    /** A sentence that names the rows, says what they were taken for, and quotes their start. */
    static String leftOut(List<Row> rows, String what) {
        int first = rows.get(0).number();
        int last = rows.get(rows.size() - 1).number();
        String start = String.join(", ", rows.get(0).filled()).replaceAll("\\s+", " ");
        return (first == last ? "Row " + first + " was" : "Rows " + first + " to " + last + " were") + " left out, as "
                + what + ": \"" + (start.length() > LONGEST_QUOTE ? start.substring(0, LONGEST_QUOTE) + "..." : start)
                + "\".";
    }

    /** FRED-MD and FRED-QD put "Transform:" or "factors" above their dates, beside a small whole number for each series. */
    private int codeRows() {
        int count = 0;
        while (count < Math.min(MAX_CODE_ROWS, rows.size() - 1)
                && CODE_LABEL.matcher(rows.get(count).cell(0)).matches()
                && rows.get(count).cells().stream().skip(1).allMatch(CODE.asMatchPredicate())) {
            count++;
        }
        return DIGIT.matcher(rows.get(count).cell(0)).find() ? count : 0;
    }

    /** Judged by the first rows, up to any empty line. */
    private List<Integer> numericColumns() {
        List<Row> first = IntStream.range(0, Math.min(rows.size(), SAMPLE))
                .takeWhile(i -> !followsGap(i))
                .mapToObj(rows::get)
                .toList();
        return IntStream.range(0, first.stream().mapToInt(Row::width).max().orElseThrow())
                .filter(column -> {
                    List<String> cells =
                            first.stream().map(row -> row.cell(column)).toList();
                    long words = cells.stream().filter(DataRows::isWord).count();
                    return cells.stream().anyMatch(DecimalMark::isNumber) && 2 * words <= cells.size();
                })
                .boxed()
                .toList();
    }

    /** Where another header stands, after an empty line and a title or note; or the end. */
    private int secondTable() {
        boolean titled = false;
        for (int i = 1; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (titled && isHeader(row)) {
                return i;
            }
            titled = (titled || followsGap(i)) && !holdsData(row);
        }
        return rows.size();
    }

    /** The start of the notes that end at {@code end}. They hold no data, and open as only a note does. */
    private int notesBefore(int end) {
        int start = end;
        while (start > 1 && !holdsData(rows.get(start - 1))) {
            start--;
        }
        while (start < end && !opensNotes(start) && !(end < rows.size() && followsGap(start))) {
            start++;
        }
        return start;
    }

    /** A row such as {@code Chad,,} is an observation with missing values, unless something sets it apart. */
    private boolean opensNotes(int index) {
        Row row = rows.get(index);
        String start = row.filled().get(0);
        if (NOTE.matcher(start).matches()) {
            return true;
        }
        boolean sentence = start.split(" ", -1).length >= WORDS_IN_A_NOTE && isWord(start);
        boolean alone = row.filled().size() == 1 && isWord(start);
        boolean misfits = row.cells().size() < header.width() || numericColumns.contains(0);
        if (followsGap(index)) {
            return numericColumns.isEmpty() ? alone && misfits : sentence || (alone && misfits);
        }
        return sentence && alone && misfits;
    }

    private boolean holdsData(Row row) {
        if (NOTE.matcher(row.filled().get(0)).matches()) {
            return false;
        }
        if (numericColumns.isEmpty()) {
            return row.filled().size() > 1;
        }
        long numbers = numericColumns.stream()
                .filter(column -> DecimalMark.isNumber(row.cell(column)))
                .count();
        return numbers > 0 && numbers >= words(row);
    }

    private boolean isHeader(Row row) {
        boolean repeated = row.filled().equals(header.filled());
        return repeated || (row.filled().size() > 1 && words(row) > 0 && 2 * words(row) >= numericColumns.size());
    }

    private long words(Row row) {
        return numericColumns.stream()
                .filter(column -> isWord(row.cell(column)))
                .count();
    }

    private boolean followsGap(int index) {
        return index > 0 && rows.get(index).number() - rows.get(index - 1).number() > step;
    }

    private static boolean isWord(String cell) {
        return !ColumnReader.isMissing(cell) && !DecimalMark.isNumber(cell);
    }
}
