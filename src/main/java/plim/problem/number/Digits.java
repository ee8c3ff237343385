package plim.problem.number;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the decimal mark and the digit groups of one written number, in any country's style. */
final class Digits {
    private static final Pattern PLAIN = Pattern.compile("\\d+\\.?\\d*|\\.\\d+");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d*,\\d+");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([,.' _])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)[.,](\\d+))?");
    private static final Pattern INDIAN = Pattern.compile("([1-9]\\d?(,)(?:\\d{2},)+\\d{3})(?:\\.(\\d+))?");

    /** What the rest of the answer says about a comma before exactly three digits. */
    enum Comma {
        UNKNOWN,
        DECIMAL,
        GROUPING
    }

    private Digits() {}

    /** The number with a point and no groups. */
    static String plain(String written, Comma comma) {
        if (PLAIN.matcher(written).matches()) {
            return written;
        }
        boolean ambiguous = AMBIGUOUS.matcher(written).matches();
        if (ambiguous && comma == Comma.UNKNOWN) {
            throw new Unreadable("Does " + written + " mean " + written.replace(",", "") + " or "
                    + written.replace(',', '.') + "? Type the one that you mean.");
        }
        if (DECIMAL_COMMA.matcher(written).matches() && !(ambiguous && comma == Comma.GROUPING)) {
            return written.replace(',', '.');
        }
        for (Pattern style : List.of(GROUPED, INDIAN)) {
            Matcher grouped = style.matcher(written);
            if (grouped.matches()) {
                return grouped.group(1).replace(grouped.group(2), "")
                        + (grouped.group(3) == null ? "" : "." + grouped.group(3));
            }
        }
        throw new Unreadable(
                written.contains(" ") ? TypedNumber.SEVERAL : written + " has a point or a comma too many.");
    }

    /** How many significant digits a plain number shows. */
    static int significant(String plain) {
        return plain.replace(".", "").replaceFirst("^0+", "").length();
    }
}
