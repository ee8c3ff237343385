package plim.plot;

import java.util.ArrayList;
import java.util.List;

/** The names of a chart's series, in rows under its title. A series with an empty name is left out. */
final class ChartLegend {
    private static final int NAME_LENGTH = 40;
    private static final double SAMPLE_WIDTH = 30;

    /** Draws the sample of a series, in a space 24 wide around the given height. */
    @FunctionalInterface
    interface Sampler {
        void draw(int series, double left, double middle);
    }

    private record Entry(int series, String name, double left, double middle) {}

    private final List<Entry> entries = new ArrayList<>();
    private final double bottom;

    ChartLegend(String title, List<String> names) {
        double left = 0;
        double middle = Svg.below(title) + Svg.LINE / 2;
        for (int i = 0; i < names.size(); i++) {
            String name = Svg.shortened(names.get(i), NAME_LENGTH);
            double width = SAMPLE_WIDTH + Svg.CHARACTER * name.length();
            if (!name.isEmpty()) {
                if (left + width > Svg.WIDTH) {
                    left = 0;
                    middle += Svg.LINE;
                }
                entries.add(new Entry(i, name, left, middle));
                left += width + Svg.LINE;
            }
        }
        bottom = entries.isEmpty() ? Svg.below(title) + 10 : middle + Svg.LINE;
    }

    /** Where the chart's content can start. */
    double bottom() {
        return bottom;
    }

    void draw(Svg svg, Sampler sampler) {
        for (Entry entry : entries) {
            sampler.draw(entry.series, entry.left, entry.middle);
            svg.text(entry.left + SAMPLE_WIDTH, entry.middle + 4.5, "start", entry.name);
        }
    }
}
