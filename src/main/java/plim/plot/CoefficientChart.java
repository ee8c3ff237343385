package plim.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Estimates with their intervals: a row for each term, and in it a line for each model that has the term. */
public final class CoefficientChart {
    private static final int TERM_LENGTH = 22;
    private static final double LINE_SPACING = 11;
    private static final double ROW_SPACING = 18;

    /** The estimates of one model, by term. A model with a name is in the legend. */
    public record Model(String name, Map<String, PlottedEstimate> estimates) {}

    private CoefficientChart() {}

    public static String svg(Labels labels, List<String> terms, List<Model> models) {
        ChartLegend legend =
                new ChartLegend(labels.title(), models.stream().map(Model::name).toList());
        double row = ROW_SPACING + LINE_SPACING * models.size();
        double top = legend.bottom();
        double bottom = top + row * terms.size();
        int longest = terms.stream().mapToInt(String::length).max().orElse(0);
        double left = (labels.y().isEmpty() ? 8 : 8 + Svg.LINE) + Svg.CHARACTER * Math.min(TERM_LENGTH, longest);
        DoubleStream values = models.stream()
                .flatMap(model -> model.estimates.values().stream())
                .flatMapToDouble(PlottedEstimate::extent);
        Axis axis = Axis.over(DoubleStream.concat(values, DoubleStream.of(0)), 6, false);

        Svg svg = new Svg(bottom + 2 * Svg.LINE + Axis.TICK, labels.title(), description(terms, models));
        Path grid = new Path();
        for (int i = 0; i < terms.size(); i++) {
            grid.moveTo(left, top + row * i).lineTo(PlotArea.RIGHT, top + row * i);
            svg.text(left - 8, top + row * (i + 0.5) + 4.5, "end", Svg.shortened(terms.get(i), TERM_LENGTH));
        }
        svg.rules(grid, 0.1);
        Path rules = new Path().moveTo(left, bottom).lineTo(PlotArea.RIGHT, bottom);
        axis.drawAcross(svg, rules, left, PlotArea.RIGHT, bottom);
        svg.rules(rules, 0.5);
        double zero = axis.place(0, left, PlotArea.RIGHT);
        svg.guide(new Path().moveTo(zero, top).lineTo(zero, bottom));
        svg.text((left + PlotArea.RIGHT) / 2, bottom + 2 * Svg.LINE, "middle", Svg.shortened(labels.x(), 44));
        svg.upright(14, (top + bottom) / 2, Svg.shortened(labels.y(), 30));

        for (int m = 0; m < models.size(); m++) {
            Path intervals = new Path();
            Path dots = new Path();
            for (int i = 0; i < terms.size(); i++) {
                PlottedEstimate estimate = models.get(m).estimates.get(terms.get(i));
                double y = top + row * i + ROW_SPACING / 2 + LINE_SPACING * (m + 0.5);
                if (estimate != null && estimate.canShow()) {
                    intervals.moveTo(axis.place(estimate.lower(), left, PlotArea.RIGHT), y);
                    intervals.lineTo(axis.place(estimate.upper(), left, PlotArea.RIGHT), y);
                    dots.dot(axis.place(estimate.value(), left, PlotArea.RIGHT), y);
                }
            }
            svg.strokes(intervals, m, 2, 0.9);
            svg.dots(dots, m, 7, 1);
        }
        legend.draw(svg, (m, from, middle) -> svg.dots(new Path().dot(from + 16, middle), m, 7, 1));
        return svg.close();
    }

    private static String description(List<String> terms, List<Model> models) {
        return models.stream()
                .flatMap(model -> model.estimates.entrySet().stream()
                        .filter(term -> term.getValue().canShow())
                        .sorted(Comparator.comparing(term -> terms.indexOf(term.getKey())))
                        .map(term -> (model.name + " " + term.getKey()).strip() + ": "
                                + term.getValue().inWords()))
                .collect(Collectors.joining("; ", "Coefficient plot. ", "."));
    }
}
