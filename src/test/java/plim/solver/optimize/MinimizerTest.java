package plim.solver.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import plim.solver.Effort;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Elementary;
import plim.solver.autodiff.Jet;

class MinimizerTest {
    private static final Jet ONE = Jet.constant(1);

    @Property(seed = "1", tries = 40)
    void bothMethodsCrossRosenbrocksValleyInAnyUnits(
            @ForAll @DoubleRange(min = -20, max = 20) double a,
            @ForAll @DoubleRange(min = -20, max = 20) double b,
            @ForAll @IntRange(min = -40, max = 40) int power) {
        double unit = StrictMath.pow(10, power);
        Differentiable residuals = p -> {
            Jet x = p.get(0).times(unit);
            return Jet.stack(List.of(ONE.minus(x), p.get(1).minus(x.times(x)).times(10)));
        };
        Differentiable squares = p -> residuals.apply(p).times(residuals.apply(p));
        for (Minimizer minimizer : List.of(
                Minimizer.ofSquares(residuals, 1, Effort.UNLIMITED), Minimizer.ofSum(squares, Effort.UNLIMITED))) {
            double[] found = minimizer.from(start(a / unit, b)).values();
            assertThat(new double[] {found[0] * unit, found[1]}).containsExactly(new double[] {1, 1}, within(1e-9));
        }
    }

    @Test
    void aStartOnASaddleIsLeft() {
        Differentiable wells = p -> p.get(0)
                .times(p.get(0))
                .minus(ONE)
                .pow(Jet.constant(2))
                .plus(p.get(1).times(p.get(1)));
        double[] found =
                Minimizer.ofSum(wells, Effort.UNLIMITED).from(start(0, 0)).values();
        assertThat(Math.abs(found[0])).isCloseTo(1, within(1e-10));
    }

    @Test
    void anAsymptoteIsNotTakenForAMinimumAndItsParameterIsNamed() {
        Differentiable falling =
                p -> p.get(0).times(p.get(0)).plus(p.get(1).map(Elementary.EXP)).plus(ONE);
        assertThatThrownBy(() -> Minimizer.ofSum(falling, Effort.UNLIMITED).from(start(1, 1)))
                .hasMessageContaining("did not converge")
                .hasMessageContaining("beta")
                .hasMessageNotContaining("alpha");
    }

    @Test
    void theCallerCanStopASearch() {
        Differentiable unbounded = p -> p.get(0).plus(p.get(1));
        long[] spent = {0};
        Effort limited = operations -> {
            spent[0] += operations;
            if (spent[0] > 10_000) {
                throw new IllegalStateException("enough");
            }
        };
        assertThatThrownBy(() -> Minimizer.ofSum(unbounded, limited).from(start(1, 1)))
                .hasMessage("enough");
    }

    private static Parameters start(double... values) {
        return Parameters.of(List.of("alpha", "beta"), values);
    }
}
