package plim.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Estimate;
import plim.solver.Scored;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/** The solver without the language, as docs/solver.md shows it. */
class PlainJavaTest {
    private final Variable wage = new Variable("wage", 9.1, 12.4, 11.0, 15.9, 14.2, 19.5);
    private final Variable school = new Variable("school", 9, 12, 12, 14, 16, 18);

    @Test
    void aRobustRegressionEqualsR() {
        LinearFit fit = Ols.fit(LinearModel.of(wage, school), Covariance.Robust.HC1);
        Estimate slope = fit.coefficients().get("school");

        // lmtest::coefci(lm(wage ~ school), vcov. = sandwich::vcovHC, type = "HC1")
        assertThat(slope.interval(0.95).lower()).isCloseTo(0.585635460252, within(1e-9));
    }

    @Test
    void aFitOffersScoresThatSumToZeroAndItsBread() {
        Scored scored = Ols.fit(LinearModel.of(wage, school)).scored();

        assertThat(Vectors.sum(scored.scores()[1])).isCloseTo(0, within(1e-9));
        // One over the sum of the squared deviations of school from its mean, 13.5.
        assertThat(scored.bread().get(1, 1)).isCloseTo(1 / 51.5, within(1e-14));
    }

    @Test
    void aMissingValueIsRefusedByName() {
        Variable gappy = new Variable("tenure", 1, 2, Double.NaN, 4, 7, 3);
        assertThatThrownBy(() -> Ols.fit(LinearModel.of(wage, school, gappy)))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("tenure");
    }

    @Test
    void anExactPolynomialOfHighDegreeIsRecovered() {
        double[] x = IntStream.rangeClosed(0, 20).asDoubleStream().toArray();
        List<Variable> powers = IntStream.rangeClosed(1, 5)
                .mapToObj(p -> new Variable("x^" + p, Vectors.map(x, value -> StrictMath.pow(value, p))))
                .toList();
        Design design = Design.withIntercept(x.length, powers);
        double[] ones = Vectors.filled(6, 1);

        assertThat(Ols.fit(LinearModel.of(new Variable("y", design.times(ones)), design))
                        .coefficients()
                        .values())
                .containsExactly(ones, within(1e-8));
    }
}
