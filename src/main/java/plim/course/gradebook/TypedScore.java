package plim.course.gradebook;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.scores.Adjustment;

/** A score as staff type it, or as a spreadsheet holds it. */
public final class TypedScore {
    private static final Set<String> EXCUSES = Set.of("ex", "excused", "exempt");
    private static final Set<String> BLANKS = Set.of("", "-", "–", "—", "na", "n/a");

    /** Exactly three digits after a comma could be thousands, and are refused. */
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,6}([.]\\d{0,30}|,\\d{1,2}|,\\d{4,30})?|[.,]\\d{1,2}");

    private static final Pattern GROUPED =
            Pattern.compile("\\d{1,3}(,\\d{3}\\.\\d+|\\.\\d{3},\\d+|[ ']\\d{3}([.,]\\d+)?)");

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d{1,20})?e[-+]0?\\d");

    private static final Pattern FULL_WIDTH = Pattern.compile("[\\s\\p{InHalfwidthAndFullwidthForms}]+");

    private TypedScore() {}

    /**
     * Reads "8.5", "8,5", "8.5/10", "EX" or a blank, to two decimals. Extra credit is allowed, but more than twice the full points is taken for a slip.
     *
     * @throws Refusal with the reason
     */
    public static Adjustment read(String typed, BigFraction full) {
        String text = plain(typed);
        if (BLANKS.contains(text)) {
            return Adjustment.NONE;
        }
        if (EXCUSES.contains(text)) {
            return Adjustment.EXCUSED;
        }
        String number = ungrouped(text.replaceFirst(" ?/ ?" + Pattern.quote(Points.rounded(full)) + "$", ""));
        if (!DECIMAL.matcher(number).matches()) {
            throw new Refusal(
                    "Give the points out of " + Points.rounded(full) + " as a number, such as 2.5, or EX to excuse.");
        }
        BigFraction points = toTwoDecimals(number);
        if (full.compareTo(BigFraction.ZERO) > 0 && points.compareTo(full.multiply(2)) > 0) {
            throw new Refusal(
                    Points.rounded(points) + " is more than twice the full " + Points.rounded(full) + " points.");
        }
        return Adjustment.override(points);
    }

    /** {@link #read}, where a blank will not do. */
    public static Adjustment required(String typed, BigFraction full) {
        Adjustment entry = read(typed, full);
        if (entry.equals(Adjustment.NONE)) {
            throw new Refusal("Give the points.");
        }
        return entry;
    }

    /** For a form's field. */
    public static String editable(Adjustment entry) {
        BigFraction points = entry.points();
        return entry.excused() ? "EX" : points == null ? "" : Points.editable(points);
    }

    static boolean isBlank(String cell) {
        return BLANKS.contains(cell.strip().toLowerCase(Locale.ROOT));
    }

    /** Whether a cell is of a score's kind, whatever the full points. */
    static boolean isScore(String cell) {
        String text = plain(cell);
        return EXCUSES.contains(text) || text.matches("-?[.,]?\\d[\\d.,' ]*(/ ?[\\d.,]+|%)?");
    }

    static boolean exceeds(Adjustment entry, BigFraction full) {
        BigFraction points = entry.points();
        return points != null && points.compareTo(full) > 0;
    }

    /** Full points as an LMS writes them. There, 1,000 is a thousand. */
    static Optional<BigFraction> fullPoints(String stated) {
        String number = ungrouped(stated.matches("\\d{1,3},\\d{3}") ? stated + ".0" : stated);
        return DECIMAL.matcher(number).matches() ? Optional.of(toTwoDecimals(number)) : Optional.empty();
    }

    /** In lower case and ASCII digits, with a spreadsheet's 4.55E+01 written out. */
    private static String plain(String typed) {
        String text = (FULL_WIDTH.matcher(typed).matches() ? Normalizer.normalize(typed, Normalizer.Form.NFKC) : typed)
                .strip()
                .toLowerCase(Locale.ROOT);
        return SCIENTIFIC.matcher(text).matches() ? new BigDecimal(text.replace(',', '.')).toPlainString() : text;
    }

    /** Takes out a mark between thousands, where it cannot be a decimal mark. */
    private static String ungrouped(String number) {
        return GROUPED.matcher(number).matches() ? number.replaceFirst("\\D", "") : number;
    }

    private static BigFraction toTwoDecimals(String number) {
        return new BigFraction(
                new BigDecimal(number.replace(',', '.'))
                        .setScale(2, RoundingMode.HALF_UP)
                        .unscaledValue(),
                BigInteger.valueOf(100));
    }

    public static String inWords(Adjustment entry) {
        BigFraction points = entry.points();
        return entry.excused() ? "excused" : points == null ? "blank" : Points.rounded(points);
    }
}
