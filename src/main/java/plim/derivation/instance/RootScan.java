package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.Roots;

/** Finds where a function changes its sign within a range, from its values on a grid around the peaks of an integrand. */
final class RootScan {
    private static final int GRID = 10;
    private static final double INSIDE = 1e-13;

    private final UnaryOperator<Real> function;
    private final Real from;
    private final Real to;
    private final List<Roots.Point> grid = new ArrayList<>();

    RootScan(UnaryOperator<Real> function, Real from, Real to) {
        this.function = function;
        this.from = from;
        this.to = to;
    }

    /** The known places join the grid: two roots may lie close on either side of one. */
    List<Real> roots(List<Integral.Peak> peaks, List<Real> known) {
        places(peaks, known).forEach(this::add);
        addVertices();
        grid.sort(Comparator.comparingDouble(point -> point.x().high()));
        return IntStream.range(1, grid.size())
                .filter(i -> grid.get(i - 1).straddles(grid.get(i)))
                .mapToObj(i -> Roots.between(function, grid.get(i - 1), grid.get(i)))
                .toList();
    }

    private Set<Double> places(List<Integral.Peak> peaks, List<Real> known) {
        Set<Double> places = new TreeSet<>();
        known.forEach(place -> places.add(place.high()));
        for (int i = -GRID; i <= GRID; i++) {
            for (Integral.Peak peak : peaks) {
                places.add(peak.centre() + peak.width() * StrictMath.sinh(0.06 + 0.04 * i * Math.abs(i) + 0.3 * i));
            }
            if (!Binders.isEndless(from) && !Binders.isEndless(to)) {
                places.add(from.high() + (to.high() - from.high()) * (0.5 + 0.49 * i / GRID));
            }
        }
        if (!Binders.isEndless(from)) {
            places.add(from.high() + INSIDE * (1 + from.magnitude()));
        }
        if (!Binders.isEndless(to)) {
            places.add(to.high() - INSIDE * (1 + to.magnitude()));
        }
        return places;
    }

    /** Where three points turn, two roots may hide, one on either side of their parabola's vertex. */
    private void addVertices() {
        for (int i = grid.size() - 2; i > 0; i--) {
            double before = slope(grid.get(i - 1), grid.get(i));
            double after = slope(grid.get(i), grid.get(i + 1));
            if (before * after < 0) {
                double left = (grid.get(i - 1).x().high() + grid.get(i).x().high()) / 2;
                double right = (grid.get(i).x().high() + grid.get(i + 1).x().high()) / 2;
                add(left + (right - left) * before / (before - after));
            }
        }
    }

    /** Far in a tail the function may overflow, and there it does not matter. */
    private void add(double x) {
        try {
            if (x > from.high() && x < to.high()) {
                grid.add(Roots.Point.of(function, Real.of(x)));
            }
        } catch (NoValue failure) {
            if (failure.kind() == Cause.UNDECIDABLE) {
                throw failure;
            }
        }
    }

    private static double slope(Roots.Point a, Roots.Point b) {
        return (b.y().high() - a.y().high()) / (b.x().high() - a.x().high());
    }
}
