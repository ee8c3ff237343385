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

    @Test
    void limitsAreErrorBarsOnPointsAndBandsAroundCurves() {
        double[] w = {0, 4, 1, 2, 3, 2};
        assertThat(run("scatter(x, w, lower = w - 1, upper = 2 w)"))
                .isEqualTo(new Chart("Scatter plot", new Labels("", "x", "w"))
                        .points("", X, w)
                        .errorBars(X, new double[] {-1, 3, 0, 1, 2, 1}, new double[] {0, 8, 2, 4, 6, 4})
                        .svg())
                .contains("Up: w, from −1 to 8.");
        assertThat(run("scatter(x, w, curves = x, lower = x - 1, upper = x + 1)"))
                .isEqualTo(new Chart("Scatter plot", new Labels("", "x", "w"))
                        .points("", X, w)
                        .line("x", SORTED, SORTED)
                        .band(SORTED, new double[] {-1, 0, 1, 2, 3, 4}, new double[] {1, 2, 3, 4, 5, 6})
                        .svg());
    }

    @Test
    void eachBandHasItsLinesColourAndBreaksAtAMissingValue() {
        String svg = run(
                "gap = concat(w[1:2], lag(w[3:6]))\nplot_series([y, w], lower = [y - 1, gap - 1], upper = [y + 1, w + 1])");

        assertThat(svg).doesNotContain("plot-2");
        assertThat(svg).containsPattern("plot-0[^>]*fill-opacity=\"0.2\" d=\"M[^M]*\"/>");
        assertThat(svg).containsPattern("plot-1[^>]*fill-opacity=\"0.2\" d=\"M[^M\"]*M[^M\"]*\"/>");
    }

    /** The intervals are R's confint. */
    @Test
    void aCoefficientPlotShowsEachModelsIntervals() {
        assertThat(run("plot_coef({short: ols(bent ~ x), long: ols(bent ~ x + w)})"))
                .contains(
                        "Coefficient plot. short x: 6.94, from 2.28 to 11.6; long x: 7.39, from 4.23 to 10.5;",
                        "long w: 3.88, from −0.295 to 8.05.");
        assertThat(run("plot_coef(ols(bent ~ x + w), terms = [w, \"const\"], level = 0.9)"))
                .contains(
                        "Coefficient plot. w: 3.88, from 0.792 to 6.96; const: −10.4, from −20.3 to −0.463.",
                        "Estimate and 90% interval");
    }

    @Test
    void anEventStudyTakesColumnsOrAFitsTerms() {
        double[] periods = {-2, -1, 0};
        double z = 1.959963984540054;
        assertThat(run("plot_events({after: [0, -2], value: [5, 1], se: [1, 2]}, base = -1)"))
                .isEqualTo(new Chart(
                                "Event study", new Labels("", "Periods since the event", "Effect and 95% interval"))
                        .points("", periods, new double[] {1, 0, 5})
                        .errorBars(periods, new double[] {1 - 2 * z, 0, 5 - z}, new double[] {1 + 2 * z, 0, 5 + z})
                        .event(-0.5)
                        .svg());
        assertThat(run("plot_events(ols(bent ~ x + w), terms = [x, w], periods = [0, -3])"))
                .contains("from −3 to 0.", "from −0.295 to 10.5.");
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
            scatter(x, y, lower = w)             | Give both `lower` and `upper`
            plot_series(y, lower = y, upper = w) | `y` lies above `w` in row 1
            plot_coef(x)                         | `x` is not a fitted model
            plot_coef(ols(y ~ x), terms = [z])   | no coefficient `z`
            plot_coef(ols(y ~ x), level = 95)    | between 0 and 1
            plot_events(ols(y ~ x))              | a fit with its `terms` and `periods`
            plot_events(ols(y ~ x), x, [0, 1])   | one period for each term: 1, not 2
            plot_events(ols(y ~ x), x, 0, 0)     | The period 0 is given twice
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
