package plim.web.studio;

import java.util.List;
import plim.language.Numerals;
import plim.plot.Charts;
import plim.plot.Labels;
import plim.problem.check.Report;
import plim.problem.check.Spread;

/** A check's report with a plot of each key, for templates/studio/report.ftlh. */
public record CheckView(Report report, String timing, List<Plot> plots) {
    private static final int MOST_OPTIONS = 8;
    private static final int OPTION_WIDTH = 34;

    /** {@code svg} is empty for a key that never varies. */
    public record Plot(String name, String caption, String svg) {}

    static CheckView of(Report report) {
        return new CheckView(
                report,
                Numerals.fixed(report.medianMillis(), 1) + " ms, at worst " + Numerals.fixed(report.slowestMillis(), 0)
                        + " ms",
                report.spreads().stream()
                        .map(spread -> spread instanceof Spread.Numbers numbers
                                ? plot(numbers)
                                : plot((Spread.Options) spread))
                        .toList());
    }

    private static Plot plot(Spread.Numbers keys) {
        String name = keys.part() + keys.entry();
        if (keys.lowest() == keys.highest()) {
            return new Plot(name, "Always " + Numerals.significant(keys.lowest(), 4) + ".", "");
        }
        return new Plot(
                name,
                "From " + Numerals.significant(keys.lowest(), 4) + " to " + Numerals.significant(keys.highest(), 4)
                        + ", median " + Numerals.significant(keys.median(), 4) + ". A copied answer passes "
                        + Math.round(100 * keys.copied()) + "% of the time.",
                Charts.histogram(new Labels("", "The key of " + name, "Variants"), keys.values()));
    }

    private static Plot plot(Spread.Options options) {
        List<Spread.Count> counts = options.counts();
        if (counts.size() == 1) {
            return new Plot(options.part(), "Always “" + counts.get(0).option() + "”.", "");
        }
        List<Charts.Bar> bars = counts.stream()
                .limit(MOST_OPTIONS)
                .map(count ->
                        new Charts.Bar(shortened(count.option()), count.variants(), Integer.toString(count.variants())))
                .toList();
        return new Plot(
                options.part(),
                "In how many variants each option is right.",
                Charts.bars(
                        "",
                        bars,
                        counts.stream().mapToInt(Spread.Count::variants).sum()));
    }

    private static String shortened(String option) {
        return option.length() > OPTION_WIDTH ? option.substring(0, OPTION_WIDTH) + "…" : option;
    }
}
