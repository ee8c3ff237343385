package plim.language;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers as text, the same on every JDK: {@code Double.toString} changed its digits in JDK 19. */
public final class Numerals {
    private Numerals() {}

    /** The shortest text that reads back as this very number. A missing value is {@code NA}. */
    public static String exact(double value) {
        return Double.isFinite(value) ? written(decimal(value).stripTrailingZeros(), -7, 16) : notFinite(value);
    }

    /** Rounded to so many significant digits, without trailing zeros. The digits before the point all stay. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return notFinite(value);
        }
        BigDecimal decimal = decimal(value);
        int whole = decimal.precision() - decimal.scale();
        int kept = whole <= 12 ? Math.max(digits, whole) : digits;
        return written(
                decimal.round(new MathContext(kept, RoundingMode.HALF_UP)).stripTrailingZeros(), -4, 12);
    }

    /** With exactly so many digits after the point. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? decimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
                : notFinite(value);
    }

    /** The shortest decimal that reads back as this finite number. */
    public static BigDecimal decimal(double value) {
        return new BigDecimal(NumberOutput.toString(value, true));
    }

    private static String written(BigDecimal decimal, int lowestPlain, int firstScientific) {
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (decimal.signum() == 0 || (exponent >= lowestPlain && exponent < firstScientific)) {
            return decimal.toPlainString();
        }
        return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static String notFinite(double value) {
        return Double.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf";
    }
}
