package plim.problem.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;

/** What the digits of a typed number say about the value that it was rounded from. */
public final class Precision {
    private static final MathContext WITHOUT_BINARY_NOISE = new MathContext(12);

    private Precision() {}

    /** The significant digits, without zeros at the end: 2 for 4200 and for 0.0420. */
    public static int digits(double typed) {
        return decimal(typed).precision();
    }

    /** Half a unit of the last place, if zeros at the end make up at least so many significant digits. */
    public static double halfUnit(double typed, int leastDigits) {
        if (typed == 0) {
            return 0;
        }
        BigDecimal decimal = decimal(typed);
        int places = decimal.scale() + Math.max(0, leastDigits - decimal.precision());
        return BigDecimal.valueOf(5, places + 1).doubleValue();
    }

    private static BigDecimal decimal(double typed) {
        return new BigDecimal(typed, WITHOUT_BINARY_NOISE).stripTrailingZeros();
    }
}
