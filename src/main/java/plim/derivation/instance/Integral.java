package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Quadrature;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.numeric.Roots;
import plim.derivation.term.Operation;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/**
 * An integral over a variable, or a mean over a continuous noise. It finds where the integrand has its mass and where it
 * bends or jumps, and leaves each smooth piece to {@link Quadrature}.
 */
final class Integral {
    private static final int NODE_COST = 350;

    /** How many of its widths a bell reaches. */
    private static final double REACH = 12;

    private static final int GRID = 10;

    /** A place where the integrand may have mass, as at t = x for K((t - x) / h). */
    record Peak(double centre, double width) {}

    private final Term body;
    private final long bit;
    private final EvaluationFrame frame;
    private final Function<Real, RealMatrix> integrand;

    /** The parts of the body that depend on the variable, and on nothing that is not yet set. */
    private final Set<Term> parts = new LinkedHashSet<>();

    /** @param unset the bits of noises that the integrand averages over */
    Integral(Term body, long bit, long unset, EvaluationFrame frame, Function<Real, RealMatrix> integrand) {
        this.body = body;
        this.bit = bit;
        this.frame = frame;
        this.integrand = x -> {
            frame.spend(NODE_COST);
            return integrand.apply(x);
        };
        List<Term> all = body.parts(part -> part.variesWith(bit));
        frame.spend(20.0 * all.size());
        long inner = all.stream().mapToLong(part -> part.operation().binds()).reduce(unset, (a, b) -> a | b);
        all.stream().filter(part -> !part.variesWith(inner)).forEach(parts::add);
    }

    static RealMatrix of(Term term, long bit, EvaluationFrame frame) {
        Term body = term.argument(0);
        Real from = Binders.bound(term.argument(1), frame);
        Real to = Binders.bound(term.argument(2), frame);
        Integral integral = new Integral(
                body, bit, 0, frame, x -> frame.with(bit, RealMatrix.of(x)).value(body));
        return to.minus(from).high() < 0
                ? integral.over(to, from, List.of()).times(Real.of(-1))
                : integral.over(from, to, List.of());
    }

    /** Either end may be {@linkplain Binders#isEndless endless}. */
    RealMatrix over(Real from, Real to, List<Peak> known) {
        List<Peak> peaks = peaks(known, from, to);
        List<Real> cuts = new ArrayList<>(List.of(from, to));
        cuts.addAll(kinks(peaks, from, to));
        if (cuts.size() == 2 && peaks.size() == 1 && Binders.isEndless(from) && Binders.isEndless(to)) {
            return Quadrature.wholeLine(
                    integrand, Real.of(peaks.get(0).centre()), peaks.get(0).width());
        }
        for (Peak peak : peaks) {
            if (isInside(peak.centre(), from, to)
                    && cuts.stream().allMatch(cut -> Math.abs(cut.high() - peak.centre()) > 3 * peak.width())) {
                cuts.add(Real.of(peak.centre()));
            }
        }
        cuts.sort(Comparator.comparingDouble(Real::high));
        double reach = 2 * peaks.stream().mapToDouble(Peak::width).max().orElseThrow();
        RealMatrix sum = RealMatrix.diagonal(
                frame.dimension(body.shape().rows()),
                frame.dimension(body.shape().columns()),
                Real.ZERO);
        for (int i = 1; i < cuts.size(); i++) {
            Real low = cuts.get(i - 1);
            Real high = cuts.get(i);
            if (!low.mayEqual(high)) {
                sum = sum.plus(
                        Binders.isEndless(low)
                                ? Quadrature.halfLine(integrand, high, -reach)
                                : Binders.isEndless(high)
                                        ? Quadrature.halfLine(integrand, low, reach)
                                        : Quadrature.between(integrand, low, high));
            }
        }
        return sum;
    }

    private static boolean isInside(double x, Real from, Real to) {
        return x > from.high() && x < to.high();
    }

    /** The narrowest peak, and those beyond its reach at which the integrand has mass too. */
    private List<Peak> peaks(List<Peak> known, Real from, Real to) {
        List<Peak> found = new ArrayList<>(known);
        parts.forEach(part -> peak(part).ifPresent(found::add));
        if (found.isEmpty()) {
            return List.of(new Peak(0, 1));
        }
        found.sort(Comparator.comparingDouble(Peak::width));
        if (found.size() == 1) {
            return found;
        }
        List<Peak> kept = new ArrayList<>(found.subList(0, 1));
        double mass = mass(found.get(0), from, to);
        for (Peak peak : found.subList(1, found.size())) {
            boolean covered = kept.stream()
                    .anyMatch(
                            near -> Math.abs(near.centre() - peak.centre()) + 2 * peak.width() < REACH * near.width());
            if (!covered && mass(peak, from, to) > 1e-25 * mass) {
                kept.add(peak);
            }
        }
        return kept;
    }

    private double mass(Peak peak, Real from, Real to) {
        return DoubleStream.of(-1.37, 1.37)
                .map(widths -> peak.centre() + widths * peak.width())
                .filter(x -> isInside(x, from, to))
                .map(x -> integrand.apply(Real.of(x)).magnitude() * peak.width())
                .sum();
    }

    /** The peak of a density of an affine function, or of the exponential of an affine or quadratic one. */
    private Optional<Peak> peak(Term part) {
        if (part.operation() instanceof Operation.Unspecified function
                && (function.kind() == Symbol.Kind.KERNEL || function.kind() == Symbol.Kind.DENSITY)) {
            RealMatrix coefficients = frame.value(part.argument(0));
            return bell(
                    part.argument(1),
                    UnspecifiedFunctions.centre(function.kind(), coefficients),
                    UnspecifiedFunctions.width(coefficients));
        }
        if (!(part.operation() instanceof Operation.Apply apply)) {
            return Optional.empty();
        }
        Term argument = part.argument(0);
        if (apply.function() == RealFunction.NORMAL_DENSITY) {
            return bell(argument, 0, 1);
        }
        if (apply.function() != RealFunction.EXP || Degrees.of(argument, bit) > 2) {
            return Optional.empty();
        }
        Real up = at(argument, Real.ONE);
        Real down = at(argument, Real.of(-1));
        Real bend = up.plus(down).minus(at(argument, Real.ZERO).times(2));
        Real slope = up.minus(down).times(0.5);
        if (bend.mayBeZero()) {
            return slope.mayBeZero() ? Optional.empty() : Optional.of(new Peak(0, 1 / slope.magnitude()));
        }
        return bend.high() > 0
                ? Optional.empty()
                : Optional.of(new Peak(-slope.high() / bend.high(), 1 / Math.sqrt(bend.magnitude())));
    }

    private Optional<Peak> bell(Term argument, double centre, double width) {
        if (Degrees.of(argument, bit) != 1) {
            return Optional.empty();
        }
        Real start = at(argument, Real.ZERO);
        Real slope = at(argument, Real.ONE).minus(start);
        return slope.mayBeZero()
                ? Optional.empty()
                : Optional.of(new Peak((centre - start.high()) / slope.high(), width / slope.magnitude()));
    }

    private Real at(Term part, Real x) {
        return frame.with(bit, RealMatrix.of(x)).value(part).number();
    }

    /** Where the argument of an abs, a sign or a step changes sign. Inner ones come first, and join the grid. */
    private List<Real> kinks(List<Peak> peaks, Real from, Real to) {
        List<Real> roots = new ArrayList<>();
        for (Term part : parts) {
            if (part.operation() instanceof Operation.Apply apply
                    && apply.function().hasKink()) {
                UnaryOperator<Real> argument = x -> at(part.argument(0), x);
                List<Roots.Point> grid = grid(argument, peaks, roots, from, to);
                for (int i = 1; i < grid.size(); i++) {
                    if (grid.get(i - 1).straddles(grid.get(i))) {
                        roots.add(Roots.between(argument, grid.get(i - 1), grid.get(i)));
                    }
                }
            }
        }
        return roots;
    }

    /** Points around each peak, and the vertex of a parabola through each three that turn, where two roots may hide. */
    private static List<Roots.Point> grid(
            UnaryOperator<Real> function, List<Peak> peaks, List<Real> roots, Real from, Real to) {
        Set<Double> places = new TreeSet<>();
        roots.forEach(root -> places.add(root.high()));
        boolean finite = !Binders.isEndless(from) && !Binders.isEndless(to);
        for (int i = -GRID; i <= GRID; i++) {
            for (Peak peak : peaks) {
                places.add(peak.centre() + peak.width() * StrictMath.sinh(0.06 + 0.04 * i * Math.abs(i) + 0.3 * i));
            }
            if (finite) {
                places.add(from.high() + (to.high() - from.high()) * (0.5 + i * (0.5 - 1e-13) / GRID));
            }
        }
        Stream.of(from, to)
                .filter(end -> !Binders.isEndless(end))
                .forEach(end -> places.add(end.high() + (end.equals(from) ? 1e-13 : -1e-13) * (1 + end.magnitude())));
        List<Roots.Point> grid = new ArrayList<>();
        places.stream().filter(x -> isInside(x, from, to)).forEach(x -> addPoint(grid, function, x));
        for (int i = grid.size() - 2; i > 0; i--) {
            double before = slope(grid.get(i - 1), grid.get(i));
            double after = slope(grid.get(i), grid.get(i + 1));
            if (before * after < 0) {
                double left = (grid.get(i - 1).x().high() + grid.get(i).x().high()) / 2;
                double right = (grid.get(i).x().high() + grid.get(i + 1).x().high()) / 2;
                addPoint(grid, function, left + (right - left) * before / (before - after));
            }
        }
        grid.sort(Comparator.comparingDouble(point -> point.x().high()));
        return grid;
    }

    /** Far in a tail the argument may overflow, and there it does not matter. */
    private static void addPoint(List<Roots.Point> grid, UnaryOperator<Real> function, double x) {
        try {
            grid.add(Roots.Point.of(function, Real.of(x)));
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
