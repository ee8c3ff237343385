package plim.problem.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plim.language.Budget;
import plim.language.Scalar;
import plim.language.Span;

class LimitsTest {
    @ParameterizedTest(name = "input {index}")
    @MethodSource("plim.drill.Oversized#scripts")
    void anInputThatIsTooLargeIsRefusedWithItsLimitAndTheNextLineStillWorks(String script) {
        List<StandaloneScript.Result> results = run(script + "\n1 + 1");

        assertThat(results).hasSize(2);
        assertThat(((StandaloneScript.Failed) results.get(0)).reason()).contains("limit");
        assertThat(((StandaloneScript.Shown) results.get(1)).value()).isEqualTo(new Scalar(2));
    }

    @Test
    void memoryIsChargedWhileANameHoldsItAndNotAfter() {
        assertThat(run("sum(1:3e6)\n".repeat(8))).allMatch(StandaloneScript.Shown.class::isInstance);
        assertThat(run("a = 1:5e6\nb = a + 1\nc = b + 1")).singleElement().matches(result -> result.line() == 3);
    }

    @Test
    void theClockEndsAnEvaluationThatStepsAloneWouldAllow() {
        Budget budget = new Budget(new Budget.Limits(Long.MAX_VALUE, 1, Duration.ofSeconds(-1)));

        assertThatThrownBy(() -> budget.spend(1)).hasMessageContaining("too long");
    }

    @Test
    void aFaultPointsAtItsLineAndColumn() {
        StandaloneScript.Failed fault = (StandaloneScript.Failed)
                run("width = 2\nsum(1,\n    3 * widht)").get(0);

        assertThat(fault.place()).isEqualTo(new Span(3, 9, 5));
        assertThat(fault.reason()).contains("Did you mean `width`?");
    }

    private static List<StandaloneScript.Result> run(String script) {
        List<StandaloneScript.Result> results = new ArrayList<>();
        new StandaloneScript(1, Attachments.NONE, Budget.Limits.PROBLEM).run(script, results::add);
        return results;
    }
}
