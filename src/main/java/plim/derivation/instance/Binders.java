package plim.derivation.instance;

import java.util.ArrayList;
import java.util.List;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Binder;
import plim.derivation.term.Term;

/** Substitution, derivatives and series: a body evaluated at several values of its variable. */
final class Binders {
    private static final double RELATIVE_STEP = 0x1p-20;

    /** Extrapolation cuts the error by about the squared step, 1e-12. Only this much of the gain is claimed. */
    private static final double EXTRAPOLATION_GAIN = 1e-6;

    private static final double FOURTH_ORDER_ERROR = 1e-21;
    private static final double ENDLESS = 1e150;

    private final Term body;
    private final long bit;
    private final EvaluationFrame frame;

    private Binders(Term body, long bit, EvaluationFrame frame) {
        this.body = body;
        this.bit = bit;
        this.frame = frame;
    }

    static RealMatrix compute(Binder binder, Term term, EvaluationFrame frame) {
        Binders binders = new Binders(term.argument(0), binder.bit(), frame);
        return switch (binder.kind()) {
            case SUBSTITUTION -> binders.valueAt(frame.value(term.argument(1)));
            case DERIVATIVE -> binders.derivative(frame.value(term.argument(1)));
            case SERIES ->
                new CountedSum(term.argument(0), binder.bit(), frame)
                        .sum(bound(term.argument(1), frame), bound(term.argument(2), frame));
            case INTEGRAL -> Integral.of(term, binder.bit(), frame);
        };
    }

    /** An infinite bound is a number that no finite one reaches. */
    static Real bound(Term term, EvaluationFrame frame) {
        return term.unnamed().operation() instanceof Operation.Infinite endless
                ? Real.of(endless.sign() * ENDLESS)
                : frame.value(term).number();
    }

    static boolean isEndless(Real bound) {
        return bound.magnitude() >= ENDLESS;
    }

    private RealMatrix valueAt(RealMatrix value) {
        return frame.with(bit, value).value(body);
    }

    private RealMatrix derivative(RealMatrix at) {
        List<RealMatrix> partials = new ArrayList<>();
        for (int row = 0; row < at.rows(); row++) {
            for (int column = 0; column < at.columns(); column++) {
                partials.add(partial(at, row, column));
            }
        }
        RealMatrix first = partials.get(0);
        if (at.count() == 1) {
            return first;
        }
        if (first.count() == 1) {
            return RealMatrix.of(
                    at.rows(),
                    at.columns(),
                    (row, column) -> partials.get(row * at.columns() + column).number());
        }
        return RealMatrix.of(
                at.rows(),
                first.count(),
                (row, column) -> first.columns() == 1
                        ? partials.get(row).get(column, 0)
                        : partials.get(row).get(0, column));
    }

    /** Central differences D with one Richardson step: (4 D(h) - D(2 h)) / 3. */
    private RealMatrix partial(RealMatrix at, int row, int column) {
        Real entry = at.get(row, column);
        double step = RELATIVE_STEP * (entry.mayBeZero() ? 1 : entry.magnitude());
        RealMatrix unit =
                RealMatrix.of(at.rows(), at.columns(), (i, j) -> i == row && j == column ? Real.ONE : Real.ZERO);
        return difference(at, unit, step).zip(difference(at, unit, 2 * step), (near, far) -> {
            Real gap = near.minus(far);
            return near.plus(gap.over(3))
                    .widened(EXTRAPOLATION_GAIN * gap.magnitude() + FOURTH_ORDER_ERROR * (1 + near.magnitude()));
        });
    }

    private RealMatrix difference(RealMatrix at, RealMatrix unit, double step) {
        RealMatrix move = unit.times(Real.of(step));
        return valueAt(at.plus(move))
                .minus(valueAt(at.minus(move)))
                .times(Real.of(0.5).over(step));
    }
}
