package plim.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** The two ways to write a number: 1,234.5 and 1.234,5. Either may group digits by spaces or apostrophes instead. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final char grouping;

    private final Pattern pattern;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
        String whole = "(?:\\d++|[1-9]\\d{0,2}(?:[" + grouping + " '’]\\d{3}){1,6})";
        pattern = Pattern.compile(
                "[-+]?(?:" + whole + "(?:[" + mark + "]\\d*+)?|[" + mark + "]\\d++)(?:[eE][-+]?\\d{1,4})?");
    }

    /** The cell's value when written this way, or NaN if it is no number. */
    double parse(String cell) {
        String text = plain(cell);
        if (!pattern.matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder digits = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != grouping && c != ' ' && c != '\'' && c != '’') {
                digits.append(c == mark ? '.' : c);
            }
        }
        return Double.parseDouble(digits.toString());
    }

    boolean groups(String cell) {
        return cell.indexOf(grouping) >= 0;
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    /** Whether the cell is a number when written this way, and none when written the other. */
    boolean isShownBy(String cell) {
        return (cell.indexOf(mark) >= 0 || groups(cell))
                && pattern.matcher(plain(cell)).matches()
                && !other().pattern.matcher(plain(cell)).matches();
    }

    static boolean isNumber(String cell) {
        String text = plain(cell);
        return POINT.pattern.matcher(text).matches()
                || COMMA.pattern.matcher(text).matches();
    }

    /** With ASCII for full-width digits and typographic minus signs. */
    private static String plain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > '~') {
                // Raised digits are left alone: 10² is not 102.
                return cell.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)
                        ? cell
                        : Normalizer.normalize(cell, Normalizer.Form.NFKC)
                                .replace('−', '-')
                                .replace('–', '-');
            }
        }
        return cell;
    }
}
