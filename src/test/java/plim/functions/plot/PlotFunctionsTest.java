package plim.functions.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.functions.Figure;
import plim.language.Budget;
import plim.plot.Chart;
import plim.plot.Charts;
import plim.plot.Labels;
import plim.problem.script.Attachments;
import plim.problem.script.StandaloneScript;
import plim.table.DataSet;

class PlotFunctionsTest {
    /** Exactly, y = 1 + 2 x + 3 w and bent = x^2 + x w + w. The mean of w is 2. */
    private static final String DATA = """
            x,w,y,bent,town
            3,0,7,9,a
            1,4,15,9,b
            2,1,8,7,a
            5,2,17,37,b
            4,3,18,31,a
            0,2,7,2,b
            """;

    private static final double[] X = {3, 1, 2, 5, 4, 0};
    private static final double[] SORTED = {0, 1, 2, 3, 4, 5};

    @Test
    void aLineHoldsTheOtherRegressorsAtTheirMeans() {
        assertThat(run("fit = ols(y ~ x + w + town)\nscatter(x, y, lines = [fit], title = \"Pay\")"))
                .isEqualTo(new Chart("Scatter plot", new Labels("Pay", "x", "y"))
                        .points("", X, new double[] {7, 15, 8, 17, 18, 7})
                        .line("fit", SORTED, new double[] {7, 9, 11, 13, 15, 17})
                        .svg());
    }

    @Test
    void squaresAndInteractionsBendTheLine() {
        assertThat(run("scatter(x, bent, lines = {true_model: ols(bent ~ (x^2) + (x * w) + w)})"))
                .isEqualTo(run("scatter(x, bent, curves = {true_model: x^2 + 2 x + 2})"))
                .contains(">true model<");
    }

    @Test
    void seriesAreNamedAsTheyAreWritten() {
        assertThat(run("plot_series([y, 2 * w])"))
                .contains("Across: Period, from 1 to 6.", "Up: from 0 to 18.", "Shows y, 2 * w.");
    }

    @Test
    void aDensityOfTwoDistantPointsPeaksAtHalfTheNormalDensity() {
        assertThat(run("density([0, 18], h = 1)")).contains("from −3 to 21.", "Up: Density, from 1.03e−18 to 0.199.");
    }

    @Test
    void aCorrelogramShowsTheAutocorrelations() {
        // Deviations -1.5, -0.5, 0.5, 1.5, whose squares sum to 5.
        assertThat(run("correlogram([1, 2, 3, 4], lags = 2)"))
                .isEqualTo(Charts.correlogram(
                        new Labels("", "Lag", "Autocorrelation"), new double[] {1.25 / 5, -1.5 / 5}, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scatter(x, [1, 2])                   | has 2 values, but the horizontal axis has 6
            scatter(x, y, lines = ols(y ~ w))    | does not have `x` among its regressors
            scatter(x, y, lines = [w])           | `w` is not a linear fit
            scatter(x, town)                     | Expected a column or a list of numbers
            density([2, 2])                      | at least two different values
            density(x, h = 0)                    | bandwidth
            correlogram(x, lags = 6)             | lags
            histogram(x, bins = 0)               | must be at least 1
            """)
    void aPlotThatCannotBeDrawnSaysWhy(String script, String reason) {
        assertThat(run(script)).contains(reason);
    }

    /** The script's one plot, or its fault. */
    private static String run(String script) {
        StandaloneScript worksheet = new StandaloneScript(1, Attachments.NONE, Budget.Limits.PROBLEM);
        worksheet.supply(DataSet.read(DATA.getBytes(UTF_8)));
        List<StandaloneScript.Result> results = new ArrayList<>();
        worksheet.run(script, results::add);
        return results.get(0) instanceof StandaloneScript.Shown shown
                ? ((Figure) shown.value()).svg()
                : ((StandaloneScript.Failed) results.get(0)).reason();
    }
}
