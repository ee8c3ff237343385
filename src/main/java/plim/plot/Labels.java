package plim.plot;

/**
 * The words on a chart, as plain text. Each may be empty.
 *
 * @param title shown above the chart
 * @param x the name of the horizontal axis
 * @param y the name of the vertical axis
 */
public record Labels(String title, String x, String y) {}
