package plim.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table whose columns are kept apart by runs of spaces and tabs, as textbooks publish their data. It is recognised by
 * its numbers, so that a list of names stays one column.
 *
 * @param width the number of cells in a row of data
 * @param dataRows how many lines of the sample have that width
 * @param headerLine the number of the line above the data, or 0 if there is none
 * @param header the text of that line
 */
record SpacedTable(int width, int dataRows, int headerLine, String header) {
    private static final int MAX_LINES = 2_000;
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"(?!\\H)|\\H++");
    private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}+|\\t");
    private static final Pattern RULE = Pattern.compile("\\h*+\\+?[-=_]{3}[-=_+\\h]*+|\\h*+```.*");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[,;|].*|.*[,;|]");

    /** The table that the start of a file holds, if any. */
    static Optional<SpacedTable> find(String sample) {
        List<String> lines = sample.lines().limit(MAX_LINES).toList();
        Map<Integer, Integer> rowsByWidth = new TreeMap<>();
        for (String line : lines) {
            Stream.of(words(line), phrases(line))
                    .filter(SpacedTable::isData)
                    .map(List::size)
                    .distinct()
                    .forEach(width -> rowsByWidth.merge(width, 1, Integer::sum));
        }
        long singleWords = lines.stream()
                .filter(line -> !isBlank(line) && words(line).size() == 1)
                .count();
        return rowsByWidth.entrySet().stream()
                .reduce((narrower, wider) -> wider.getValue() >= narrower.getValue() ? wider : narrower)
                .filter(commonest -> commonest.getValue() >= singleWords)
                .flatMap(commonest -> withHeader(lines, commonest.getKey(), commonest.getValue()));
    }

    /** Whether to read the file this way, rather than at a separator that gives so many rows of one width. */
    boolean fitsBetterThan(char separator, int separatedRows) {
        boolean headerHasSeparator = header.strip().indexOf(separator) >= 0;
        return headerHasSeparator
                ? separator == '\t' && dataRows + 1 > separatedRows
                : dataRows >= separatedRows && (headerLine > 0 || separatedRows < dataRows);
    }

    /** The rows of the whole file. A title or a note is one cell. */
    List<Row> rows(String text) {
        RowCollector rows = new RowCollector();
        Iterator<String> lines = text.lines().iterator();
        boolean afterBlank = false;
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (!isBlank(line)) {
                rows.add(number, number < headerLine ? List.of(line) : fromHeaderOn(line, afterBlank));
            }
            afterBlank = isBlank(line);
        }
        return rows.rows();
    }

    private List<String> fromHeaderOn(String line, boolean afterBlank) {
        if (line.strip().equals(header.strip())) {
            return headings(line, width);
        }
        List<String> cells = cells(line, width);
        boolean prose = cells.size() == width ? afterBlank && values(cells) == 0 : 2 * values(cells) < cells.size();
        return prose ? List.of(line) : cells;
    }

    /** A title can be as wide as the data and hold a year. So the data start at a line as numeric as most are. */
    private static Optional<SpacedTable> withHeader(List<String> lines, int width, int dataRows) {
        List<Long> counts = lines.stream()
                .map(line -> cells(line, width))
                .filter(cells -> cells.size() == width && isData(cells))
                .map(SpacedTable::values)
                .sorted()
                .toList();
        if (counts.isEmpty()) {
            return Optional.empty();
        }
        long usual = counts.get(counts.size() / 2);
        int above = -1;
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = cells(lines.get(i), width);
            if (values(cells) >= usual && isData(cells) && (cells.size() == width || values(cells) == cells.size())) {
                break;
            }
            above = isBlank(lines.get(i)) ? above : i;
        }
        String header = above < 0 ? "" : lines.get(above);
        int headings = headings(header, width).size();
        boolean headed = headings > 1 && (headings == width || headings == width - 1);
        boolean groupedDigits =
                lines.stream().skip(above + 1L).allMatch(line -> isBlank(line) || DecimalMark.isNumber(line.strip()));
        return headed || (usual > 1 && !groupedDigits)
                ? Optional.of(new SpacedTable(width, dataRows, above + 1, header))
                : Optional.empty();
    }

    /** NumPy and gnuplot put # before the header. R and Ken French leave the first column without a name. */
    private static List<String> headings(String line, int width) {
        String bare = line.replaceFirst("^\\h*+[#%](?=\\h|\\p{L})", "");
        List<String> full = cells(bare, width);
        return full.size() == width ? full : cells(bare, width - 1);
    }

    /** Cells such as "New York" can be told apart where wider gaps stand between the columns. */
    private static List<String> cells(String line, int width) {
        List<String> words = words(line);
        return words.size() > width && phrases(line).size() == width ? phrases(line) : words;
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            words.add(word.group(1) == null ? word.group() : word.group(1));
        }
        return words;
    }

    private static List<String> phrases(String line) {
        return WIDE_GAP.splitAsStream(line.strip())
                .map(phrase -> String.join(" ", words(phrase)))
                .filter(phrase -> !phrase.isEmpty())
                .toList();
    }

    private static boolean isData(List<String> cells) {
        return cells.size() > 1
                && cells.stream().anyMatch(DecimalMark::isNumber)
                && cells.stream().noneMatch(OTHER_SEPARATOR.asMatchPredicate());
    }

    private static long values(List<String> cells) {
        return cells.stream().filter(ColumnReader::isValue).count();
    }

    private static boolean isBlank(String line) {
        return line.isBlank() || RULE.matcher(line).matches();
    }
}
