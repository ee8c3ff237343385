package plim.solver.timeseries;

import java.util.List;
import plim.solver.SolverException;
import plim.solver.distribution.Normal;

/**
 * James MacKinnon's approximations to the distributions of unit-root statistics: critical values from 2010 and p-values
 * from 1994, with the coefficients that statsmodels uses.
 */
final class MacKinnon {
    private static final List<Double> LEVELS = List.of(0.01, 0.05, 0.1);

    private static final MacKinnon NONE = new MacKinnon(
            new double[][] {
                {-2.56574, -2.2358, -3.627, 0}, {-1.941, -0.2686, -3.365, 31.223}, {-1.61682, 0.2656, -2.714, 25.364}
            },
            new double[] {-19.04, -1.04, Double.POSITIVE_INFINITY},
            new double[][] {{0.6344, 1.2378, 0.032496}, {0.4797, 0.93557, -0.06999, 0.033066}});
    private static final MacKinnon CONSTANT = new MacKinnon(
            new double[][] {
                {-3.43035, -6.5393, -16.786, -79.433},
                {-2.86154, -2.8903, -4.234, -40.04},
                {-2.56677, -1.5384, -2.809, 0}
            },
            new double[] {-18.83, -1.61, 2.74},
            new double[][] {{2.1659, 1.4412, 0.038269}, {1.7339, 0.93202, -0.12745, -0.010368}});
    private static final MacKinnon TREND = new MacKinnon(
            new double[][] {
                {-3.95877, -9.0531, -28.428, -134.155},
                {-3.41049, -4.3904, -9.036, -45.374},
                {-3.12705, -2.5856, -3.925, -22.38}
            },
            new double[] {-16.18, -2.89, 0.7},
            new double[][] {{3.2512, 1.6047, 0.049588}, {2.5261, 0.61654, -0.37956, -0.060285}});
    private static final MacKinnon TWO_SERIES = new MacKinnon(
            new double[][] {
                {-3.89644, -10.9519, -33.527, 0}, {-3.33613, -6.1101, -6.823, 0}, {-3.04445, -4.2412, -2.72, 0}
            },
            new double[] {-18.86, -2.62, 0.92},
            new double[][] {{2.92, 1.5012, 0.039796}, {2.1945, 0.64695, -0.29198, -0.042377}});
    private static final MacKinnon THREE_SERIES = new MacKinnon(
            new double[][] {
                {-4.29374, -14.4354, -33.195, 47.433},
                {-3.74066, -8.5632, -10.852, 27.982},
                {-3.45218, -6.2143, -3.718, 0}
            },
            new double[] {-23.48, -3.13, 0.55},
            new double[][] {{3.4699, 1.4856, 0.03164}, {2.5893, 0.45168, -0.36529, -0.050074}});
    private static final MacKinnon FOUR_SERIES = new MacKinnon(
            new double[][] {
                {-4.64332, -18.1031, -37.972, 0}, {-4.096, -11.2349, -11.175, 0}, {-3.8102, -8.3931, -4.137, 0}
            },
            new double[] {-28.07, -3.47, 0.61},
            new double[][] {{3.9673, 1.4777, 0.026315}, {3.0387, 0.45452, -0.33666, -0.041921}});
    private static final MacKinnon FIVE_SERIES = new MacKinnon(
            new double[][] {
                {-4.95756, -21.8883, -45.142, 0}, {-4.41519, -14.0405, -12.575, 0}, {-4.13157, -10.7417, -3.784, 0}
            },
            new double[] {-25.96, -3.78, 0.79},
            new double[][] {{4.5509, 1.5338, 0.029545}, {3.5049, 0.52098, -0.29158, -0.033468}});
    private static final MacKinnon SIX_SERIES = new MacKinnon(
            new double[][] {
                {-5.24568, -25.6688, -57.737, 88.639},
                {-4.70693, -16.9178, -17.492, 60.007},
                {-4.42501, -13.1875, -5.104, 27.877}
            },
            new double[] {-23.27, -3.93, 1},
            new double[][] {{5.1399, 1.6036, 0.034445}, {3.9489, 0.58933, -0.25359, -0.02721}});

    /** For each level, a polynomial in 1 / n. */
    private final double[][] critical;

    /** Where the first polynomial for the p-value begins, where the second takes over, and where that ends. */
    private final double[] knots;

    /** Two polynomials in the statistic, for the normal quantile of the p-value. */
    private final double[][] quantile;

    private MacKinnon(double[][] critical, double[] knots, double[][] quantile) {
        this.critical = critical;
        this.knots = knots;
        this.quantile = quantile;
    }

    static MacKinnon of(UnitRoot.Trend trend) {
        return switch (trend) {
            case NONE -> NONE;
            case CONSTANT -> CONSTANT;
            case LINEAR -> TREND;
        };
    }

    static MacKinnon ofCointegration(int series) {
        if (series < 2 || series > 6) {
            throw new SolverException("The cointegration test takes from two to six series, not " + series + ".");
        }
        return List.of(TWO_SERIES, THREE_SERIES, FOUR_SERIES, FIVE_SERIES, SIX_SERIES)
                .get(series - 2);
    }

    double critical(double level, int n) {
        if (!LEVELS.contains(level)) {
            throw new SolverException("Critical values exist for the levels 0.01, 0.05 and 0.1.");
        }
        return polynomial(critical[LEVELS.indexOf(level)], 1.0 / n);
    }

    double p(double stat) {
        if (stat < knots[0] || stat > knots[2]) {
            return stat < knots[0] ? 0 : 1;
        }
        return Normal.STANDARD.lower(polynomial(quantile[stat <= knots[1] ? 0 : 1], stat));
    }

    private static double polynomial(double[] coefficients, double x) {
        double value = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            value = value * x + coefficients[i];
        }
        return value;
    }
}
