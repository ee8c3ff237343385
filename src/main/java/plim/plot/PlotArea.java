package plim.plot;

import java.math.BigDecimal;

/** The rectangle between a chart's axes, which turns values into coordinates. */
record PlotArea(Axis across, Axis up, double left, double top) {
    private static final double HEIGHT = 250;
    static final double RIGHT = Svg.WIDTH - 16;

    /** Leaves room on the left for the labels of the vertical axis. */
    static PlotArea of(Axis across, Axis up, double top) {
        return new PlotArea(across, up, Svg.LINE + 2 * Axis.TICK + Svg.CHARACTER * up.labelLength(), top);
    }

    double x(double value) {
        return across.place(value, left, RIGHT);
    }

    double y(double value) {
        return up.place(value, bottom(), top);
    }

    /** The height of the whole chart, down to the name of the horizontal axis. */
    double chartHeight() {
        return bottom() + 2 * Svg.LINE + Axis.TICK;
    }

    void draw(Svg svg, Labels labels) {
        Path grid = new Path();
        Path axis = new Path().moveTo(left, bottom()).lineTo(RIGHT, bottom());
        for (BigDecimal tick : up.ticks()) {
            double y = y(tick.doubleValue());
            (tick.signum() == 0 ? axis : grid).moveTo(left, y).lineTo(RIGHT, y);
            svg.text(left - Axis.TICK, y + 4.5, "end", Axis.label(tick));
        }
        across.drawAcross(svg, axis, left, RIGHT, bottom());
        svg.rules(grid, 0.1);
        svg.rules(axis, 0.5);
        svg.text((left + RIGHT) / 2, bottom() + 2 * Svg.LINE, "middle", Svg.shortened(labels.x(), 56));
        svg.upright(14, top + HEIGHT / 2, Svg.shortened(labels.y(), 30));
    }

    double bottom() {
        return top + HEIGHT;
    }
}
