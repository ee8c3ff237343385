package plim.derivation.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.numeric.Roots;
import plim.derivation.term.Operation;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/** Makes the functions that are declared without a formula from their ten random coefficients. */
final class UnspecifiedFunctions {
    private static final int COST = 400;
    private static final int SEGMENTS = 8;

    /** So many widths from its centre, a density is too small to tell a true claim from a false one. */
    private static final int FARTHEST = 12;

    /** One normal density of a mixture. */
    private record Bell(Real weight, Real mean, Real deviation) {}

    private UnspecifiedFunctions() {}

    static RealMatrix compute(Operation.Unspecified function, Term term, EvaluationFrame frame) {
        RealMatrix point = frame.value(term.argument(1));
        frame.spend((double) COST * Math.max(3, point.count() + 1));
        RealMatrix coefficients = frame.value(term.argument(0));
        if (function.kind() == Symbol.Kind.DENSITY
                && !term.variesWith(Varies.VARIABLES | Varies.NOISES)
                && Math.abs(point.number().high() - centre(function.kind(), coefficients))
                        > FARTHEST * width(coefficients)) {
            throw new NoValue(
                    Cause.IMPRECISE, "needs a density far from zero, where those that plim draws have no mass");
        }
        return switch (function.kind()) {
            case SMOOTH -> smooth(coefficients, point, function.order());
            case AUTOCOVARIANCE -> RealMatrix.of(autocovariance(coefficients, point.number()));
            default ->
                RealMatrix.of(mixture(
                        bells(function.kind(), term.argument(0), parameter(term), frame),
                        point.number(),
                        function.order()));
        };
    }

    static Optional<Term> parameter(Term call) {
        return call.arguments().stream().skip(2).findFirst();
    }

    /** A constant and waves a sin(w'x + p), more of them than x has entries, so that the Hessian has full rank. */
    private static RealMatrix smooth(RealMatrix coefficients, RealMatrix point, int order) {
        RealMatrix sum = null;
        for (int wave = 0; wave < Math.max(3, point.rows() + 1); wave++) {
            int first = 3 * (wave % 3);
            double turn = coefficients.get(first + 2, 0).high() + wave;
            double speed = coefficients.get(first + 1, 0).high() / 2;
            RealMatrix frequency = RealMatrix.of(
                    point.rows(), 1, (row, only) -> Real.of(speed * StrictMath.cos(row * (row + 2) * turn)));
            Real angle = frequency
                    .transposed()
                    .times(point)
                    .number()
                    .plus(Real.of(turn))
                    .plus(RealFunction.PI.times(order / 2.0));
            RealMatrix factor = RealMatrix.of(RealFunction.SIN.at(angle).times(coefficients.get(first, 0)));
            for (int k = 0; k < order; k++) {
                factor = k == 0 ? frequency.times(factor) : factor.times(frequency.transposed());
            }
            sum = sum == null ? factor : sum.plus(factor);
        }
        RealMatrix waves = Objects.requireNonNull(sum);
        return order == 0 ? waves.plus(RealMatrix.of(coefficients.get(9, 0))) : waves;
    }

    /** Between zero and one. */
    private static double share(RealMatrix coefficients, int position) {
        return 1
                / (1
                        + StrictMath.exp(-Math.max(
                                -12, Math.min(12, coefficients.get(position, 0).high()))));
    }

    /** A kernel has a bell at zero and two on either side. A density has two, which move with its parameter. */
    private static List<Bell> bells(Symbol.Kind kind, Term function, Optional<Term> parameter, EvaluationFrame frame) {
        RealMatrix coefficients = frame.value(function);
        double scale = width(coefficients);
        Real weight = Real.of(share(coefficients, 1));
        Real first = Real.of(scale * (0.7 + 0.5 * share(coefficients, 2)));
        Real second = Real.of(scale * (0.7 + 0.5 * share(coefficients, 3)));
        Real apart = Real.of(scale * 2.5 * share(coefficients, 4));
        Real rest = Real.ONE.minus(weight);
        if (kind == Symbol.Kind.KERNEL) {
            return List.of(
                    new Bell(weight, Real.ZERO, first),
                    new Bell(rest.times(0.5), apart, second),
                    new Bell(rest.times(0.5), apart.negated(), second));
        }
        Real centre = Real.of(centre(kind, coefficients));
        if (parameter.isEmpty()) {
            return List.of(
                    new Bell(weight, centre.minus(apart.times(0.5)), first),
                    new Bell(rest, centre.plus(apart.times(0.5)), second));
        }
        RealMatrix at = frame.value(parameter.get());
        frame.spend(3.0 * COST);
        Real stretch = wave(coefficients, 8, at).times(0.2).plus(Real.ONE);
        return List.of(
                new Bell(
                        weight,
                        centre.minus(apart.times(0.5))
                                .plus(wave(coefficients, 6, at).times(scale)),
                        first),
                new Bell(
                        rest,
                        centre.plus(apart.times(0.5))
                                .plus(wave(coefficients, 7, at).times(scale)),
                        second.times(stretch)));
    }

    private static Real wave(RealMatrix coefficients, int position, RealMatrix at) {
        double turn = coefficients.get(position, 0).high();
        Real angle = Real.of(turn);
        for (int row = 0; row < at.rows(); row++) {
            angle = angle.plus(at.get(row, 0).times(StrictMath.cos((row + 1) * (row + position) * turn)));
        }
        return RealFunction.SIN.at(angle);
    }

    /** About the deviation of each bell of a kernel or a density. */
    static double width(RealMatrix coefficients) {
        return StrictMath.exp(Math.max(-30, Math.min(30, coefficients.get(0, 0).high())) / 5);
    }

    static double centre(Symbol.Kind kind, RealMatrix coefficients) {
        return kind == Symbol.Kind.KERNEL ? 0 : coefficients.get(5, 0).high() / 2;
    }

    /** The derivatives of the normal density are Hermite polynomials times it. */
    private static Real mixture(List<Bell> bells, Real x, int order) {
        Real sum = Real.ZERO;
        for (Bell bell : bells) {
            Real precision = Real.ONE.over(bell.deviation());
            Real z = x.minus(bell.mean()).times(precision);
            Real factor = bell.weight().times(precision);
            Real before = Real.ZERO;
            Real hermite = Real.ONE;
            for (int k = 0; k < order; k++) {
                Real next = z.times(hermite).minus(before.times(k));
                before = hermite;
                hermite = next;
                factor = factor.times(precision).negated();
            }
            sum = sum.plus(RealFunction.NORMAL_DENSITY.at(z).times(hermite).times(factor));
        }
        return sum;
    }

    /** White noise plus two terms a cos(w j) exp(-c j^2), each of which is an autocovariance. */
    private static Real autocovariance(RealMatrix coefficients, Real lag) {
        Real sum = lag.mayBeZero() ? Real.of(share(coefficients, 6) * width(coefficients)) : Real.ZERO;
        for (int first = 0; first < 6; first += 3) {
            Real decay = RealFunction.EXP.at(lag.times(lag).times(-0.45 - share(coefficients, first + 1) / 2));
            Real swing = RealFunction.COS.at(lag.times(Math.PI * share(coefficients, first + 2)));
            sum = sum.plus(decay.times(swing).times(coefficients.get(first, 0).abs()));
        }
        return sum;
    }

    static RealMatrix toeplitz(RealMatrix coefficients, int size, EvaluationFrame frame) {
        frame.allow(size, size);
        frame.spend(3.0 * COST * size);
        Real[] byLag = new Real[size];
        Arrays.setAll(byLag, lag -> autocovariance(coefficients, Real.of(lag)));
        return RealMatrix.of(size, size, (row, column) -> byLag[Math.abs(row - column)]);
    }

    /** Over a very short segment the point is its middle, to within the square of its length. */
    static RealMatrix meanValue(Term term, EvaluationFrame frame) {
        RealMatrix coefficients = frame.value(term.argument(0));
        RealMatrix from = frame.value(term.argument(1));
        RealMatrix to = frame.value(term.argument(2));
        RealMatrix step = to.minus(from);
        if (step.magnitude() < 1e-10) {
            return from.plus(step.times(Real.of(0.5))).widened(step.magnitude() * step.magnitude());
        }
        Real rise =
                smooth(coefficients, to, 0).minus(smooth(coefficients, from, 0)).number();
        UnaryOperator<Real> excess = share -> {
            frame.spend(3.0 * COST * from.rows());
            return step.transposed()
                    .times(smooth(coefficients, from.plus(step.times(share)), 1))
                    .number()
                    .minus(rise);
        };
        Roots.Point start = Roots.Point.of(excess, Real.ZERO);
        for (int segment = 1; segment <= SEGMENTS; segment++) {
            Roots.Point end = Roots.Point.of(excess, Real.of(segment).over(SEGMENTS));
            if (start.straddles(end)) {
                return from.plus(step.times(Roots.between(excess, start, end)));
            }
            start = end;
        }
        throw new NoValue(Cause.IMPRECISE, "has a mean value point that is too hard to find");
    }
}
