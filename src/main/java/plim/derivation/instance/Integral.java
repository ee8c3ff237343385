package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import plim.derivation.numeric.Quadrature;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Binder;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/**
 * An integral over a variable, or a mean over a continuous noise. It finds where the integrand has its mass and where it
 * bends or jumps, and leaves each smooth piece to {@link Quadrature}.
 */
final class Integral {
    private static final int NODE_COST = 600;

    /** The relative change at which a rule has settled. A double integral cannot afford the finer one. */
    private static final double FINE = 1e-11;

    private static final double ROUGH = 1e-7;

    /** How many of its widths a bell reaches. */
    private static final double REACH = 12;

    /** A place where the integrand may have mass, as at t = x for K((t - x) / h). */
    record Peak(double centre, double width) {
        static final Peak STANDARD = new Peak(0, 1);
    }

    private final Term body;
    private final long bit;
    private final EvaluationFrame frame;

    /** Gives the frame in which the variable has a value. */
    private final Function<Real, EvaluationFrame> place;

    private final Function<Real, RealMatrix> integrand;

    /** The parts of the body that depend on the variable, and on nothing that is not yet set. */
    private final Set<Term> parts = new LinkedHashSet<>();

    /** @param unset the bits of noises that the integrand averages over */
    Integral(
            Term body,
            long bit,
            long unset,
            EvaluationFrame frame,
            Function<Real, EvaluationFrame> place,
            Function<Real, RealMatrix> integrand) {
        this.place = place;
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
        Function<Real, EvaluationFrame> place = x -> frame.with(bit, RealMatrix.of(x));
        Integral integral =
                new Integral(body, bit, 0, frame, place, x -> place.apply(x).value(body));
        boolean nested = term.variesWith(Varies.VARIABLES)
                || body.parts(part -> part.variesWith(bit)).stream()
                        .anyMatch(part ->
                                part.operation() instanceof Binder inner && inner.kind() == Binder.Kind.INTEGRAL);
        return to.minus(from).high() < 0
                ? integral.over(to, from, List.of(), nested).times(Real.of(-1))
                : integral.over(from, to, List.of(), nested);
    }

    /** Either end may be {@linkplain Binders#isEndless endless}. */
    RealMatrix over(Real from, Real to, List<Peak> known, boolean nested) {
        Quadrature.Rule rule = new Quadrature.Rule(integrand, nested ? ROUGH : FINE);
        List<Peak> peaks = peaks(known, from, to);
        List<Real> cuts = new ArrayList<>(List.of(from, to));
        cuts.addAll(kinks(parts, peaks, from, to));
        if (cuts.size() == 2 && peaks.size() == 1 && Binders.isEndless(from) && Binders.isEndless(to)) {
            return rule.wholeLine(Real.of(peaks.get(0).centre()), peaks.get(0).width());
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
                                ? rule.halfLine(high, -reach)
                                : Binders.isEndless(high) ? rule.halfLine(low, reach) : rule.between(low, high));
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
        parts.forEach(part -> found.addAll(peaksOf(part, from, to)));
        if (found.isEmpty()) {
            return List.of(Peak.STANDARD);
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

    /** The peaks of a density, or of the exponential of an affine or quadratic function. */
    private List<Peak> peaksOf(Term part, Real from, Real to) {
        if (part.operation() instanceof Operation.Unspecified function
                && (function.kind() == Symbol.Kind.KERNEL || function.kind() == Symbol.Kind.DENSITY)) {
            RealMatrix coefficients = frame.value(part.argument(0));
            return bells(
                    part.argument(1),
                    new Peak(
                            UnspecifiedFunctions.centre(function.kind(), coefficients),
                            UnspecifiedFunctions.width(coefficients)),
                    from,
                    to);
        }
        if (part.operation().equals(new Operation.Apply(RealFunction.NORMAL_DENSITY))) {
            return bells(part.argument(0), Peak.STANDARD, from, to);
        }
        if (!part.operation().equals(new Operation.Apply(RealFunction.EXP)) || Degrees.of(part.argument(0), bit) > 2) {
            return List.of();
        }
        Real up = at(part.argument(0), Real.ONE);
        Real down = at(part.argument(0), Real.of(-1));
        Real bend = up.plus(down).minus(at(part.argument(0), Real.ZERO).times(2));
        Real slope = up.minus(down).times(0.5);
        if (bend.mayBeZero()) {
            return slope.mayBeZero() ? List.of() : List.of(new Peak(0, 1 / slope.magnitude()));
        }
        return bend.high() > 0
                ? List.of()
                : List.of(new Peak(-slope.high() / bend.high(), 1 / Math.sqrt(bend.magnitude())));
    }

    /** Where the argument of a bell is at the bell's centre. */
    private List<Peak> bells(Term argument, Peak bell, Real from, Real to) {
        UnaryOperator<Real> offset = x -> at(argument, x).minus(Real.of(bell.centre()));
        if (Degrees.of(argument, bit) == 1) {
            Real start = offset.apply(Real.ZERO);
            Real slope = offset.apply(Real.ONE).minus(start);
            return slope.mayBeZero()
                    ? List.of()
                    : List.of(new Peak(-start.high() / slope.high(), bell.width() / slope.magnitude()));
        }
        // A curved argument reaches the centre, or touches it, between the places at which it is one width away.
        List<Peak> peaks = new ArrayList<>(List.of(Peak.STANDARD));
        List<Real> known = innerRoots(argument, from, to);
        List<Real> edges = new ArrayList<>();
        for (double side : new double[] {-1, 1}) {
            edges.addAll(new RootScan(x -> offset.apply(x).plus(Real.of(side * bell.width())), from, to)
                    .roots(peaks, known));
        }
        edges.sort(Comparator.comparingDouble(Real::high));
        for (int i = 1; i < edges.size(); i++) {
            Real middle = edges.get(i - 1).plus(edges.get(i)).times(0.5);
            double width = edges.get(i).minus(middle).high();
            if (width > 0 && offset.apply(middle).magnitude() < bell.width()) {
                peaks.add(new Peak(middle.high(), width));
            }
        }
        return peaks;
    }

    private List<Real> innerRoots(Term argument, Real from, Real to) {
        return kinks(argument.parts(parts::contains), List.of(Peak.STANDARD), from, to);
    }

    private Real at(Term part, Real x) {
        return place.apply(x).value(part).number();
    }

    /** Where the argument of an abs, a sign or a step changes sign. Inner ones come first, and guide the outer ones. */
    private List<Real> kinks(Collection<Term> among, List<Peak> peaks, Real from, Real to) {
        List<Real> roots = new ArrayList<>();
        for (Term part : among) {
            if (part.operation() instanceof Operation.Apply apply
                    && apply.function().hasKink()) {
                roots.addAll(new RootScan(x -> at(part.argument(0), x), from, to).roots(peaks, roots));
            }
        }
        return roots;
    }
}
