package plim.plot;

/** The outline of an SVG path, in the chart's own units. */
final class Path {
    private final StringBuilder steps = new StringBuilder();

    Path moveTo(double x, double y) {
        return step('M', x, y);
    }

    Path lineTo(double x, double y) {
        return step('L', x, y);
    }

    /** A line of no length, which its cap turns into a dot. */
    Path dot(double x, double y) {
        moveTo(x, y).steps.append("h0");
        return this;
    }

    Path box(double left, double top, double right, double bottom) {
        return moveTo(left, top).lineTo(right, top).lineTo(right, bottom).lineTo(left, bottom);
    }

    boolean isEmpty() {
        return steps.isEmpty();
    }

    @Override
    public String toString() {
        return steps.toString();
    }

    private Path step(char command, double x, double y) {
        steps.append(command).append(Svg.number(x)).append(' ').append(Svg.number(y));
        return this;
    }
}
