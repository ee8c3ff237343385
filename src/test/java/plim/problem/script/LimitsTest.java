package plim.problem.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plim.language.Budget;
import plim.language.Scalar;
import plim.language.Span;

class LimitsTest {
    static Stream<String> hostile() {
        return Stream.of(
                "(".repeat(20_000) + "1" + ")".repeat(20_000),
                "(".repeat(5_000) + "1" + ")".repeat(5_000),
                "-".repeat(5_000) + "1",
                "2" + "^2".repeat(5_000),
                "1" + "+1".repeat(5_000),
                "x = 1" + " ".repeat(2_000_000) + "+ 1",
                "seq(1, 2e9)",
                "1:2e9",
                "rep(1:1000, 2e9, 2e9)",
                "identity(90000)",
                "toeplitz(1:90000)",
                "diag(1:90000)",
                "(1:90000) (1:90000)'",
                "(1:90000) (1:90000)' - I",
                "kronecker(identity(300), identity(300))",
                "identity(400)[rep(1, 90000), rep(1, 90000)]",
                "toeplitz(1:1000)^1e9",
                "replicate(2e9, 1)",
                "a = [1, 1]\n" + "a = [a, a, a, a]\n".repeat(10));
    }

    @ParameterizedTest(name = "input {index}")
    @MethodSource("hostile")
    void anInputThatIsTooLargeIsRefusedWithItsLimitAndTheNextLineStillWorks(String script) {
        List<Worksheet.Result> results = run(script + "\n1 + 1");

        assertThat(results).hasSize(2);
        assertThat(((Worksheet.Failed) results.get(0)).reason()).contains("limit");
        assertThat(((Worksheet.Shown) results.get(1)).value()).isEqualTo(new Scalar(2));
    }

    @Test
    void memoryIsChargedWhileANameHoldsItAndNotAfter() {
        assertThat(run("sum(1:3e6)\n".repeat(8))).allMatch(Worksheet.Shown.class::isInstance);
        assertThat(run("a = 1:5e6\nb = a + 1\nc = b + 1")).singleElement().matches(result -> result.line() == 3);
    }

    @Test
    void theClockEndsAnEvaluationThatStepsAloneWouldAllow() {
        Budget budget = new Budget(new Budget.Limits(Long.MAX_VALUE, 1, Duration.ofSeconds(-1)));

        assertThatThrownBy(() -> budget.spend(1)).hasMessageContaining("too long");
    }

    @Test
    void aFaultPointsAtItsLineAndColumn() {
        Worksheet.Failed fault =
                (Worksheet.Failed) run("width = 2\nsum(1,\n    3 * widht)").get(0);

        assertThat(fault.place()).isEqualTo(new Span(3, 9, 5));
        assertThat(fault.reason()).contains("Did you mean `width`?");
    }

    private static List<Worksheet.Result> run(String script) {
        List<Worksheet.Result> results = new ArrayList<>();
        new Worksheet(1, Attachments.NONE, Budget.Limits.PROBLEM).run(script, results::add);
        return results;
    }
}
