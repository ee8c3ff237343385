package plim.solver.autodiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class JetTest {
    private static final Jet X = Jet.constant(0.3, 0.6, 0.9);

    @Property(seed = "1", tries = 200)
    void everyElementaryFunctionHasTheDerivativesOfItsValues(
            @ForAll Elementary function,
            @ForAll @DoubleRange(min = 0.2, max = 0.9) double a,
            @ForAll @DoubleRange(min = 0.2, max = 0.9) double b) {
        assertMatchesDifferences(
                p -> p.get(0).times(X).times(p.get(1)).plus(Jet.constant(0.1)).map(function), a, b);
    }

    @Property(seed = "1", tries = 25)
    void arithmeticHasTheDerivativesOfItsValues(
            @ForAll @DoubleRange(min = 0.5, max = 3) double a, @ForAll @DoubleRange(min = 0.5, max = 3) double b) {
        assertMatchesDifferences(p -> p.get(0).plus(X).pow(p.get(1).times(p.get(0))), a, b);
        assertMatchesDifferences(
                p -> p.get(0).minus(X).over(p.get(0).times(p.get(1)).plus(X)), a, b);
        assertMatchesDifferences(
                p -> Jet.stack(List.of(X.pow(p.get(0)).sum(), X.over(p.get(1)))).times(p.get(1)), a, b);
    }

    @Test
    void theLogOfATailProbabilityStaysExactWhereTheProbabilityUnderflows() {
        Differentiable logTail = p -> p.get(0).map(Elementary.LOG_NORMAL_CDF);
        // R: pnorm(-50, log.p = TRUE)
        assertThat(logTail.at(new double[] {-50}, Order.VALUE).value()).isCloseTo(-1254.8313611394199, within(1e-10));
        assertMatchesDifferences(logTail, -50, 0);
        assertMatchesDifferences(logTail, -20, 0);
    }

    @Test
    void aRowAtZeroHasNoSlopeRatherThanAnUndefinedOne() {
        Differentiable curve = p -> p.get(0).times(Jet.constant(0, 1)).pow(p.get(1));
        Jet jet = curve.at(new double[] {2, 0.5}, Order.SECOND);
        assertThat(List.of(jet.derivative(0)[0], jet.derivative(1)[0], jet.derivative(0, 1)[0]))
                .containsOnly(0.0);
    }

    private static void assertMatchesDifferences(Differentiable function, double... theta) {
        Jet exact = function.at(theta, Order.SECOND);
        for (int i = 0; i < theta.length; i++) {
            double[] moved = theta.clone();
            moved[i] += 1e-5;
            Jet above = function.at(moved, Order.FIRST);
            moved[i] -= 2e-5;
            Jet below = function.at(moved, Order.FIRST);
            assertIsSlope(exact.derivative(i), above.values(), below.values());
            for (int j = 0; j < theta.length; j++) {
                assertIsSlope(exact.derivative(i, j), above.derivative(j), below.derivative(j));
            }
        }
    }

    private static void assertIsSlope(double[] slope, double[] above, double[] below) {
        for (int row = 0; row < slope.length; row++) {
            assertThat(slope[row])
                    .isCloseTo((above[row] - below[row]) / 2e-5, within(1e-6 * (1 + Math.abs(slope[row]))));
        }
    }
}
