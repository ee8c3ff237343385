package plim.problem.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plim.language.Values;
import plim.problem.Problem;
import plim.problem.check.Finding.Kind;
import plim.problem.script.Attachments;

class ProblemCheckTest {
    /** Six lines, so what follows begins on line 7. */
    private static final String HEAD = "---\ntitle: Test\n---\n```simulate\nm = runif(1, 1, 9)\n```\n";

    private static final String COLUMNS =
            "```solve\na = rnorm(30)\nb = rnorm(30)\nz = a + rnorm(30)\ny = a + rnorm(30)\n```\n";

    @Test
    void aSoundProblemHasNoFindingsAndShowsItsSpread() {
        Report report = check(number("answer(m)\nalso(1.1 m)\nmistake(-m, \"Mind the sign of $m$.\")")
                + "```number b\nanswer(a^2)\n```\n"
                + "```choice c\noption(\"Big\", correct = m > 5)\noption(\"Small\", correct = m <= 5)\n```");

        assertThat(report.findings()).isEmpty();
        Spread.Numbers spread = (Spread.Numbers) report.spreads().get(0);
        assertThat(spread.values()).hasSize(20).isSorted();
        assertThat(spread.lowest()).isBetween(1.0, 3.0);
        assertThat(spread.highest()).isBetween(7.0, 9.0);
        assertThat(((Spread.Options) report.spreads().get(2))
                        .counts().stream().mapToInt(Spread.Count::variants).sum())
                .isEqualTo(20);
    }

    @Test
    void aValueThatIsNotFiniteNamesItsPartAndASeedThatShowsIt() {
        Finding fault = only(number("answer(log(m - 2))"), Kind.ERROR);

        assertThat(fault.part()).isEqualTo("a");
        assertThat(fault.line()).isEqualTo(8);
        Problem probe = parse(HEAD + number("answer(m)"));
        assertThat(Values.number(probe.draw(fault.seed().orElseThrow())
                        .questions()
                        .get(0)
                        .keyValue()))
                .isLessThan(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "ols(y ~ a * b).n; crossed(a, b)",
                "ols(y ~ 0 + z + a*b*z).n; crossed(a, b, z)",
                "iv(y ~ a | a * z).n; crossed(a, z)",
                "ols(y ~ (a + b)^2).n; power of a sum",
                "ols((2 a + b) ~ a + b + z).n; exact fit",
                "ols(y ~ (a * b) + a z + 2 * b + a^2).n; ''",
                "nls(y ~ c * a, start = {c: 1}).n; ''",
                "ols((2 a + 1e-9 y) ~ a).n; ''"
            })
    void aTrapIsAWarningAndTheProblemStillRuns(String key, String warning) {
        Report report = check(COLUMNS + number("answer(m " + key + ")"));

        assertThat(report.faults()).isEmpty();
        assertThat(report.warnings())
                .filteredOn(finding -> finding.kind() == Kind.TRAP)
                .hasSize(warning.isEmpty() ? 0 : 1)
                .allSatisfy(trap -> assertThat(trap.describe("test.md")).contains("test.md:14:", warning));
    }

    @Test
    void aKeyThatAnExactFitLeavesMissingNamesThatCause() {
        assertThat(only(COLUMNS + number("answer(ols((0.3 a + 0.1) ~ a + z).t.a)"), Kind.ERROR)
                        .message())
                .contains("exact fit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"numeric b\n42", "mcq b\n- [x] Yes", "scalar b\nanswer(42)", "\nanswer(42)", "text\nrubric(1)"})
    void aFenceThatWouldShowItsKeyIsAFaultThoughTheProblemRuns(String fence) {
        String body = number("answer(m)") + "```" + fence + "\n```\n";

        assertThat(only(body, Kind.STRAY_BLOCK).line()).isEqualTo(10);
        assertThat(parse(HEAD + body).draw(1).questions()).hasSize(1);
    }

    @Test
    void aCodeSampleIsNoStrayBlock() {
        assertThat(check("```r\noptions(digits = 4)\n```\n```plim\nanswer(1)\n```\n" + number("answer(m)"))
                        .findings())
                .isEmpty();
    }

    @Test
    void aDrawThatIsNeverAcceptableIsAFault() {
        assertThat(only("```solve\nrequire(m > 10)\n```\n" + number("answer(m)"), Kind.ERROR)
                        .message())
                .contains("no acceptable draw", "require(m > 10)");
    }

    @Test
    void aKeyThatFourDigitsCannotReachIsAFault() {
        assertThat(only(number("answer(m, relative = 1e-7)"), Kind.KEY).part()).isEqualTo("a");
    }

    @Test
    void aConventionThatALaterPartCannotTakeToFourDigitsIsAFault() {
        Finding fault = only(
                number("answer(round(m))\nalso(m)") + "```number b\nanswer(a / 2, absolute = 1e-9)\n```", Kind.KEY);

        assertThat(fault.describe("test.md")).contains("part `b`", "follows another convention");
    }

    @Test
    void aMistakeThatCannotBeToldFromTheKeyIsAFault() {
        Finding fault = only(number("answer(m)\nmistake(1.0001 m, \"Nearly.\")"), Kind.ERROR);

        assertThat(fault.part()).isEqualTo("a");
        assertThat(fault.message()).contains("cannot be told from the key");
    }

    @Test
    void aMistakeThatGetsAnothersFeedbackIsAFault() {
        assertThat(only(number("answer(m)\nmistake(2 m, \"First.\")\nmistake(m + m, \"Second.\")"), Kind.MISTAKE)
                        .message())
                .contains("Second.", "told: First.");
    }

    @Test
    void aChoiceWithNoRightOptionOnSomeVariantIsAFault() {
        assertThat(only(
                                "```choice a\noption(\"Big\", correct = m > 6)\noption(\"Small\", correct = m < 4)\n```",
                                Kind.ERROR)
                        .describe("test.md"))
                .contains("part `a`", "no right option");
    }

    @Test
    void aMonteCarloPartThatTheTextbookValuePassesIsAFault() {
        assertThat(check(number("simulated(1:4000 <= 400, replications = 100, textbook = 0.05)"))
                        .faults())
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains("textbook value 0.05"));
    }

    @Test
    void aFalseMilestoneAndAWorkedChainThatFallsShortAreFaults() {
        String derivation = """
                ```derivation a
                x = real()
                start((x + 1)^2 - (x - 1)^2)
                milestone(x^2 + 2 x + 1 - x^2 + 2 x - 1, "Expand.")
                finish(4 x)
                %s
                ```
                """;
        String sound = derivation.formatted("step(x^2 + 2 x + 1 - x^2 + 2 x - 1)\nstep(4 x)");

        assertThat(check(sound).findings()).isEmpty();
        assertThat(check(derivation.formatted("").replace("- 1, ", "+ 1, ")).faults())
                .anySatisfy(fault -> assertThat(fault.describe("test.md")).contains("part `a`", "milestone"));
        assertThat(check(derivation.formatted("step(x^2 + 1)\nstep(4 x)")).faults())
                .extracting(Finding::kind)
                .contains(Kind.KEY);
    }

    @Test
    void brokenTexIsFoundAtItsLineInPromptsFeedbackAndSolutions() {
        Report report = check("Fine: $x$. Not: $\\bta = {{ m }}$.\n"
                + number("answer(m)\nmistake(-m, \"See $\\frac{1$.\")")
                + "```solution\n$$\n\\left( {{ m }}\n$$\n```");

        assertThat(report.faults()).extracting(Finding::kind).containsOnly(Kind.TEX);
        assertThat(report.faults()).extracting(Finding::line).containsExactly(7, 10, 14);
    }

    @Test
    void anInsertThatFailsInTheSolutionIsAFault() {
        assertThat(only(number("answer(m)") + "```solution\n{{ log(-m) }}\n```", Kind.ERROR)
                        .line())
                .isEqualTo(11);
    }

    @Test
    void manyRejectedDrawsAreAWarning() {
        only("```solve\nrequire(m > 8)\n```\n" + number("answer(m)"), Kind.REJECTIONS);
    }

    @Test
    void keysThatACopiedAnswerPassesAreAWarning() {
        assertThat(only(number("answer(100 + m / 1000)"), Kind.COPYING).message())
                .contains("100%");
    }

    @Test
    void aKeyNearZeroIsAWarningUnlessItsToleranceIsAbsolute() {
        only(number("answer(m * 1e-12)"), Kind.NEAR_ZERO);
        only(number("answer(sign(m - 5) exp(2 abs(m - 5)^1.5))"), Kind.NEAR_ZERO);
        assertThat(check(number("answer((m - 5) / 10, relative = 0.001, absolute = 0.001)"))
                        .findings())
                .isEmpty();
    }

    @Test
    void aSlowDrawIsAWarningAndDoesNotFailTheCheck() {
        String text = HEAD + number("answer(m)");
        AtomicLong clock = new AtomicLong();

        Report report = new ProblemCheck(parse(text), text, () -> clock.addAndGet(3_000_000_000L)).run(3);

        assertThat(report.warnings()).extracting(Finding::kind).containsExactly(Kind.SLOW);
        assertThat(report.medianMillis()).isEqualTo(3000);
        assertThat(report.passed()).isTrue();
    }

    private static String number(String block) {
        return "```number a\n" + block + "\n```\n";
    }

    private static Finding only(String body, Kind kind) {
        Report report = check(body);
        assertThat(kind.isFault() ? report.faults() : report.findings())
                .extracting(Finding::kind)
                .containsExactly(kind);
        return report.findings().get(0);
    }

    private static Report check(String body) {
        return new ProblemCheck(parse(HEAD + body), HEAD + body).run(20);
    }

    private static Problem parse(String text) {
        return Problem.parse("test.md", text, Attachments.NONE);
    }
}
