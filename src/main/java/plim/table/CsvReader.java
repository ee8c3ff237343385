package plim.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import plim.table.Table.Format;

/** Splits text into cells, at the separator that gives the most rows of one width. */
final class CsvReader {
    private static final int SAMPLE = 1 << 17;
    private static final int MAX_ROW_LENGTH = 1 << 20;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;|\\t])\"?(?=[\\r\\n])");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\s*[-+−]?[\\d.]+,\\d+([eE][-+]?\\d+)?\\s*");
    private static final Pattern EXCEL_TEXT = Pattern.compile("=\"([^\"]*)\"");

    private CsvReader() {}

    static Table read(DecodedText decoded) {
        String text = decoded.text();
        if (text.lines().anyMatch(line -> line.length() > MAX_ROW_LENGTH)) {
            throw RowCollector.tooLarge();
        }
        Matcher declared = SEPARATOR_LINE.matcher(text);
        if (declared.lookingAt()) {
            Format format = separators()
                    .filter(f -> separator(f) == declared.group(1).charAt(0))
                    .findFirst()
                    .orElseThrow();
            return new Table(rows(text.substring(declared.end()), format), format, decoded.guess());
        }
        Format format = detect(text.substring(0, Math.min(text.length(), SAMPLE)));
        return new Table(rows(text, format), format, decoded.guess());
    }

    private static List<Row> rows(String text, Format format) {
        RowCollector rows = new RowCollector();
        int number = 0;
        try (CSVParser parser = parser(text, format, false)) {
            for (CSVRecord record : parser) {
                number++;
                if (!record.get(0).startsWith("```")) {
                    rows.add(number, unguarded(record));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new TableException("Row " + (number + 1) + " opens a quotation mark (\") that is never closed.", e);
        }
        return rows.rows();
    }

    /** Undoes the two ways to keep a spreadsheet from interpreting a text: {@code ="007"} and {@code '=1+1}. */
    private static List<String> unguarded(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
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
        for (Format format : separators().toList()) {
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
        try (CSVParser parser = parser(sample, format, true)) {
            for (CSVRecord record : parser) {
                if (record.size() > 1) {
                    rowsByWidth.merge(record.size(), 1, Integer::sum);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rowsByWidth.values().stream().max(Comparator.naturalOrder()).orElse(0);
    }

    private static CSVParser parser(String text, Format format, boolean mayEndInQuotes) throws IOException {
        return CSVParser.parse(
                text,
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(separator(format))
                        .setIgnoreSurroundingSpaces(true)
                        .setTrailingData(true)
                        .setLenientEof(mayEndInQuotes)
                        .get());
    }

    /** In order of preference, for a tie: a comma is the likeliest to stand inside a cell. */
    private static Stream<Format> separators() {
        return Stream.of(Format.TABS, Format.SEMICOLONS, Format.BARS, Format.COMMAS);
    }

    private static char separator(Format format) {
        return switch (format) {
            case TABS -> '\t';
            case SEMICOLONS -> ';';
            case BARS -> '|';
            case COMMAS, XLSX -> ',';
        };
    }
}
