package plim.derivation;

import java.util.Optional;
import java.util.Set;
import plim.derivation.notation.RelationSign;
import plim.derivation.numeric.RealFunction;
import plim.derivation.term.Algebra;
import plim.derivation.term.Operation;
import plim.derivation.term.Size;
import plim.derivation.term.Statistics;
import plim.derivation.term.Term;

/** A limit in probability, which for what is not random is the ordinary one. Before a law, the arrow is one in distribution. */
final class Convergence extends Relation {
    Convergence() {
        super(RelationSign.CONVERGES);
    }

    @Override
    Optional<RelationSign> followedBy(RelationSign next) {
        return switch (next) {
            case CONVERGES -> Optional.of(next);
            case DISTRIBUTED, CONVERGES_IN_DISTRIBUTION -> Optional.of(RelationSign.CONVERGES_IN_DISTRIBUTION);
            default -> Optional.empty();
        };
    }

    @Override
    Set<RelationSign> weaker() {
        return Set.of(RelationSign.CONVERGES_IN_DISTRIBUTION);
    }

    @Override
    ClaimVerdict test(Comparison given) {
        Comparison comparison = given.withStationaryLimit();
        if (comparison.hasLaw()) {
            return new LimitLaw(RelationSign.CONVERGES_IN_DISTRIBUTION).test(comparison);
        }
        Term left = comparison.left();
        Term right = comparison.right();
        if (right.unnamed().operation() instanceof Operation.Infinite endless) {
            return diverges(comparison, endless.sign());
        }
        if (!comparison.sizesFit()) {
            return comparison.reasons().sizesDiffer(left, right);
        }
        Optional<ClaimVerdict> fault = faultOfLimit(comparison);
        if (fault.isPresent()) {
            return fault.get();
        }
        Optional<Size> count = comparison.growing();
        if (count.isPresent()
                && comparison.smallQuantities().isEmpty()
                && !comparison.hasOrder()
                && !left.isIndexed()) {
            Term limit = Statistics.probabilityLimit(left, count.get());
            ClaimVerdict verdict = EqualityTest.of(
                    new Comparison(comparison.checker(), comparison.reasons().aboutLimit(limit), limit, right));
            if (verdict.holds() || verdict.kind() == ClaimVerdict.Kind.FAILS) {
                return verdict;
            }
        }
        return OrderTest.equal(comparison.with(left, Algebra.add(right, Algebra.order(Algebra.ONE, true))));
    }

    /** What is wrong with the form of a limit, if anything is. */
    static Optional<ClaimVerdict> faultOfLimit(Comparison comparison) {
        Optional<Size> count = comparison.growing();
        if (count.isPresent() && (comparison.left().shape().bits() & count.get().bits()) != 0) {
            return Optional.of(comparison.reasons().growsInShape(comparison.left(), count.get()));
        }
        Term limit = Algebra.withoutOrders(comparison.right());
        return count.filter(size -> limit.variesWith(size.bits())).map(comparison.reasons()::limitDependsOn);
    }

    /** A tends to infinity if the reciprocal of its positive part tends to zero. */
    private static ClaimVerdict diverges(Comparison comparison, int sign) {
        Term left = comparison.left();
        if (!left.shape().isNumber()) {
            return comparison.reasons().sizesDiffer(left, comparison.right());
        }

        Term step = Algebra.apply(RealFunction.STEP, Algebra.multiply(Algebra.number(sign), left));
        Term size = Algebra.multiply(step, Algebra.apply(RealFunction.ABS, left));
        ClaimVerdict verdict = OrderTest.equal(
                comparison.with(Algebra.inverse(Algebra.add(Algebra.ONE, size)), Algebra.order(Algebra.ONE, true)));
        return verdict.kind() == ClaimVerdict.Kind.FAILS ? comparison.reasons().staysBounded() : verdict;
    }
}
