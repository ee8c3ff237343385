package plim.derivation.numeric;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import plim.derivation.numeric.NoValue.Cause;

/**
 * An integral of a function that is analytic inside its range, by the trapezoidal rule after a change of variable that
 * makes the integrand vanish quickly at both ends. Each halving of the step about doubles the digits.
 */
public final class Quadrature {
    private static final double FIRST_STEP = 0.5;
    private static final int HALVINGS = 6;
    private static final int FARTHEST = 160;
    private static final int NEAREST = 3;
    private static final double NEGLIGIBLE = 1e-24;

    /** Nearer than this to an end, relative to it, a point cannot be told from the end. */
    private static final double CLOSEST = 1e-27;

    /** A point and the derivative of the change of variable. */
    private record Node(Real x, Real weight) {}

    /** Gives nothing for a point that has reached an end of the range. */
    private interface Mapping {
        @Nullable
        Node at(double s);
    }

    private final Function<Real, RealMatrix> integrand;
    private final Mapping mapping;
    private RealMatrix sum;
    private double mass;
    private double omitted;

    private Quadrature(Function<Real, RealMatrix> integrand, Mapping mapping) {
        this.integrand = integrand;
        this.mapping = mapping;
        Node middle = mapping.at(0);
        if (middle == null) {
            throw new NoValue(Cause.IMPRECISE, "has an integral over too narrow a range");
        }
        sum = integrand.apply(middle.x()).times(middle.weight());
        mass = sum.magnitude();
    }

    /** An integrand, and the relative change at which its integral has settled. */
    public record Rule(Function<Real, RealMatrix> integrand, double tolerance) {
        /** x = centre + 4 width sinh(s). */
        public RealMatrix wholeLine(Real centre, double width) {
            return new Quadrature(integrand, s -> {
                        Real up = exp(Real.of(s));
                        Real down = Real.ONE.over(up);
                        return new Node(
                                centre.plus(up.minus(down).times(2 * width)),
                                up.plus(down).times(2 * width));
                    })
                    .value(tolerance);
        }

        /** x = end + reach exp(s - exp(-s)). A negative reach gives the half-line below the end. */
        public RealMatrix halfLine(Real end, double reach) {
            return new Quadrature(integrand, s -> {
                        Real down = exp(Real.of(-s));
                        Real distance = exp(Real.of(s).minus(down)).times(reach);
                        return isAt(end, distance)
                                ? null
                                : new Node(end.plus(distance), distance.abs().times(down.plus(Real.ONE)));
                    })
                    .value(tolerance);
        }

        /** x = middle + half the length times tanh(sinh(s)). */
        public RealMatrix between(Real from, Real to) {
            Real length = to.minus(from);
            return new Quadrature(integrand, s -> {
                        Real up = exp(Real.of(Math.abs(s)));
                        Real down = Real.ONE.over(up);
                        Real odds = exp(down.minus(up));
                        Real share = odds.over(odds.plus(Real.ONE));
                        Real distance = length.times(share);
                        Real weight = distance.times(Real.ONE.minus(share)).times(up.plus(down));
                        return isAt(s < 0 ? from : to, distance)
                                ? null
                                : new Node(s < 0 ? from.plus(distance) : to.minus(distance), weight);
                    })
                    .value(tolerance);
        }
    }

    private static boolean isAt(Real end, Real distance) {
        return distance.magnitude() <= CLOSEST * end.magnitude() + 4 * Real.MARGIN * end.error() + 1e-200;
    }

    private static Real exp(Real x) {
        return RealFunction.EXP.at(x);
    }

    private RealMatrix value(double tolerance) {
        int highest = walk(1);
        int lowest = -walk(-1);
        RealMatrix estimate = sum.times(Real.of(FIRST_STEP));
        double earlierChange = 0;
        for (int parts = 2; parts <= 1 << HALVINGS; parts *= 2) {
            double step = FIRST_STEP / parts;
            for (int position = lowest * parts + 1; position < highest * parts; position += 2) {
                add(position * step);
            }
            RealMatrix better = sum.times(Real.of(step));
            RealMatrix gap = better.minus(estimate);
            double change = gap.magnitude();
            if (parts > 2 && (gap.mayBeZero() || change <= tolerance * mass * step)) {
                double gain = change < earlierChange ? change / earlierChange : 1;
                return better.widened(change * gain + omitted);
            }
            estimate = better;
            earlierChange = change;
        }
        throw new NoValue(Cause.IMPRECISE, "has an integral that is too hard to compute");
    }

    /** Adds terms in one direction until they are negligible, and says how many steps that took. */
    private int walk(int direction) {
        double last = Double.POSITIVE_INFINITY;
        for (int steps = 1; steps <= FARTHEST; steps++) {
            double term;
            try {
                term = add(direction * steps * FIRST_STEP);
            } catch (NoValue failure) {
                if (failure.kind() == Cause.UNDECIDABLE || last > Math.sqrt(NEGLIGIBLE) * mass) {
                    throw failure;
                }
                omitted += mass > 0 ? last * last / mass : 0;
                return steps - 1;
            }
            if (term < 0) {
                omitted += Double.isFinite(last) ? last : mass;
                return steps;
            }
            if (steps >= NEAREST && term <= NEGLIGIBLE * mass) {
                omitted += term;
                return steps;
            }
            last = term;
        }
        throw new NoValue(Cause.IMPRECISE, "has an integral that converges slowly or not at all");
    }

    /** The size of the term, or a negative number beyond the end. */
    private double add(double s) {
        Node node = mapping.at(s);
        if (node == null) {
            return -1;
        }
        RealMatrix term = integrand.apply(node.x()).times(node.weight());
        sum = sum.plus(term);
        mass += term.magnitude();
        return term.magnitude();
    }
}
