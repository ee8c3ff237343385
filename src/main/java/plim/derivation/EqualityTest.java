package plim.derivation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.derivation.Reasons.Side;
import plim.derivation.instance.Instance;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.search.KinkSearch;
import plim.derivation.term.Algebra;
import plim.derivation.term.Operation;
import plim.derivation.term.Term;

/**
 * Compares two terms on one instance after another. They differ if any entry differs by more than rounding explains. An
 * instance at which either has no value, or has lost too many digits, counts for nothing and is replaced.
 */
final class EqualityTest {
    private static final int REDRAWS = 16;
    static final int FEWEST_AGREEMENTS = 3;

    /** Agreement counts only if a gap of this share of the values, or of one, would have been seen. */
    private static final double RESOLUTION = 1e-7;

    /** Extreme values strain the error estimates of limits and derivatives, so there a gap must also be this large. */
    private static final double CLEAR_GAP = 1e-9;

    /** The arithmetic that the search around kinks may use. */
    private static final int KINK_ALLOWANCE = 600_000;

    private static final int KINK_DRAW = 1000;

    private final Checker checker;
    private final Reasons reasons;
    private @Nullable Failure firstFailure;
    private int agreements;
    private @Nullable ClaimVerdict besideKink;
    private boolean integrates;

    private record Failure(Side side, NoValue cause, Instance instance) {}

    private EqualityTest(Checker checker, Reasons reasons) {
        this.checker = checker;
        this.reasons = reasons;
    }

    static ClaimVerdict of(Comparison comparison) {
        return new EqualityTest(comparison.checker(), comparison.reasons())
                .verdict(comparison.left(), comparison.right());
    }

    static boolean areComparable(Term a, Term b) {
        return Algebra.canAdd(a.shape(), b.shape())
                && (!a.isIndexed() || !b.isIndexed() || a.observations().equals(b.observations()));
    }

    private ClaimVerdict verdict(Term a, Term b) {
        if (!areComparable(a, b)) {
            ClaimVerdict own = meaning(a, Side.FIRST);
            own = own != null ? own : meaning(b, Side.SECOND);
            return own != null && own.kind() == ClaimVerdict.Kind.INVALID ? own : reasons.sizesDiffer(a, b);
        }
        Term left = a.shape().fits(b.shape()) ? Algebra.fitted(a, b.shape()) : a;
        Term right = Algebra.fitted(b, left.shape());
        List<Term> parts =
                Stream.concat(left.parts().stream(), right.parts().stream()).toList();
        integrates = parts.stream().anyMatch(Coverage::integrates);
        int wanted = checker.basicInstances() + Coverage.extraInstances(parts);
        for (int number = 0; agreements < wanted && number < wanted + REDRAWS; number++) {
            // Extreme draws would make an integrand oscillate or overflow.
            boolean extra = number >= checker.basicInstances();
            ClaimVerdict verdict = at(checker.instance(extra && integrates ? 2 * number : number), left, right, extra);
            if (verdict != null) {
                return verdict;
            }
        }
        if (agreements < FEWEST_AGREEMENTS) {
            return withoutEvidence();
        }
        return parts.stream()
                        .anyMatch(part -> part.operation() instanceof Operation.Apply apply
                                && apply.function().hasKink())
                ? aroundKinks(left, right)
                : ClaimVerdict.HOLDS;
    }

    private ClaimVerdict aroundKinks(Term left, Term right) {
        long stopAt = checker.workLeft() - KINK_ALLOWANCE;
        KinkSearch.Visit visit = instance -> {
            int before = agreements;
            besideKink = besideKink != null ? besideKink : at(instance, left, right, true);
            return agreements > before;
        };
        if (stopAt > KINK_ALLOWANCE) {
            new KinkSearch(visit, () -> besideKink != null || checker.workLeft() <= stopAt)
                    .from(checker.instance(0).suitedTo(left, right).scattered(KINK_DRAW, 0));
        }
        return besideKink != null ? besideKink : ClaimVerdict.HOLDS;
    }

    /** A verdict against a term that has no value at any instance. */
    private @Nullable ClaimVerdict meaning(Term term, Side side) {
        for (int number = 0; number < REDRAWS; number++) {
            if (values(checker.instance(number), term, term, side).failure() == null) {
                firstFailure = null;
                return null;
            }
        }
        return withoutEvidence();
    }

    private record Values(List<RealMatrix> cases, @Nullable NoValue failure) {}

    private Values values(Instance instance, Term term, Term other, Side side) {
        try {
            return new Values(instance.values(term, other), null);
        } catch (NoValue failure) {
            if (firstFailure == null) {
                firstFailure = new Failure(side, failure, instance);
            }
            return new Values(List.of(), failure);
        }
    }

    /** The verdict, if this instance settles it. */
    private @Nullable ClaimVerdict at(Instance instance, Term left, Term right, boolean extreme) {
        Values lefts = values(instance, left, right, Side.FIRST);
        Values rights = values(instance, right, left, Side.SECOND);
        NoValue failure = lefts.failure() != null ? lefts.failure() : rights.failure();
        if (failure != null) {
            Side side = lefts.failure() != null ? Side.FIRST : Side.SECOND;
            boolean oneSided = lefts.failure() == null || rights.failure() == null;
            if (failure.kind() == Cause.UNDECIDABLE) {
                return agreements >= checker.basicInstances() ? ClaimVerdict.HOLDS : reasons.undecided(side, failure);
            }
            return failure.kind() == Cause.DOMAIN && oneSided ? reasons.outsideDomain(side, failure, instance) : null;
        }
        boolean sharp = true;
        for (int i = 0; i < lefts.cases().size(); i++) {
            RealMatrix a = lefts.cases().get(i);
            RealMatrix b = rights.cases().get(i);
            double scale = Math.max(a.magnitude(), b.magnitude());
            if (scale > Math.sqrt(Double.MAX_VALUE)) {
                return null;
            }
            RealMatrix gap = a.minus(b);
            double unclear = integrates ? CLEAR_GAP * Math.max(scale, 1e-3) : extreme ? CLEAR_GAP * scale : 0;
            if (!gap.mayBeZero() && gap.magnitude() > unclear) {
                return reasons.counterexample(instance, a, b);
            }
            sharp &= Real.MARGIN * gap.error() <= RESOLUTION * Math.max(1, scale);
        }
        agreements += sharp ? 1 : 0;
        return null;
    }

    private ClaimVerdict withoutEvidence() {
        Failure failure = firstFailure;
        if (failure == null || agreements > 0) {
            return reasons.imprecise();
        }
        Cause cause = failure.cause().kind();
        return cause == Cause.DEGENERATE || cause == Cause.DOMAIN
                ? reasons.meaningless(failure.side(), failure.cause(), failure.instance())
                : reasons.undecided(failure.side(), failure.cause());
    }
}
