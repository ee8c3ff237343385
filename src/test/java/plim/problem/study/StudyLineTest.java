package plim.problem.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.problem.CourseFolder;
import plim.problem.Problem;
import plim.problem.ProblemFile;
import plim.problem.Problems;

class StudyLineTest {
    @Test
    void aFitGivesTheIntervalOfRsConfint() {
        StudySample sample = problem("class_study({least_squares: fit}, truth = 7, term = x)")
                .draw(1)
                .studies()
                .get(0);

        StudySample.Estimator slope = sample.estimators().get(0);
        assertThat(slope.name()).isEqualTo("least squares");
        assertThat(slope.lower()).isCloseTo(2.2818753, within(1e-6));
        assertThat(slope.upper()).isCloseTo(11.6038389, within(1e-6));
    }

    @Test
    void errorsAreMeasuredFromEachSamplesOwnTruth() {
        // The errors are 1, 3 and -1.
        var summary = EstimatorSummary.of(List.of(sample(10, 11, 1), sample(20, 23, 1), sample(0, -1, 4)), 0);

        assertThat(summary).isEqualTo(new EstimatorSummary("mean", 3, 2, 1, 2, 2, Math.sqrt(11.0 / 3)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class_study(fit, 7)                          | with `term =`
            class_study(fit, 7, term = z)                | no coefficient `z`
            class_study({mean: mean(y)}, 7)              | needs its standard error
            class_study(fit, 7, term = x, level = 95)    | between 0 and 1
            class_study({value: 1, se: -1}, 7)           | the error is negative
            s = class_study(fit, 7, term = x)            | a line of its own
            """)
    void anAuthorsSlipIsReportedAtItsLine(String line, String reason) {
        assertThatThrownBy(() -> problem(line).draw(1).studies())
                .hasMessageContaining("test.md:11:")
                .hasMessageContaining(reason);
    }

    @Test
    void theShippedCourseUsesItWidely() {
        assertThat(CourseFolder.bundled().problems().stream()
                        .map(ProblemFile::parse)
                        .filter(Problem::hasClassStudy))
                .hasSizeGreaterThanOrEqualTo(15);
    }

    private static StudySample sample(double truth, double value, double se) {
        return new StudySample(
                "", 0.95, truth, List.of(new StudySample.Estimator("mean", value, se, value - 2 * se, value + 2 * se)));
    }

    private static Problem problem(String line) {
        return Problems.of("""
                ```simulate
                x = column([3, 1, 2, 5, 4, 0])
                y = column([9, 9, 7, 37, 31, 2])
                publish("six", [x, y])
                ```
                ```solve
                fit = ols(y ~ x)
                """ + line + "\n```\n```number b\nanswer(fit.coef.x)\n```");
    }
}
