package plim.solver.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every distribution must satisfy. Values from R are in the reference scripts. */
@ParameterizedClass
@MethodSource("all")
class DistributionTest {
    private final Distribution law;

    DistributionTest(Distribution law) {
        this.law = law;
    }

    static List<Distribution> all() {
        return List.of(
                Normal.STANDARD,
                new Normal(3, 0.01),
                new Logistic(2, 3),
                new StudentT(1),
                new StudentT(2.5),
                new StudentT(100_000),
                new ChiSquared(1),
                new ChiSquared(2000),
                new ChiSquared(3, 40),
                new FisherF(1, 2),
                new FisherF(12, 100_000));
    }

    @Test
    void quantilesInvertEachTailHoweverFarOut() {
        for (double p : new double[] {1e-40, 1e-9, 0.01, 0.3, 0.5, 0.77, 0.999}) {
            assertThat(law.lower(law.quantile(p))).isCloseTo(p, withinPercentage(1e-7));
            assertThat(law.upper(law.upperQuantile(p))).isCloseTo(p, withinPercentage(1e-7));
        }
    }

    @Test
    void theTailsSumToOneAndTheDensityIsTheirSlope() {
        double step = 1e-5 * (law.quantile(0.5) - law.quantile(0.2));
        for (double p : new double[] {0.2, 0.6, 0.9}) {
            double x = law.quantile(p);
            assertThat(law.lower(x) + law.upper(x)).isCloseTo(1, withinPercentage(1e-8));
            assertThat((law.lower(x + step) - law.lower(x - step)) / (2 * step))
                    .isCloseTo(law.density(x), withinPercentage(0.01));
        }
    }

    @Test
    void theEndsAreExactAndMissingStaysMissing() {
        assertThat(law.lower(Double.NEGATIVE_INFINITY)).isZero();
        assertThat(law.upper(Double.POSITIVE_INFINITY)).isZero();
        assertThat(law.quantile(1)).isInfinite();
        assertThat(law.upper(Double.NaN)).isNaN();
        assertThat(law.quantile(Double.NaN)).isNaN();
        assertThatThrownBy(() -> law.quantile(-0.1)).hasMessageContaining("between 0 and 1");
    }
}
