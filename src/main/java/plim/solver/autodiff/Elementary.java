package plim.solver.autodiff;

import org.apache.commons.math3.special.Gamma;
import plim.solver.distribution.Logistic;
import plim.solver.distribution.Normal;

/** The functions of one number that a jet can pass through, each with its first two derivatives. */
public enum Elementary {
    EXP,
    LOG,
    SQRT,
    ABS,
    SIN,
    COS,
    TAN,
    ATAN,
    TANH,
    LOG_GAMMA,
    DIGAMMA,
    TRIGAMMA,
    LOGISTIC_CDF,
    LOG_LOGISTIC_CDF,
    NORMAL_CDF,
    LOG_NORMAL_CDF,
    NORMAL_QUANTILE,
    NORMAL_DENSITY;

    /** Below this the normal's lower tail is near underflow, and its continued fraction has long converged. */
    private static final double FAR_TAIL = -20;

    /** f(x). */
    double value(double x) {
        return switch (this) {
            case EXP -> StrictMath.exp(x);
            case LOG -> StrictMath.log(x);
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case TAN -> StrictMath.tan(x);
            case ATAN -> StrictMath.atan(x);
            case TANH -> StrictMath.tanh(x);
            case LOG_GAMMA -> Gamma.logGamma(x);
            case DIGAMMA -> polygamma(0, x);
            case TRIGAMMA -> polygamma(1, x);
            case LOGISTIC_CDF -> Logistic.STANDARD.lower(x);
            case LOG_LOGISTIC_CDF -> Math.min(x, 0) - StrictMath.log1p(StrictMath.exp(-Math.abs(x)));
            case NORMAL_CDF -> Normal.STANDARD.lower(x);
            case LOG_NORMAL_CDF -> logNormalCdf(x);
            case NORMAL_QUANTILE -> x >= 0 && x <= 1 ? Normal.STANDARD.quantile(x) : Double.NaN;
            case NORMAL_DENSITY -> Normal.STANDARD.density(x);
        };
    }

    /** f'(x), given y = f(x). */
    double slope(double x, double y) {
        return switch (this) {
            case EXP -> y;
            case LOG -> 1 / x;
            case SQRT -> 0.5 / y;
            case ABS -> Math.signum(x);
            case SIN -> StrictMath.cos(x);
            case COS -> -StrictMath.sin(x);
            case TAN -> 1 + y * y;
            case ATAN -> 1 / (1 + x * x);
            case TANH -> 1 - y * y;
            case LOG_GAMMA -> polygamma(0, x);
            case DIGAMMA -> polygamma(1, x);
            case TRIGAMMA -> polygamma(2, x);
            case NORMAL_QUANTILE -> 1 / Normal.STANDARD.density(y);
            case LOGISTIC_CDF -> y * value(-x);
            case NORMAL_CDF -> NORMAL_DENSITY.value(x);
            case NORMAL_DENSITY -> -x * y;
            case LOG_LOGISTIC_CDF -> LOGISTIC_CDF.value(-x);
            case LOG_NORMAL_CDF -> x < FAR_TAIL ? hazardExcess(x) - x : NORMAL_DENSITY.value(x) / StrictMath.exp(y);
        };
    }

    /** f''(x), given y = f(x). */
    double curvature(double x, double y) {
        return switch (this) {
            case EXP -> y;
            case LOG -> -slope(x, y) * slope(x, y);
            case SQRT -> -0.25 / (x * y);
            case ABS -> 0;
            case SIN, COS -> -y;
            case TAN -> 2 * y * slope(x, y);
            case ATAN -> -2 * x * slope(x, y) / (1 + x * x);
            case TANH -> -2 * y * slope(x, y);
            case LOG_GAMMA -> polygamma(1, x);
            case DIGAMMA -> polygamma(2, x);
            case TRIGAMMA -> polygamma(3, x);
            case NORMAL_QUANTILE -> y * slope(x, y) * slope(x, y);
            case LOGISTIC_CDF -> slope(x, y) * (1 - 2 * y);
            case NORMAL_CDF -> -x * slope(x, y);
            case NORMAL_DENSITY -> (x * x - 1) * y;
            case LOG_LOGISTIC_CDF -> -slope(x, y) * StrictMath.exp(y);
            case LOG_NORMAL_CDF -> -slope(x, y) * (x < FAR_TAIL ? hazardExcess(x) : slope(x, y) + x);
        };
    }

    private static double logNormalCdf(double x) {
        if (x < FAR_TAIL) {
            return -x * x / 2 - StrictMath.log(Math.sqrt(2 * Math.PI) * (hazardExcess(x) - x));
        }
        return x < 0 ? StrictMath.log(Normal.STANDARD.lower(x)) : StrictMath.log1p(-Normal.STANDARD.upper(x));
    }

    /** dnorm(x) / pnorm(x) + x in the far lower tail, by Laplace's continued fraction. */
    private static double hazardExcess(double x) {
        double excess = 0;
        for (int i = 20; i > 0; i--) {
            excess = i / (excess - x);
        }
        return excess;
    }

    /** Derivative m + 1 of log gamma, for m up to 3: a recurrence carries x to where the asymptotic series is exact. */
    private static double polygamma(int m, double x) {
        if (!(x > 0)) {
            return Double.NaN;
        }
        double s = 1 / (x * x);
        if (x < 40) {
            return polygamma(m, x + 1)
                    + switch (m) {
                        case 0 -> -1 / x;
                        case 1 -> s;
                        case 2 -> -2 * s / x;
                        default -> 6 * s * s;
                    };
        }
        return switch (m) {
            case 0 -> StrictMath.log(x) - 0.5 / x - s * (1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s / 240)));
            case 1 -> (1 + 0.5 / x + s * (1.0 / 6 - s * (1.0 / 30 - s * (1.0 / 42 - s / 30)))) / x;
            case 2 -> -s * (1 + 1 / x + s * (0.5 - s * (1.0 / 6 - s * (1.0 / 6 - s * 0.3))));
            default -> s / x * (2 + 3 / x + s * (2 - s * (1 - s * (4.0 / 3 - s * 3))));
        };
    }
}
