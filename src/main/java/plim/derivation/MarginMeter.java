package plim.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.derivation.Reasons.Side;
import plim.derivation.instance.Instance;
import plim.derivation.numeric.Eigenvalues;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Algebra;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Term;

/** Measures by how much an inequality holds at one instance after another, and keeps the first counterexample. */
final class MarginMeter {
    private static final double RESOLUTION = 1e-7;

    private final Comparison comparison;
    private final boolean leftIsLarger;
    private final double clearGap;
    private final List<Term> summands = new ArrayList<>();
    private @Nullable ClaimVerdict found;
    private @Nullable ClaimVerdict doubt;

    /**
     * How near an instance comes to a counterexample.
     *
     * @param gap the least eigenvalue that is not zero
     * @param scale the size of the terms that make up the difference
     * @param touches whether zero is an eigenvalue
     * @param sharp whether enough digits are left for the margin to count as evidence
     */
    record Margin(Instance instance, double gap, double scale, boolean touches, boolean sharp) {
        double relative() {
            return gap / scale;
        }
    }

    /** @param keeps whether a negative margin is a counterexample, which it is not for a stand-in of the claim */
    MarginMeter(Comparison comparison, boolean leftIsLarger, boolean keeps) {
        this.comparison = comparison;
        this.leftIsLarger = leftIsLarger;
        this.clearGap = !keeps ? Double.POSITIVE_INFINITY : Coverage.isApproximate(comparison.parts()) ? 1e-8 : 1e-14;
        addSummands(comparison.left());
        addSummands(comparison.right());
    }

    /** A counterexample, or a reason to give up. */
    Optional<ClaimVerdict> found() {
        return Optional.ofNullable(found);
    }

    /** Why the first ordinary instance without a margin had none. */
    Optional<ClaimVerdict> doubt() {
        return Optional.ofNullable(doubt);
    }

    /** One number that is compared with zero has the same relative margin everywhere. */
    boolean hasScale() {
        return summands.size() > 1 || !comparison.left().shape().isNumber();
    }

    private void addSummands(Term term) {
        if (term.operation() == Basic.ADD || term.operation() == Basic.SUBTRACT) {
            term.arguments().forEach(this::addSummands);
        } else if (!(term.operation() == Basic.WIDEN ? term.argument(0) : term).equals(Algebra.ZERO)) {
            summands.add(term);
        }
    }

    /** Nothing where a side has no value. Only at an ordinary instance does that say anything about the claim. */
    Optional<Margin> at(Instance instance, boolean ordinary) {
        Side side = Side.FIRST;
        try {
            List<RealMatrix> lefts = instance.values(comparison.left(), comparison.right());
            side = Side.SECOND;
            List<RealMatrix> rights = instance.values(comparison.right(), comparison.left());
            double scale = Double.MIN_NORMAL;
            for (Term summand : summands) {
                scale += summand.isIndexed()
                        ? 0
                        : instance.values(summand, summand).get(0).magnitude();
            }
            Margin least = null;
            for (int i = 0; i < lefts.size() && found == null; i++) {
                Margin margin = margin(instance, lefts.get(i), rights.get(i), scale, ordinary);
                least = least == null || margin.relative() < least.relative() ? margin : least;
            }
            return Optional.ofNullable(least);
        } catch (NoValue failure) {
            note(failure, side, instance, ordinary);
            return Optional.empty();
        }
    }

    private Margin margin(Instance instance, RealMatrix left, RealMatrix right, double summed, boolean ordinary) {
        if (ordinary && !(left.mayEqual(left.transposed()) && right.mayEqual(right.transposed()))) {
            found = comparison.reasons().notSymmetric(left.mayEqual(left.transposed()) ? Side.SECOND : Side.FIRST);
        }
        RealMatrix difference = leftIsLarger ? left.minus(right) : right.minus(left);
        instance.work().spend(40 + 5.0 * difference.count() * difference.rows());
        double scale = Math.max(summed, left.magnitude() + right.magnitude());
        Eigenvalues eigenvalues = new Eigenvalues(difference);
        Real least = eigenvalues.least();
        if (found == null && least.high() < -clearGap * scale && !least.mayBeZero()) {
            found = comparison.reasons().wrongOrder(instance, left, right, least, leftIsLarger);
        }
        double zero = Real.MARGIN * difference.error() * difference.rows()
                + (difference.count() == 1 ? 0 : 1e-13 * difference.magnitude());
        boolean sharp = Real.MARGIN * difference.error() <= RESOLUTION * Math.max(1, scale);
        return new Margin(instance, eigenvalues.leastBeyond(zero), scale, least.magnitude() <= zero, sharp);
    }

    /** A side that leaves its domain where the other has a value is a counterexample, as it is for an equation. */
    private void note(NoValue failure, Side side, Instance instance, boolean ordinary) {
        Reasons reasons = comparison.reasons();
        if (found != null) {
            return;
        }
        if (failure.kind() == Cause.UNDECIDABLE
                && (ordinary || comparison.checker().isExhausted())) {
            found = reasons.undecided(side, failure);
        } else if (ordinary
                && failure.kind() == Cause.DOMAIN
                && (side == Side.SECOND || hasValue(comparison.right(), instance))) {
            found = reasons.outsideDomain(side, failure, instance);
        } else if (ordinary && doubt == null) {
            boolean senseless = failure.kind() == Cause.DEGENERATE || failure.kind() == Cause.DOMAIN;
            doubt = senseless ? reasons.meaningless(side, failure, instance) : reasons.undecided(side, failure);
        }
    }

    private static boolean hasValue(Term term, Instance instance) {
        try {
            instance.values(term, term);
            return true;
        } catch (NoValue failure) {
            return false;
        }
    }
}
