package plim.web.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import plim.problem.part.NumericEntry;

/** A value and its tolerance as short decimals. Rounding only widens it, by at most a five-thousandth. */
public record DecimalRange(BigDecimal value, BigDecimal width) {
    private static final int WIDTH_DIGITS = 5;

    static DecimalRange of(NumericEntry.Range range) {
        BigDecimal exact = BigDecimal.valueOf(range.value());
        BigDecimal width = BigDecimal.valueOf(range.width());
        if (width.signum() == 0) {
            return new DecimalRange(exact, width);
        }
        int decimals = width.scale() - width.precision() + WIDTH_DIGITS;
        BigDecimal value = exact.setScale(Math.max(0, decimals), RoundingMode.HALF_EVEN);
        return new DecimalRange(value, width.add(value.subtract(exact).abs()).setScale(decimals, RoundingMode.UP));
    }

    DecimalRange timesTenTo(int power) {
        return new DecimalRange(value.movePointRight(power), width.movePointRight(power));
    }

    /** The same centre, and wide enough to hold {@code other}. */
    DecimalRange holding(BigDecimal other) {
        return new DecimalRange(value, width.max(other.subtract(value).abs()));
    }

    public String centre() {
        return plain(value);
    }

    public String tolerance() {
        return plain(width);
    }

    public String lower() {
        return plain(value.subtract(width));
    }

    public String upper() {
        return plain(value.add(width));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
