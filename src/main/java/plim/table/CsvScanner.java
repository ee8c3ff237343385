package plim.table;

import java.util.ArrayList;
import java.util.List;

/**
 * Walks through separated text, cell by cell, by the rules of RFC 4180. It also takes any line ending, spaces before an
 * opening quotation mark, and text after a closing one. Uploaded files and students' stored data both come through here.
 */
public final class CsvScanner {
    private static final int EXACT_DIGITS = 15;

    private final String text;
    private final char separator;
    private int at;
    private boolean rowEnded = true;
    private boolean endedInQuotes;

    public CsvScanner(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** Whether any text is left. */
    public boolean hasMore() {
        return at < text.length();
    }

    /** Whether the last cell opened a quotation mark that the text never closes. */
    boolean endedInQuotes() {
        return endedInQuotes;
    }

    /** The remaining cells of the current row. An empty line is one empty cell. */
    public List<String> row() {
        List<String> cells = new ArrayList<>();
        do {
            cells.add(cell());
        } while (!rowEnded);
        return cells;
    }

    /** The next cell. Without quotation marks, it keeps the spaces around it. */
    public String cell() {
        int first = at;
        while (!endsCell(first) && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        String quoted = first < text.length() && text.charAt(first) == '"' ? quotedFrom(first + 1) : "";
        int start = at;
        while (!endsCell(at)) {
            at++;
        }
        String cell = quoted.concat(text.substring(start, at));
        passCellEnd();
        return cell;
    }

    /**
     * The next cell, which must be a number with a decimal point, or empty for NaN. Every regrade reads stored data, so a
     * short decimal is computed as a whole number over a power of ten, which gives the same double as parsing does.
     */
    public double number() {
        boolean negative = hasMore() && text.charAt(at) == '-';
        int end = negative ? at + 1 : at;
        long whole = 0;
        long unit = 0;
        int digits = 0;
        for (; end < text.length(); end++) {
            char next = text.charAt(end);
            if (next >= '0' && next <= '9') {
                whole = 10 * whole + (next - '0');
                unit *= 10;
                digits++;
            } else if (next == '.' && unit == 0) {
                unit = 1;
            } else {
                break;
            }
        }
        if (digits == 0 || digits > EXACT_DIGITS || !endsCell(end)) {
            String cell = cell();
            return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
        }
        at = end;
        passCellEnd();
        double size = unit == 0 ? whole : (double) whole / (double) unit;
        return negative ? -size : size;
    }

    private String quotedFrom(int start) {
        int close = text.indexOf('"', start);
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf('"', close + 2);
        }
        endedInQuotes = close < 0;
        at = endedInQuotes ? text.length() : close + 1;
        return text.substring(start, endedInQuotes ? at : close).replace("\"\"", "\"");
    }

    private boolean endsCell(int index) {
        if (index >= text.length()) {
            return true;
        }
        char next = text.charAt(index);
        return next == separator || next == '\n' || next == '\r';
    }

    private void passCellEnd() {
        rowEnded = !hasMore() || text.charAt(at) != separator;
        at += rowEnded && text.startsWith("\r\n", at) ? 2 : hasMore() ? 1 : 0;
    }
}
