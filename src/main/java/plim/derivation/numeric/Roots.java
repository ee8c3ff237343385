package plim.derivation.numeric;

import java.util.function.UnaryOperator;

/** Finds where a function of one number changes its sign. */
public final class Roots {
    private static final int STEPS = 120;

    /** An argument and the function's value at it. */
    public record Point(Real x, Real y) {
        public static Point of(UnaryOperator<Real> function, Real x) {
            return new Point(x, function.apply(x));
        }

        public boolean straddles(Point other) {
            return (y.high() < 0) != (other.y.high() < 0);
        }
    }

    private Roots() {}

    /** The Illinois method, between two points that straddle. The error bound says how well the root is fixed. */
    public static Real between(UnaryOperator<Real> function, Point first, Point second) {
        Point older = first;
        Point newer = second;
        double slope = first.y().minus(second.y()).magnitude()
                / first.x().minus(second.x()).magnitude();
        for (int step = 0; step < STEPS && !newer.y().mayBeZero(); step++) {
            Real width = newer.x().minus(older.x()).within(0);
            if (width.magnitude() <= Real.ROUNDING * newer.x().magnitude()) {
                return newer.x().within(width.magnitude());
            }
            Real share = newer.y().within(0).over(newer.y().minus(older.y()).within(0));
            Point next = Point.of(function, newer.x().minus(width.times(share)).within(0));
            older = next.straddles(newer)
                    ? newer
                    : new Point(older.x(), older.y().times(0.5));
            newer = next;
        }
        double width = newer.x().minus(older.x()).magnitude();
        return newer.x()
                .within(
                        newer.y().mayBeZero() && slope > 0
                                ? Math.min(
                                        width,
                                        (newer.y().magnitude() + newer.y().error()) / slope)
                                : width);
    }
}
