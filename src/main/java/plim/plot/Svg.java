package plim.plot;

/** Writes SVG elements, with text escaped and coordinates to a tenth of a unit. */
final class Svg {
    static final int WIDTH = 560;

    /** A generous width of one character, since no font is at hand to measure. */
    static final double CHARACTER = 8.5;

    static final double LINE = 22;
    private static final int TITLE_LENGTH = 58;
    private static final String[] COLOURS = {"#2563a8", "#c2571a", "#1d7f5f", "#8d4ba8", "#8a6d0b", "#5a6069"};
    private static final String[] DASHES = {"none", "8 4", "2 4", "10 4 2 4", "14 4", "4 2"};

    private final StringBuilder out = new StringBuilder();

    /** Opens a chart. Screen readers get the title and the description in place of its content. */
    Svg(double height, String title, String description) {
        String name = escape(title.isEmpty() ? description : title + ". " + description);
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"plot\" role=\"img\" aria-label=\"" + name
                + "\" viewBox=\"0 0 " + WIDTH + " " + number(height) + "\" width=\"" + WIDTH + "\" height=\""
                + number(height) + "\" font-family=\"sans-serif\" font-size=\"13\" fill=\"currentColor\"><title>" + name
                + "</title>");
        if (!title.isEmpty()) {
            text(0, 16, "start", shortened(title, TITLE_LENGTH), " font-weight=\"600\"");
        }
    }

    /** The room above a chart's content that its title takes. */
    static double below(String title) {
        return title.isEmpty() ? 0 : LINE + 4;
    }

    void text(double x, double y, String anchor, String text) {
        text(x, y, anchor, text, "");
    }

    /** A text that reads upwards, centred on the point. */
    void upright(double x, double y, String text) {
        text(x, y, "middle", text, " transform=\"rotate(-90 " + number(x) + " " + number(y) + ")\"");
    }

    /** Straight lines in the colour of the text, faded. */
    void rules(Path path, double opacity) {
        path(path, "fill=\"none\" stroke=\"currentColor\" stroke-opacity=\"" + number(opacity) + "\"");
    }

    /** A line in one of the series' colours. Each has its own dashes too, so that colour alone tells nothing. */
    void line(Path path, int colour, int dashes) {
        stroke(
                path,
                colour,
                "stroke-width=\"2\" stroke-linejoin=\"round\" stroke-dasharray=\"" + DASHES[dashes % DASHES.length]
                        + "\"");
    }

    /** Solid strokes in one of the series' colours. */
    void strokes(Path path, int colour, double width, double opacity) {
        stroke(path, colour, "stroke-width=\"" + number(width) + "\" stroke-opacity=\"" + number(opacity) + "\"");
    }

    /** A dashed line in the colour of the text, to read the series against. */
    void guide(Path path) {
        path(path, "fill=\"none\" stroke=\"currentColor\" stroke-opacity=\"0.7\" stroke-dasharray=\"4 3\"");
    }

    /** A dot at each of the path's points: a round one, or a square one for every second colour. */
    void dots(Path path, int colour, double diameter, double opacity) {
        stroke(
                path,
                colour,
                "stroke-linecap=\"" + (colour % 2 == 0 ? "round" : "square") + "\" stroke-width=\"" + number(diameter)
                        + "\" stroke-opacity=\"" + number(opacity) + "\"");
    }

    void area(Path path, int colour, double opacity) {
        path(
                path,
                "class=\"plot-" + colour % COLOURS.length + "\" color=\"" + COLOURS[colour % COLOURS.length]
                        + "\" fill=\"currentColor\" fill-opacity=\"" + number(opacity) + "\"");
    }

    String close() {
        return out + "</svg>";
    }

    static String shortened(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
    }

    static String number(double value) {
        long tenths = Math.abs(Math.round(10 * value));
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    private void stroke(Path path, int colour, String attributes) {
        path(
                path,
                "class=\"plot-" + colour % COLOURS.length + "\" color=\"" + COLOURS[colour % COLOURS.length]
                        + "\" fill=\"none\" stroke=\"currentColor\" " + attributes);
    }

    private void path(Path path, String attributes) {
        if (!path.isEmpty()) {
            out.append("<path " + attributes + " d=\"" + path + "\"/>");
        }
    }

    private void text(double x, double y, String anchor, String text, String attributes) {
        if (!text.isEmpty()) {
            out.append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" text-anchor=\"" + anchor + "\""
                    + attributes + ">" + escape(text) + "</text>");
        }
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
