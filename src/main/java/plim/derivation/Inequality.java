package plim.derivation;

import java.util.Optional;
import java.util.Set;
import plim.derivation.instance.Inversions;
import plim.derivation.notation.RelationSign;
import plim.derivation.term.Operation;
import plim.derivation.term.Term;

/** An order between numbers, or between symmetric matrices, where it says that the difference is semidefinite or definite. */
final class Inequality extends Relation {
    private final boolean downward;
    private final boolean strict;

    Inequality(RelationSign sign) {
        super(sign);
        this.downward = sign == RelationSign.AT_LEAST || sign == RelationSign.GREATER;
        this.strict = sign == RelationSign.GREATER || sign == RelationSign.LESS;
    }

    private static RelationSign sign(boolean downward, boolean strict) {
        if (downward) {
            return strict ? RelationSign.GREATER : RelationSign.AT_LEAST;
        }
        return strict ? RelationSign.LESS : RelationSign.AT_MOST;
    }

    @Override
    public Optional<Relation> reversed() {
        return Optional.of(new Inequality(sign(!downward, strict)));
    }

    @Override
    Optional<RelationSign> followedBy(RelationSign next) {
        return next == sign(downward, true)
                ? Optional.of(next)
                : Optional.of(sign()).filter(own -> next == sign(downward, false));
    }

    @Override
    Set<RelationSign> weaker() {
        return Set.of(sign(downward, false));
    }

    @Override
    ClaimVerdict test(Comparison comparison) {
        Term larger = downward ? comparison.left() : comparison.right();
        Term smaller = downward ? comparison.right() : comparison.left();
        if (isInfinite(larger, 1) || isInfinite(smaller, -1)) {
            Term finite = isInfinite(larger, 1) ? smaller : larger;
            return EqualityTest.of(comparison.with(finite, finite));
        }
        if (!comparison.sizesFit() || !comparison.fitted().left().shape().isSquare()) {
            return comparison.reasons().cannotBeOrdered(comparison.left(), comparison.right());
        }
        if (comparison.hasOrder()) {
            return OrderTest.bounded(comparison.fitted(), downward);
        }
        ClaimVerdict verdict = new InequalityTest(comparison.fitted(), downward, strict).verdict();
        boolean unproved = verdict.kind() == ClaimVerdict.Kind.FAILS
                && comparison
                        .checker()
                        .model()
                        .observations()
                        .filter(count -> Inversions.mayNeedIndependence(larger, count)
                                || Inversions.mayNeedIndependence(smaller, count))
                        .isPresent();
        return unproved
                ? new ClaimVerdict(
                        ClaimVerdict.Kind.UNDECIDED,
                        "This bounds the mean of an inverse in which the rows interact, which plim cannot compute.")
                : verdict;
    }

    private static boolean isInfinite(Term term, int sign) {
        return term.unnamed().operation().equals(new Operation.Infinite(sign));
    }
}
