package plim.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import plim.functions.Functions;
import plim.language.Budget;
import plim.language.Column;
import plim.language.Interpreter;
import plim.language.Library;
import plim.language.ScriptReader;
import plim.language.ValueScope;
import plim.language.Values;
import plim.solver.random.RandomSource;

/** Identities that hold for any data, of the estimators beyond least squares. Each is stated in the language. */
@PropertyDefaults(tries = 8)
class EstimatorPropertiesTest {
    private static final int N = 120;
    private static final List<String> COLUMNS = List.of("y", "x", "w", "z", "d");
    private static final String DATA = """
            u = rnorm(120)
            z = rnorm(120)
            w = round(runif(120, 1, 5), 1)
            x = 6 + z + u / 2
            d = x - 6 + 2 rnorm(120) > 0
            y = 1 + x + w^2 / 4 + d + u + rnorm(120)
            """;

    /** None depends on the order of the rows, or on the units of x once {@code unit} has been put in. */
    private static final List<String> INVARIANTS = List.of(
            "nls(y ~ a (x / unit)^b, start = {a: 1, b: 1}, vcov = \"HC3\").se.b",
            "nls(y ~ exp(a + b x), start = {a: 0, b: 0}).coef.b * unit",
            "mle(log(dnorm(y, a + b x, s)), start = {a: 0, b: 0, s: 1}, vcov = \"opg\").se.b * unit",
            "logit(d ~ x + w).se.x * unit",
            "probit(d ~ x + w).coef.x * unit",
            "gmm(y ~ x + w | z + w + (w^2), centered = true).j.stat",
            "gmm(y ~ x + w | z + w + (z^2), method = \"cue\").coef.x * unit",
            "gmm(y ~ w | x + w, method = \"iterated\").se.w",
            "ci(gmm(y ~ x + w | z + w + (w^2)), x, method = \"distance\").upper * unit",
            "lasso(y ~ x + w + z, lambda = 0.1).coef.x * unit",
            "kde(x, at = 6 unit).value * unit",
            "loocv(y ~ x, degree = 1)",
            "knn(y ~ x + w, at = [6 unit, 3], k = 5).value",
            "series(y ~ x, terms = 6, at = 6 unit).value",
            "match(y ~ d | x + w, \"ATE\").se",
            "match(y ~ d | w, \"ATT\").value",
            "rdd(y ~ x, cutoff = 6 unit, h = 2 unit).se");

    @Property(seed = "1")
    void theUnitsOfARegressorDoNotMatter(@ForAll long seed, @ForAll @IntRange(min = -25, max = 25) int power) {
        Sheet rescaled = new Sheet(seed);
        rescaled.run(String.format(Locale.ROOT, "unit = 1e%d%nx = x * unit", power));
        assertAgree(new Sheet(seed), rescaled);
    }

    @Property(seed = "1")
    void theOrderOfTheRowsDoesNotMatter(@ForAll long seed) {
        Sheet shuffled = new Sheet(seed);
        int[] order = new RandomSource(seed).withoutReplacement(N, N);
        shuffled.scope.define(
                "order", new Column(Arrays.stream(order).mapToDouble(i -> i + 1).toArray()));
        COLUMNS.forEach(name -> shuffled.run(name + " = " + name + "[order]"));
        assertAgree(new Sheet(seed), shuffled);
    }

    @Property(seed = "1")
    void justIdentifiedGmmIsIvWhateverTheWeight(@ForAll long seed) {
        Sheet sheet = new Sheet(seed);
        for (String option : List.of("weight = I", "method = \"two-step\"", "method = \"cue\"", "centered = true")) {
            for (String field : List.of(").coef.x", ").se.x")) {
                sheet.assertEqual(
                        "gmm(y ~ x + w | z + w, " + option + field, "iv(y ~ x + w | z + w, vcov = \"HC0\"" + field);
            }
        }
    }

    @Property(seed = "1")
    void nonlinearMethodsAgreeWithTheLinearOnesThatTheyContain(@ForAll long seed) {
        Sheet sheet = new Sheet(seed);
        sheet.assertEqual(
                "nls(y ~ a + b x, start = {a: 0, b: 0}, weights = w, vcov = \"HC2\").se.b",
                "ols(y ~ x, weights = w, vcov = \"HC2\").se.x");
        sheet.assertEqual("mle(log(dnorm(y, a + b x, s)), start = {a: 0, b: 0, s: 1}).loglik", "ols(y ~ x).loglik");
        sheet.assertEqual("gmm(y - a - b x | z + w, start = {a: 0, b: 0}).j.stat", "gmm(y ~ x | z + w).j.stat");
        sheet.assertEqual("arma(y, p = 2).ssr", "ols(y ~ lag(y) + lag(y, 2)).ssr");
        sheet.assertEqual("lasso(y ~ x + w, lambda = 0).coef.w", "ols(y ~ x + w).coef.w");
        sheet.assertEqual("kernel_reg(y ~ x, at = 5, h = 1e9, degree = 1).slope", "ols(y ~ x).coef.x");
    }

    @Property(seed = "1")
    void theLassoMeetsItsOptimalityConditionsOnNearlyCollinearTerms(@ForAll long seed) {
        Sheet sheet = new Sheet(seed);
        sheet.run("fit = lasso(y ~ x + (x + z / 1e4) + (x^2) + (x^3) + w, lambda = 0.001)");
        sheet.assertEqual("abs(mean(w * fit.resid)) / sqrt(mean((w - mean(w))^2))", "0.001");
        assertThat(sheet.run("abs(mean(x * fit.resid)) / sqrt(mean((x - mean(x))^2))"))
                .singleElement()
                .satisfies(slope -> assertThat(slope).isLessThan(0.001 + 1e-9));
    }

    private static void assertAgree(Sheet one, Sheet other) {
        INVARIANTS.forEach(
                line -> assertClose(line, one.run(line).get(0), other.run(line).get(0)));
    }

    private static void assertClose(String line, double actual, double expected) {
        assertThat(actual).as(line).isFinite().isCloseTo(expected, within(1e-7 * Math.abs(expected)));
    }

    /** A script's state, which begins with the data of one seed. */
    private static final class Sheet {
        private final ValueScope scope = ValueScope.empty();
        private final Interpreter interpreter;
        private final ScriptReader reader;

        Sheet(long seed) {
            Library library = Functions.library(seed);
            interpreter = new Interpreter(library, new Budget(Budget.Limits.PROBLEM));
            reader = new ScriptReader(library::has);
            run(DATA + "unit = 1");
        }

        List<Double> run(String script) {
            List<Double> results = new ArrayList<>();
            reader.statements(script, 1, Set.of())
                    .forEach(line ->
                            interpreter.run(line, scope).map(Values::number).ifPresent(results::add));
            return results;
        }

        void assertEqual(String left, String right) {
            assertClose(left, run(left).get(0), run(right).get(0));
        }
    }
}
