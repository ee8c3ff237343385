package plim.derivation.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealTest {
    private static final MathContext EXACT = new MathContext(120);

    private static void assertEncloses(BigDecimal truth, Real computed) {
        BigDecimal digits = new BigDecimal(computed.high()).add(new BigDecimal(computed.low()));
        double gap = digits.subtract(truth).abs().doubleValue();
        assertTrue(gap <= computed.error() + 1e-100, computed + " misses " + truth + " by " + gap);
    }

    @Property(seed = "1", tries = 300)
    void theBoundCoversTheTrueErrorOfAnyRunOfOperations(
            @ForAll @Size(max = 30) List<@IntRange(min = 1, max = 999_999) Integer> steps) {
        Real value = Real.ONE;
        BigDecimal truth = BigDecimal.ONE;
        for (int step : steps) {
            BigDecimal operand = BigDecimal.valueOf(step, step % 7);
            value = switch (step % 5) {
                case 0 -> value.plus(Real.of(operand));
                case 1 -> value.minus(Real.of(operand));
                case 2 -> value.times(Real.of(operand));
                case 3 -> value.over(Real.of(operand));
                default -> value.abs().sqrt();
            };
            truth = switch (step % 5) {
                case 0 -> truth.add(operand);
                case 1 -> truth.subtract(operand);
                case 2 -> truth.multiply(operand, EXACT);
                case 3 -> truth.divide(operand, EXACT);
                default -> truth.abs().sqrt(EXACT);
            };
            assertEncloses(truth, value);
        }
    }

    /** The values are mpmath's. */
    @ParameterizedTest
    @CsvSource({
        "EXP, 1, 2.71828182845904523536028747135266249775725",
        "EXP, -12.3, 0.00000455174446308323476338628894580170924258918",
        "LOG, 10, 2.3025850929940456840179914546843642076011",
        "LOG, 0.0007, -7.26443022292086943096661307529427710076732",
        "SIN, 7.5, 0.937999976774738857948463798149047236431831",
        "COS, -0.3, 0.955336489125606019642310227568049898244214",
        "NORMAL_DENSITY, 1.96, 0.0584409443334514603197486160898776289046481",
        "NORMAL_CDF, 1.96, 0.9750021048517795658634157309591628099775",
        "NORMAL_CDF, -5, 0.000000286651571879193911673752332874645353854423"
    })
    void aFunctionIsRightToItsBoundWhichIsTight(RealFunction function, BigDecimal argument, BigDecimal truth) {
        Real value = function.at(Real.of(argument));
        assertEncloses(truth, value);
        assertTrue(value.error() < 1e-27 * Math.max(1, value.magnitude()), value.toString());
    }

    @Test
    void theInverseOfTheHilbertMatrixEnclosesItsKnownCorner() {
        RealMatrix hilbert = RealMatrix.of(8, 8, (row, column) -> Real.ONE.over(row + column + 1.0));
        Real corner = Factorisations.inverse(hilbert).get(7, 7);
        assertEncloses(BigDecimal.valueOf(176_679_360), corner);
        assertTrue(corner.error() < 1e-9);
    }

    @Test
    void aMatrixThatIsSingularButForRoundingHasNoInverse() {
        RealMatrix column = RealMatrix.of(3, 1, (row, only) -> Real.ONE.over(3.0 + 4 * row));
        NoValue failure = assertThrows(NoValue.class, () -> Factorisations.inverse(column.times(column.transposed())));
        assertEquals(NoValue.Cause.DEGENERATE, failure.kind());
    }
}
