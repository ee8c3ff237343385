package plim.functions.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.UniformIntegerDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import plim.functions.Functions;
import plim.language.Budget;
import plim.language.Interpreter;
import plim.language.Library;
import plim.language.Scalar;
import plim.language.ScriptReader;
import plim.language.Statement;
import plim.language.Value;
import plim.language.ValueScope;
import plim.language.Values;
import plim.solver.Moments;
import plim.solver.random.RandomSource;

/** The generators against Commons Math's distributions and against closed forms. */
class GeneratorsTest {
    private static final int N = 200_000;

    /** The Kolmogorov-Smirnov distance that a right generator exceeds once in 10,000 seeds. */
    private static final double KOLMOGOROV = 2.23 / Math.sqrt(N);

    static List<Arguments> continuous() {
        return List.of(
                Arguments.of("rnorm(n, 2, 3)", new NormalDistribution(2, 3)),
                Arguments.of("runif(n, -1, 4)", new UniformRealDistribution(-1, 4)),
                Arguments.of("rt(n, 7)", new TDistribution(7)),
                Arguments.of("rchisq(n, 1)", new ChiSquaredDistribution(1)),
                Arguments.of("rexp(n, 4)", new ExponentialDistribution(0.25)),
                Arguments.of("rgamma(n, 0.3, 2)", new GammaDistribution(0.3, 0.5)),
                Arguments.of("rgamma(n, 15, scale = 2)", new GammaDistribution(15, 2)),
                Arguments.of("rmvnorm(n, [1, 5], [[4, 3], [3, 9]])[2]", new NormalDistribution(5, 3)));
    }

    static List<Arguments> discrete() {
        return List.of(
                Arguments.of("rint(n, -3, 7)", new UniformIntegerDistribution(-3, 7)),
                Arguments.of("pick([4, 5, 6], n)", new UniformIntegerDistribution(4, 6)),
                Arguments.of("pick([0, 1, 2], n, prob = [1, 2, 1])", new BinomialDistribution(2, 0.5)),
                Arguments.of("sample_rows(n, 9, replace = true)", new UniformIntegerDistribution(1, 9)),
                Arguments.of("rbinom(n, 1, 0.3)", new BinomialDistribution(1, 0.3)),
                Arguments.of("rbinom(n, 1, runif(n))", new BinomialDistribution(1, 0.5)),
                Arguments.of("rbinom(n, 500, 0.02)", new BinomialDistribution(500, 0.02)),
                Arguments.of("rpois(n, 2)", new PoissonDistribution(2)),
                Arguments.of("rpois(n, 30)", new PoissonDistribution(30)),
                Arguments.of("rpois(n, 45)", new PoissonDistribution(45)),
                Arguments.of("rpois(n, 5000)", new PoissonDistribution(5000)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("continuous")
    void continuousDrawsHaveTheirDistribution(String call, RealDistribution law) {
        assertDistributed(
                draws(call, 1), law::cumulativeProbability, law.getNumericalMean(), law.getNumericalVariance());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("discrete")
    void discreteDrawsHaveTheirDistribution(String call, IntegerDistribution law) {
        assertDistributed(
                draws(call, 1),
                x -> law.cumulativeProbability((int) x),
                law.getNumericalMean(),
                law.getNumericalVariance());
    }

    /** Each tolerance is about four standard errors. */
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = ';', textBlock = """
            rnorm(10 n); mean(abs(x) > 4); 0.0000633; 0.000023
            rnorm(10 n); kurtosis(x); 3; 0.014
            rnorm(n); cor(x, lag(x)); 0; 0.009
            rarma(n, ar = 0.6, sd = 2, mean = 7); var(x); 6.25; 0.12
            rarma(n, ar = 0.6, sd = 2, mean = 7); mean(x); 7; 0.045
            rarma(n, ar = [0.5, 0.2]); cor(x, lag(x)); 0.625; 0.01
            rarma(n, ma = 0.5); cor(x, lag(x)); 0.4; 0.008
            rarma(n, ma = 0.5); cor(x, lag(x, 2)); 0; 0.011
            rarma(3, ar = 1, ma = 2, shocks = [1, 10, 100]); x[3]; 133; 0
            rarch(n, 1, 0.25); var(x); 1.33333; 0.025
            rarch(n, 1, 0.25); cor(x, lag(x)); 0; 0.012
            rarch(n, 1, 0.25); cor(x^2, lag(x^2)); 0.25; 0.03
            rarch(n, 0.2, 0.1, 0.8); var(x); 2; 0.06
            rmvnorm(n, [0, 0], [[4, 3], [3, 9]]); cov(x[1], x[2]); 3; 0.06
            rmvnorm(n, [0, 0], [[1, 2], [2, 4]]); max(abs(x[2] - 2 x[1])); 0; 1e-12
            rvar(n, [[0.5, 0.3], [0, 0.2]]); ols(x[1] ~ lag(x[1]) + lag(x[2])).coef[3]; 0.3; 0.009
            rvar(n, [[0.5, 0.3], [0, 0.2]], intercept = [1, 4]); mean(x[1]); 5; 0.02
            rvar(n, [[[0, 0], [0, 0]], [[0, 0], [0.4, 0]]]); cov(x[2], lag(x[1], 2)); 0.4; 0.011
            rvar(n, [[0, 0], [0, 0]], sigma = [[1, 0.5], [0.5, 1]]); cor(x[1], x[2]); 0.5; 0.007
            sample_rows(n / 2, n); min(diff(x)); 1; 0
            sample_rows(n / 2, n); mean(x) / n; 0.5; 0.003
            pick([1, 2, 4], 3, prob = [1, 50, 1], replace = false); sum(x); 7; 0
            """)
    void processesHaveTheirMoments(String draw, String statistic, double expected, double tolerance) {
        assertThat(draws("x = " + draw + "\n" + statistic, 1)[0]).isCloseTo(expected, within(tolerance));
    }

    @Test
    void neighbouringSeedsGiveUnrelatedFirstDraws() {
        double[] first = IntStream.range(0, N)
                .mapToDouble(seed -> new RandomSource(seed).uniform())
                .toArray();
        assertThat(Moments.correlation(Arrays.copyOf(first, N - 1), Arrays.copyOfRange(first, 1, N)))
                .isCloseTo(0, within(0.009));
        assertDistributed(first, u -> u, 0.5, 1.0 / 12);
    }

    /** A change here gives every seed another variant. */
    @Test
    void aSeedFixesEveryBit() {
        String all =
                "concat(rnorm(n), runif(9), rint(9, 1, 99), rbinom(9, 90, 0.4), rpois(9, 3), rpois(9, 99), rt(9, 3), rexp(9), rgamma(9, 0.5), rarch(9, 1, 0.5), sample_rows(9, 99))";
        assertThat(Arrays.hashCode(draws(all, 2024))).isEqualTo(1802613421);
    }

    private static void assertDistributed(double[] draws, DoubleUnaryOperator cdf, double mean, double variance) {
        double[] sorted = Arrays.stream(draws).sorted().toArray();
        for (int i = 0; i < N; i += 500) {
            int through = i;
            while (through < N && sorted[through] == sorted[i]) {
                through++;
            }
            assertThat((double) through / N).isCloseTo(cdf.applyAsDouble(sorted[i]), within(KOLMOGOROV));
            i = through - 1;
        }
        assertThat(StatUtils.mean(draws)).isCloseTo(mean, within(4 * Math.sqrt(variance / N)));
        assertThat(StatUtils.variance(draws)).isCloseTo(variance, within(0.04 * variance));
    }

    private static double[] draws(String script, long seed) {
        Library library = Functions.library(seed);
        Interpreter interpreter = new Interpreter(library, new Budget(Budget.Limits.PROBLEM));
        ValueScope scope = ValueScope.empty();
        scope.define("n", new Scalar(N));
        List<Value> shown = new ArrayList<>();
        for (Statement statement : new ScriptReader(library::has).statements(script, 1, Set.of())) {
            interpreter.run(statement, scope).ifPresent(shown::add);
        }
        return Values.vector(shown.get(0));
    }
}
