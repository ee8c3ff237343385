package plim.course;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;

/** Exact points and credits as text: for the database, from forms, and for people to read. */
public final class Points {
    private static final Pattern TYPED =
            Pattern.compile("(\\d{1,6}([.,]\\d{0,2})?|[.,]\\d{1,2})|(\\d{1,9})\\s*/\\s*([1-9]\\d{0,8})");

    private Points() {}

    /** "5/6", or "2" for a whole number. */
    public static String exact(BigFraction points) {
        return points.getDenominator().equals(BigInteger.ONE)
                ? points.getNumerator().toString()
                : points.getNumerator() + "/" + points.getDenominator();
    }

    /** The inverse of {@link #exact}. */
    public static BigFraction ofExact(String text) {
        int slash = text.indexOf('/');
        return slash < 0
                ? new BigFraction(new BigInteger(text))
                : new BigFraction(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }

    /** Reads "2", "2.5", "2,5" or "5/2", as staff type them. */
    public static BigFraction ofTyped(String text) {
        Matcher typed = TYPED.matcher(text.strip());
        if (!typed.matches()) {
            throw new Refusal("Give points as a number with two decimals at most, such as 2.5, or as a fraction.");
        }
        return typed.group(1) == null
                ? ofExact(typed.group(3) + "/" + typed.group(4))
                : new BigFraction(
                        new BigDecimal(typed.group(1).replace(',', '.'))
                                .movePointRight(2)
                                .toBigInteger(),
                        BigInteger.valueOf(100));
    }

    /** The same after an optional sign. */
    public static BigFraction ofSigned(String text) {
        BigFraction size = ofTyped(text.strip().replaceFirst("^[-+−–]", ""));
        return text.strip().matches("[-−–].*") ? size.negate() : size;
    }

    /** To two decimals at most, halves rounded up. */
    public static String rounded(BigFraction points) {
        return new BigDecimal(points.getNumerator())
                .divide(new BigDecimal(points.getDenominator()), 2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** For a form's field: a decimal if that is exact, otherwise a fraction. */
    public static String editable(BigFraction points) {
        return points.multiply(100).getDenominator().equals(BigInteger.ONE) ? rounded(points) : exact(points);
    }
}
