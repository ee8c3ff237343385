package plim.problem.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.language.Numerals;
import plim.language.Values;
import plim.problem.Problems;
import plim.problem.Variant;

class AppliedSlipsTest {
    private static final String DATA = """
            ```simulate
            unit = floor((0:239) / 6) + 1
            year = (1:240) - 6 (unit - 1)
            first = 3 (unit - 2 floor(unit / 2)) + 2 (unit - 4 floor(unit / 4) == 1)
            z = rnorm(240)
            w = rnorm(240)
            x = z + w + rnorm(240) + rnorm(40)[unit]
            y = x + rnorm(40)[unit] + rnorm(240) + (first > 0) * (year >= first) * (year - first)
            count = floor(rexp(240) * exp(1 + 0.2 x))
            level = (y > 0) + (y > 1.5)
            publish("data", [unit, year, first, z, w, x, y, count, level], decimals = 4)
            ```
            """;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            panel(y ~ x, unit, year).coef.x; panel(y ~ x, unit, year, "random").coef.x; random effects
            panel(y ~ x, unit, year, "fd").coef.x; panel(y ~ 0 + x, unit, year, "fd").coef.x; intercept
            panel(y ~ x, unit, year, cluster = unit).se.x; panel(y ~ x, unit, year, cluster = unit).se.x * sqrt(39 / 40); no small-sample factor
            ols(y ~ x, cluster = [unit, year]).se.x; ols(y ~ x, cluster = unit).se.x; only
            arellano_bond(y ~ x, unit, year).coef.lag1; arellano_bond(y ~ x, unit, year, time_effects = true).coef.lag1; pgmm
            staggered(y, unit, year, first).value; ols(y ~ (first > 0 and year >= first), fixed = [unit, year]).coef[1]; two-way
            effect(staggered(y, unit, year, first), after = 1).value; effect(staggered(y, unit, year, first), after = 0).value; early
            tobit(y ~ x, where = w < 1).coef.x; ols(y ~ x, where = w < 1).coef.x; ignores the censoring
            tobit(y ~ x).margins.x; margins(tobit(y ~ x), at = "means").coef.x; at the means
            heckman(y ~ x, (y > z) ~ x + z).coef.x; ols(y ~ x, where = y > z).coef.x; without the inverse Mills
            negbin(count ~ x).theta; negbin(count ~ x).alpha; Stata
            negbin(count ~ x).se.x; poisson(count ~ x).se.x; Poisson
            ordered_probit(level ~ x).coef.x; ordered_logit(level ~ x).coef.x; ordered logit
            mlogit(level ~ x).coef.x_1; mlogit(level ~ x, levels = [2, 0, 1]).coef.x_1; last outcome
            quantile_reg(y ~ x, 0.21).coef.x; quantile_reg(y ~ x, 0.79).coef.x; other end
            liml(y ~ x | z + w + first).coef.x; iv(y ~ x | z + w + first).coef.x; two-stage
            posterior(y ~ x, 0, 0.01).coef.x; posterior(y ~ x, 0, 100).coef.x; precision
            """)
    void aSlipInAnAppliedEstimatorIsNamed(String key, String instead, String cause) {
        Variant variant = Problems.of(
                        DATA + "```number a\nanswer(" + key + ")\n```\n```number b\nanswer(" + instead + ")\n```")
                .draw(1);
        String typed =
                Numerals.significant(Values.number(variant.questions().get(1).keyValue()), 6);

        assertThat(Problems.mark(variant, typed).feedback().plain()).contains(cause);
    }
}
