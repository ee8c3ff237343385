package plim.derivation.numeric;

import java.math.BigDecimal;
import java.util.List;
import plim.derivation.numeric.NoValue.Cause;

/**
 * The number {@code high + low}, good to about 31 digits, with a bound on how far rounding has moved it from the true
 * value. Every operation propagates the bound, so cancellation shows as a large error, never as a wrong digit.
 */
public record Real(double high, double low, double error) {
    public static final Real ZERO = of(0);
    public static final Real ONE = of(1);

    /** The relative error of one operation. */
    static final double ROUNDING = 0x1p-102;

    /** Some bounds are first-order estimates, so only a gap this many times the bound counts as real. */
    public static final double MARGIN = 64;

    /** Below this a product loses its low digits, and at last underflows to a zero that is not exact. */
    private static final double TINY = 1e-280;

    private static final double SPLITTER = 0x1p27 + 1;

    public Real {
        if (!Double.isFinite(high + low + error)) {
            throw new NoValue(Cause.IMPRECISE, "is too large to compute");
        }
    }

    public static Real of(double exact) {
        return new Real(exact, 0, 0);
    }

    public static Real of(BigDecimal decimal) {
        Real high = of(decimal.doubleValue());
        double low = decimal.subtract(new BigDecimal(high.high)).doubleValue();
        return low == 0 ? high : normalised(high.high, low, ROUNDING * high.magnitude());
    }

    private static Real normalised(double large, double small, double error) {
        double high = large + small;
        double part = high - large;
        return new Real(high, (large - (high - part)) + (small - part), error);
    }

    /** What rounding dropped from {@code product = a * b}, by Dekker's splitting: fma is slow on some machines. */
    private static double productResidue(double a, double b, double product) {
        double aScaled = SPLITTER * a;
        double aTop = aScaled - (aScaled - a);
        double bScaled = SPLITTER * b;
        double bTop = bScaled - (bScaled - b);
        double aRest = a - aTop;
        double bRest = b - bTop;
        return ((aTop * bTop - product) + aTop * bRest + aRest * bTop) + aRest * bRest;
    }

    /** The sum of {@code count} products, of consecutive entries of a and entries of b that lie a stride apart. */
    static Real dot(Real[] a, int aStart, Real[] b, int bStart, int stride, int count) {
        double high = 0;
        double low = 0;
        double inherited = 0;
        double magnitude = 0;
        for (int i = 0; i < count; i++) {
            Real x = a[aStart + i];
            Real y = b[bStart + i * stride];
            double product = x.high * y.high;
            double sum = high + product;
            double part = sum - high;
            low += (high - (sum - part)) + (product - part);
            low += productResidue(x.high, y.high, product) + (x.high * y.low + x.low * y.high);
            high = sum;
            inherited += x.error * (y.magnitude() + y.error) + y.error * x.magnitude();
            magnitude += Math.abs(product);
        }
        return normalised(high, low, inherited + ROUNDING * count * magnitude);
    }

    public Real plus(Real other) {
        double sum = high + other.high;
        double part = sum - high;
        double rest = (high - (sum - part)) + (other.high - part) + (low + other.low);
        return normalised(sum, rest, error + other.error + ROUNDING * (magnitude() + other.magnitude()));
    }

    public Real minus(Real other) {
        return plus(other.negated());
    }

    public Real negated() {
        return new Real(-high, -low, error);
    }

    public Real times(Real other) {
        double product = high * other.high;
        double rest = productResidue(high, other.high, product) + (high * other.low + low * other.high);
        double inherited = error * (other.magnitude() + other.error) + other.error * magnitude();
        return normalised(product, rest, inherited + rounding(product, !isExactZero() && !other.isExactZero()));
    }

    public Real times(double exact) {
        return times(of(exact));
    }

    public Real over(Real divisor) {
        if (divisor.mayBeZero()) {
            throw new NoValue(Cause.DEGENERATE, "divides by zero");
        }
        double quotient = high / divisor.high;
        double correction = minus(divisor.times(quotient)).high / divisor.high;
        double inherited = (error + Math.abs(quotient) * divisor.error) / (divisor.magnitude() - divisor.error);
        return normalised(quotient, correction, inherited + rounding(quotient, !isExactZero()));
    }

    private boolean isExactZero() {
        return high == 0 && error == 0;
    }

    private static double rounding(double result, boolean isNonZero) {
        return isNonZero && Math.abs(result) < TINY ? TINY : ROUNDING * Math.abs(result);
    }

    public Real over(double exact) {
        return over(of(exact));
    }

    public Real abs() {
        return high < 0 ? negated() : this;
    }

    public Real sqrt() {
        if (mayBeZero()) {
            return new Real(0, 0, Math.sqrt(magnitude() + error));
        }
        if (high < 0) {
            throw new NoValue(Cause.DOMAIN, "takes the root of a negative number");
        }
        double root = Math.sqrt(high);
        double correction = minus(of(root).times(root)).high / (2 * root);
        return normalised(root, correction, error / root + ROUNDING * root);
    }

    public double magnitude() {
        return Math.abs(high);
    }

    public boolean mayBeZero() {
        return magnitude() <= MARGIN * error + Double.MIN_NORMAL;
    }

    public boolean mayEqual(Real other) {
        return minus(other).mayBeZero();
    }

    public boolean isInteger() {
        return mayEqual(of(Math.rint(high)));
    }

    /** The same digits with another error bound. */
    public Real within(double bound) {
        return new Real(high, low, bound);
    }

    /** The same digits, with a further source of error such as a truncated series. */
    public Real widened(double extra) {
        return within(error + extra);
    }

    /** The polynomial with these coefficients, the constant first, by Horner's rule without intermediate objects. */
    Real polynomial(List<Real> coefficients) {
        double sumHigh = 0;
        double sumLow = 0;
        double size = 0;
        double slope = 0;
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            Real coefficient = coefficients.get(k);
            double product = sumHigh * high;
            double rest = productResidue(sumHigh, high, product) + (sumHigh * low + sumLow * high);
            double sum = product + coefficient.high;
            double part = sum - product;
            rest += (product - (sum - part)) + (coefficient.high - part) + coefficient.low;
            sumHigh = sum + rest;
            sumLow = rest - (sumHigh - sum);
            slope = slope * (magnitude() + error) + size;
            size = size * (magnitude() + error) + coefficient.magnitude();
        }
        return normalised(sumHigh, sumLow, slope * error + 3 * ROUNDING * size);
    }
}
