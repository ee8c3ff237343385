package plim.course.gradebook;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.math3.fraction.BigFraction;

/** An exact running sum. It reduces its fraction once, at the end: a gradebook otherwise spends its time on divisors. */
final class Sum {
    private BigInteger numerator = BigInteger.ZERO;
    private BigInteger denominator = BigInteger.ONE;

    void add(BigFraction term) {
        add(term.getNumerator(), term.getDenominator());
    }

    /** Adds {@code weight × top / bottom}. */
    void add(BigFraction weight, BigFraction top, BigFraction bottom) {
        add(
                weight.getNumerator().multiply(top.getNumerator()).multiply(bottom.getDenominator()),
                weight.getDenominator().multiply(top.getDenominator()).multiply(bottom.getNumerator()));
    }

    BigFraction value() {
        return denominator.equals(BigInteger.ONE)
                ? new BigFraction(numerator)
                : new BigFraction(numerator, denominator);
    }

    /** This sum as a percentage of a positive one, rounded to two decimals with halves up. */
    BigFraction percentOf(Sum whole) {
        BigDecimal share = new BigDecimal(numerator.multiply(whole.denominator))
                .divide(new BigDecimal(denominator.multiply(whole.numerator)), 4, RoundingMode.HALF_UP);
        return new BigFraction(share.unscaledValue(), BigInteger.valueOf(100));
    }

    boolean isZero() {
        return numerator.signum() == 0;
    }

    private void add(BigInteger top, BigInteger bottom) {
        if (bottom.equals(denominator)) {
            numerator = numerator.add(top);
        } else {
            numerator = numerator.multiply(bottom).add(top.multiply(denominator));
            denominator = denominator.multiply(bottom);
        }
    }
}
