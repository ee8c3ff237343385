package plim.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.table.Table.Format;

/** Splits text into cells, at the separator that gives the most rows of one width. */
final class CsvReader {
    private static final int SAMPLE = 1 << 17;
    private static final int MAX_ROW_LENGTH = 1 << 20;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;|\\t])\"?(?=[\\r\\n])");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\s*[-+−]?[\\d.]+,\\d+([eE][-+]?\\d+)?\\s*");
    private static final Pattern EXCEL_TEXT = Pattern.compile("=\"([^\"]*)\"");

    /** In order of preference, for a tie: a comma is the likeliest to stand inside a cell. */
    private static final List<Format> SEPARATED = List.of(Format.TABS, Format.SEMICOLONS, Format.BARS, Format.COMMAS);

    private CsvReader() {}

    static Table read(DecodedText decoded) {
        String text = decoded.text();
        if (text.lines().anyMatch(line -> line.length() > MAX_ROW_LENGTH)) {
            throw RowCollector.tooLarge();
        }
        Matcher declared = SEPARATOR_LINE.matcher(text);
        if (declared.lookingAt()) {
            Format format = SEPARATED.stream()
                    .filter(f -> separator(f) == declared.group(1).charAt(0))
                    .findFirst()
                    .orElseThrow();
            return new Table(rows(text.substring(declared.end()), format), format, decoded.guess());
        }
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        Format format = detect(sample);
        Optional<SpacedTable> spaced = SpacedTable.find(sample)
                .filter(table -> table.fitsBetterThan(separator(format), rowsOfCommonestWidth(sample, format)));
        return spaced.isPresent()
                ? new Table(spaced.get().rows(text), Format.SPACES, decoded.guess())
                : new Table(rows(text, format), format, decoded.guess());
    }

    private static List<Row> rows(String text, Format format) {
        RowCollector rows = new RowCollector();
        CsvScanner scanner = new CsvScanner(text, separator(format));
        for (int number = 1; scanner.hasMore(); number++) {
            List<String> cells = scanner.row();
            if (scanner.endedInQuotes()) {
                throw new TableException("Row " + number + " opens a quotation mark (\") that is never closed.");
            }
            if (!cells.get(0).strip().startsWith("```")) {
                rows.add(number, unguarded(cells));
            }
        }
        return rows.rows();
    }

    /** Undoes the two ways to keep a spreadsheet from interpreting a text: {@code ="007"} and {@code '=1+1}. */
    private static List<String> unguarded(List<String> row) {
        List<String> cells = new ArrayList<>(row.size());
        for (String written : row) {
            String cell = written.strip();
            if (cell.startsWith("=") && EXCEL_TEXT.matcher(cell).matches()) {
                cells.add(cell.substring(2, cell.length() - 1));
            } else {
                cells.add(cell.startsWith("'") && Sheet.looksLikeFormula(cell.substring(1)) ? cell.substring(1) : cell);
            }
        }
        return cells;
    }

    private static Format detect(String sample) {
        List<String> withComma =
                sample.lines().filter(line -> line.contains(",")).toList();
        if (!withComma.isEmpty() && withComma.stream().allMatch(DECIMAL_COMMA.asMatchPredicate())) {
            // One column of decimal commas: the file has no separator to show.
            return Format.SEMICOLONS;
        }
        Format best = Format.COMMAS;
        int most = 0;
        for (Format format : SEPARATED) {
            int rows = rowsOfCommonestWidth(sample, format);
            if (rows > most) {
                best = format;
                most = rows;
            }
        }
        return best;
    }

    /** Rows of a single cell do not count. */
    private static int rowsOfCommonestWidth(String sample, Format format) {
        Map<Integer, Integer> rowsByWidth = new TreeMap<>();
        CsvScanner scanner = new CsvScanner(sample, separator(format));
        while (scanner.hasMore()) {
            int width = scanner.row().size();
            if (width > 1) {
                rowsByWidth.merge(width, 1, Integer::sum);
            }
        }
        return rowsByWidth.values().stream().max(Comparator.naturalOrder()).orElse(0);
    }

    private static char separator(Format format) {
        return switch (format) {
            case TABS -> '\t';
            case SEMICOLONS -> ';';
            case BARS -> '|';
            case COMMAS -> ',';
            case SPACES, XLSX -> throw new IllegalArgumentException(format + " has no single separator");
        };
    }
}
