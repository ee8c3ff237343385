package plim.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static plim.solver.linear.Economy.design;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Estimate;
import plim.solver.Groups;
import plim.solver.Restriction;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.gmm.Gmm;
import plim.solver.gmm.MomentConditions;
import plim.solver.gmm.MomentVariance;

/** Identities that hold for any data. */
@PropertyDefaults(tries = 25)
class LinearPropertiesTest {
    @Property(seed = "1")
    void rescalingARegressorRescalesOnlyItsCoefficient(
            @ForAll long seed, @ForAll @IntRange(min = -30, max = 30) int power) {
        Economy data = Economy.draw(seed);
        double scale = StrictMath.pow(10, power);
        Variable scaled = data.x().with(Vectors.map(data.x().values(), x -> scale * x));
        for (Covariance covariance : data.covariances()) {
            List<LinearFit> before = fits(data, data.x(), covariance);
            List<LinearFit> after = fits(data, scaled, covariance);
            for (int i = 0; i < before.size(); i++) {
                Estimate slope = after.get(i).coefficients().get("x");
                assertSame(
                        new Estimate(slope.value() * scale, slope.se() * scale, slope.df()),
                        before.get(i).coefficients().get("x"));
                assertSame(
                        after.get(i).coefficients().get("w"),
                        before.get(i).coefficients().get("w"));
                assertClose(
                        after.get(i).overallF().stat(), before.get(i).overallF().stat());
            }
        }
    }

    @Property(seed = "2")
    void shiftingARegressorFarFromZeroKeepsTheSlopes(@ForAll long seed, @ForAll @IntRange(max = 5) int power) {
        Economy data = Economy.draw(seed);
        Variable shifted = data.x().with(Vectors.map(data.x().values(), x -> x + StrictMath.pow(10, power)));
        for (Covariance covariance : data.covariances()) {
            assertSameSlopes(fits(data, shifted, covariance), fits(data, data.x(), covariance));
        }
    }

    @Property(seed = "3")
    void reorderingTheRowsChangesNothing(@ForAll long seed) {
        Economy data = Economy.draw(seed);
        Economy shuffled = data.shuffled(seed + 1);
        for (int i = 0; i < data.covariances().size(); i++) {
            assertSameSlopes(
                    fits(shuffled, shuffled.x(), shuffled.covariances().get(i)),
                    fits(data, data.x(), data.covariances().get(i)));
        }
    }

    @Property(seed = "4")
    void partiallingOutGivesTheSameCoefficientAndRobustError(@ForAll long seed) {
        Economy data = Economy.draw(seed);
        Variable y = data.y().with(Ols.fit(LinearModel.of(data.y(), data.w())).residuals());
        Variable x = data.x().with(Ols.fit(LinearModel.of(data.x(), data.w())).residuals());
        LinearFit partial = Ols.fit(LinearModel.of(y, Design.of(Economy.N, List.of(x))), Covariance.Robust.HC0);
        LinearFit whole = Ols.fit(LinearModel.of(data.y(), data.x(), data.w()), Covariance.Robust.HC0);
        assertSame(partial.coefficients().get("x"), whole.coefficients().get("x"));
    }

    @Property(seed = "5")
    void absorbedEffectsEqualTheirDummies(@ForAll long seed) {
        Economy data = Economy.draw(seed);
        // Regions hold whole units, so they add no parameter.
        Variable region = new Variable("region", Vectors.map(data.unit().values(), unit -> unit % 2));
        LinearModel plain = LinearModel.of(data.y(), data.x(), data.w()).weighted(data.weight());
        LinearModel absorbed = plain.absorbing(
                Stream.of(region, data.year(), data.unit()).map(Groups::of).toList());
        LinearModel spelled = plain.auxiliary(
                data.y(), plain.regressors().plus(dummies(data.unit())).plus(dummies(data.year())));
        for (Covariance covariance : data.covariances()) {
            LinearFit within = Ols.fit(absorbed, covariance);
            LinearFit full = Ols.fit(spelled, covariance);
            assertSame(within.coefficients().get("x"), full.coefficients().get("x"));
            assertThat(within.df()).isEqualTo(full.df());
            assertClose(within.adjustedR2(), full.adjustedR2());
            assertClose(within.logLikelihood(), full.logLikelihood());
        }
    }

    @Property(seed = "6")
    void surWithEqualRegressorsIsOls(@ForAll long seed) {
        Economy data = Economy.draw(seed);
        Design x = design(data.z1(), data.w());
        SystemFit system = Systems.sur(List.of(new Equation("one", data.y(), x), new Equation("two", data.x(), x)));
        for (SystemFit.Part part : system.parts()) {
            Estimate alone = Ols.fit(part.equation().model()).coefficients().get("z1");
            double divisors = Math.sqrt((Economy.N - 3.0) / Economy.N);
            assertSame(part.coefficients().get("z1"), new Estimate(alone.value(), alone.se() * divisors, alone.df()));
        }
    }

    @Property(seed = "7")
    void threeStagesOfJustIdentifiedEquationsAreTwo(@ForAll long seed) {
        Economy data = Economy.draw(seed);
        Design z = design(data.z1(), data.z2());
        Equation first = new Equation("one", data.y(), design(data.x(), data.z1()));
        SystemFit system =
                Systems.threeStage(List.of(first, new Equation("two", data.w(), design(data.x(), data.z2()))), z);
        assertClose(
                system.coefficients().get("one.x").value(),
                Iv.fit(first.model(), z, Covariance.CLASSICAL)
                        .coefficients()
                        .get("x")
                        .value());
    }

    @Property(seed = "8")
    void aZeroRestrictionEqualsLeavingTheTermOut(@ForAll long seed) {
        Economy data = Economy.draw(seed);
        for (Covariance covariance : data.covariances()) {
            LinearFit free = Ols.fit(LinearModel.of(data.y(), data.x(), data.w()), covariance);
            LinearFit tied = free.restrict(List.of(Restriction.zero(free.coefficients(), 2)));
            assertSame(
                    tied.coefficients().get("x"),
                    Ols.fit(LinearModel.of(data.y(), data.x()), covariance)
                            .coefficients()
                            .get("x"));
            assertThat(tied.coefficients().get("w")).isEqualTo(new Estimate(0, 0, Economy.N - 2));
        }
    }

    @Property(seed = "9")
    void glsWithADiagonalOmegaIsWeightedLeastSquares(@ForAll long seed) {
        Economy data = Economy.draw(seed);
        SimpleMatrix omega = SimpleMatrix.diag(Vectors.map(data.weight().values(), weight -> 1 / weight));
        LinearFit general = Gls.fit(data.y(), design(data.x()), omega, Covariance.CLASSICAL);
        LinearFit weighted = Ols.fit(LinearModel.of(data.y(), data.x()).weighted(data.weight()));
        assertSame(general.coefficients().get("x"), weighted.coefficients().get("x"));
        assertClose(general.logLikelihood(), weighted.logLikelihood());
        assertClose(general.residuals()[7], weighted.residuals()[7]);
    }

    @Property(seed = "10")
    void aCollinearTermIsRefusedByNameInAnyUnits(@ForAll long seed, @ForAll @IntRange(min = -12, max = 12) int power) {
        Economy data = Economy.draw(seed);
        double scale = StrictMath.pow(10, power);
        Variable total =
                new Variable("total", design(data.x(), data.w()).times(new double[] {0, 0.3 * scale, 0.7 * scale}));
        assertThatThrownBy(() -> Ols.fit(LinearModel.of(data.y(), data.x(), data.z1(), data.w(), total)))
                .hasMessageStartingWith("total is collinear with x, w.");
    }

    @Property(seed = "11")
    void theSmallDifferenceOfTwoLargeColumnsIsCollinear(@ForAll long seed) {
        Economy data = Economy.draw(seed);
        Variable before = new Variable("before", Vectors.map(data.w().values(), w -> 1e8 * w));
        Variable after = new Variable("after", design(before, data.x()).times(new double[] {0, 1, 1}));
        assertThatThrownBy(() -> Ols.fit(LinearModel.of(data.y(), before, after, data.x())))
                .hasMessageContaining("collinear");
    }

    @Property(seed = "12")
    void justIdentifiedGmmIsIvWithRobustErrors(@ForAll long seed, @ForAll Gmm.Method method) {
        Economy data = Economy.draw(seed);
        LinearModel model = LinearModel.of(data.y(), data.x(), data.w());
        Design z = design(data.z1(), data.w());
        Gmm gmm = new Gmm(MomentConditions.linear(model, z), MomentVariance.UNCENTERED, Effort.UNLIMITED);
        assertSame(
                gmm.fit(method).coefficients().get("x"),
                Iv.fit(model, z, Covariance.Robust.HC0).coefficients().get("x"));
    }

    private static List<LinearFit> fits(Economy data, Variable x, Covariance covariance) {
        LinearModel model = LinearModel.of(data.y(), x, data.w());
        return List.of(
                Ols.fit(model, covariance),
                Ols.fit(model.weighted(data.weight()), covariance),
                Ols.fit(model.absorbing(List.of(Groups.of(data.unit()), Groups.of(data.year()))), covariance),
                Iv.fit(model, design(data.z1(), data.z2(), data.w()), covariance));
    }

    private static List<Variable> dummies(Variable labels) {
        return IntStream.range(1, Groups.of(labels).count())
                .mapToObj(level ->
                        new Variable(labels.name() + level, Vectors.map(labels.values(), x -> x == level ? 1 : 0)))
                .toList();
    }

    private static void assertSameSlopes(List<LinearFit> actual, List<LinearFit> expected) {
        for (int i = 0; i < actual.size(); i++) {
            for (String name : List.of("x", "w")) {
                assertSame(
                        actual.get(i).coefficients().get(name),
                        expected.get(i).coefficients().get(name));
            }
        }
    }

    private static void assertSame(Estimate actual, Estimate expected) {
        assertThat(actual.value()).isCloseTo(expected.value(), within(1e-8 * expected.se()));
        assertClose(actual.se(), expected.se());
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-8 * Math.abs(expected)));
    }
}
