package plim.course.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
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

    private TypedScore() {}

    /**
     * Reads "8.5", "8,5", "8.5/10", "EX" or a blank, to two decimals. Extra credit is allowed, but more than twice the full points is taken for a slip.
     *
     * @throws Refusal with the reason
     */
    public static Adjustment read(String typed, BigFraction full) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        if (BLANKS.contains(text)) {
            return Adjustment.NONE;
        }
        if (EXCUSES.contains(text)) {
            return Adjustment.EXCUSED;
        }
        String number = text.replaceFirst(" ?/ ?" + Pattern.quote(Points.rounded(full)) + "$", "");
        if (!DECIMAL.matcher(number).matches()) {
            throw new Refusal(
                    "Give the points out of " + Points.rounded(full) + " as a number, such as 2.5, or EX to excuse.");
        }
        BigFraction points = Points.ofTyped(new BigDecimal(number.replace(',', '.'))
                .setScale(2, RoundingMode.HALF_UP)
                .toPlainString());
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

    static String inWords(Adjustment entry) {
        BigFraction points = entry.points();
        return entry.excused() ? "excused" : points == null ? "blank" : Points.rounded(points);
    }
}
