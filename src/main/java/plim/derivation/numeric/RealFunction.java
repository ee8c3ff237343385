package plim.derivation.numeric;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import plim.derivation.numeric.NoValue.Cause;

/** The functions of one number, to the full precision of {@link Real}. */
public enum RealFunction {
    EXP,
    LOG,
    ABS,
    SIGN,
    SIN,
    COS,
    NORMAL_DENSITY,
    NORMAL_CDF,
    /** One at zero and zero elsewhere. */
    IS_ZERO,
    /** One from zero upward, and zero below. */
    STEP;

    public static final Real PI = Real.of(new BigDecimal("3.14159265358979323846264338327950288"));
    private static final Real LOG_TWO = Real.of(new BigDecimal("0.693147180559945309417232121458176568"));
    private static final int LARGEST_ODD_ROOT = 15;
    private static final Real NORMAL_PEAK = Real.ONE.over(PI.times(2).sqrt());

    /** 1 / k!, and the coefficients of sin(x) / x as a series in x^2. */
    private static final List<Real> EXP_SERIES = series(24, 1, 0);

    private static final List<Real> SIN_SERIES = series(24, 2, 1);

    public Real at(Real x) {
        return switch (this) {
            case EXP -> exp(x);
            case LOG -> log(x);
            case ABS -> x.abs();
            case SIGN -> Real.of(x.mayBeZero() ? 0 : Math.signum(x.high()));
            case SIN -> sin(x);
            case COS -> sin(x.plus(PI.times(0.5)));
            case NORMAL_DENSITY -> exp(x.times(x).times(-0.5)).times(NORMAL_PEAK);
            case NORMAL_CDF -> normalCdf(x);
            case IS_ZERO -> x.mayBeZero() ? Real.ONE : Real.ZERO;
            case STEP -> x.mayBeZero() || x.high() > 0 ? Real.ONE : Real.ZERO;
        };
    }

    /** Whether an identity in this function that holds on an interval holds everywhere. */
    public boolean isAnalytic() {
        return this != LOG && this != IS_ZERO && !hasKink();
    }

    /** Whether the function bends or jumps at zero, and is smooth on both sides. */
    public boolean hasKink() {
        return this == ABS || this == SIGN || this == STEP;
    }

    /** The reciprocals of the factorials of first, first + stride, ..., which alternate in sign if the stride is two. */
    private static List<Real> series(int terms, int stride, int first) {
        List<Real> coefficients = new ArrayList<>(List.of(Real.ONE));
        for (int k = first + stride; coefficients.size() < terms; k += stride) {
            coefficients.add(coefficients.get(coefficients.size() - 1).over(stride == 1 ? k : -k * (k - 1.0)));
        }
        return List.copyOf(coefficients);
    }

    /** The real power. A negative base has one only for a whole exponent or an odd root, as in (-8)^(1/3). */
    public static Real power(Real base, Real exponent) {
        if (exponent.isInteger() && exponent.magnitude() < 1 << 20) {
            return wholePower(base, (int) Math.rint(exponent.high()));
        }
        if (exponent.abs().mayEqual(Real.of(0.5))) {
            return exponent.high() > 0 ? base.sqrt() : Real.ONE.over(base.sqrt());
        }
        if (base.mayBeZero()) {
            if (exponent.high() < 0) {
                throw new NoValue(Cause.DEGENERATE, "divides by zero");
            }
            return Real.ZERO.within(StrictMath.pow(base.magnitude() + base.error(), exponent.high()));
        }
        Real size = exp(exponent.times(log(base.abs())));
        if (base.high() > 0) {
            return size;
        }
        for (int root = 1; root <= LARGEST_ODD_ROOT; root += 2) {
            Real numerator = exponent.times(root);
            if (numerator.isInteger()) {
                return Math.rint(numerator.high()) % 2 == 0 ? size : size.negated();
            }
        }
        throw new NoValue(Cause.DOMAIN, "takes the root of a negative number");
    }

    private static Real wholePower(Real base, int exponent) {
        if (exponent < 0) {
            return wholePower(Real.ONE.over(base), -exponent);
        }
        if (exponent <= 1) {
            return exponent == 0 ? Real.ONE : base;
        }
        Real half = wholePower(base, exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(base);
    }

    private static Real exp(Real x) {
        if (x.high() < -600) {
            return Real.ZERO.within(1e-260);
        }
        double twos = Math.rint(x.high() / LOG_TWO.high());
        Real reduced = x.minus(LOG_TWO.times(twos));
        return reduced.polynomial(EXP_SERIES).times(Math.scalb(1.0, (int) twos));
    }

    private static Real log(Real x) {
        if (x.mayBeZero()) {
            throw new NoValue(Cause.DEGENERATE, "takes the logarithm of zero");
        }
        if (x.high() < 0) {
            throw new NoValue(Cause.DOMAIN, "takes the logarithm of a negative number");
        }
        Real guess = Real.of(StrictMath.log(x.high()));
        Real excess = x.times(exp(guess.negated())).minus(Real.ONE);
        return guess.plus(excess).minus(excess.times(excess).times(0.5));
    }

    private static Real sin(Real x) {
        Real reduced = x.minus(PI.times(2 * Math.rint(x.high() / (2 * Math.PI))));
        return reduced.times(reduced).polynomial(SIN_SERIES).times(reduced);
    }

    /** Phi(x) = 1/2 + phi(x) (x + x^3/3 + x^5/(3 5) + ...). */
    private static Real normalCdf(Real x) {
        if (x.magnitude() > 12) {
            return Real.of(x.high() > 0 ? 1 : 0).within(Real.ROUNDING);
        }
        Real square = x.times(x);
        Real term = x;
        Real sum = x;
        for (int k = 3; term.magnitude() > Real.ROUNDING * sum.magnitude(); k += 2) {
            term = term.times(square).over(k);
            sum = sum.plus(term);
        }
        return Real.of(0.5).plus(NORMAL_DENSITY.at(x).times(sum));
    }
}
