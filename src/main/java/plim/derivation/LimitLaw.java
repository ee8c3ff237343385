package plim.derivation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import plim.derivation.notation.RelationSign;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.term.Algebra;
import plim.derivation.term.Distributions;
import plim.derivation.term.Operation.Law;
import plim.derivation.term.Size;
import plim.derivation.term.Statistics;
import plim.derivation.term.Term;

/** A limit in distribution. In its approximate form, as in b ~a N(beta, V / n), the law may depend on the sample. */
final class LimitLaw extends Relation {
    LimitLaw(RelationSign sign) {
        super(sign);
    }

    @Override
    Optional<RelationSign> followedBy(RelationSign next) {
        return switch (next) {
            case DISTRIBUTED, CONVERGES, CONVERGES_IN_DISTRIBUTION, APPROXIMATELY_DISTRIBUTED -> Optional.of(sign());
            default -> Optional.empty();
        };
    }

    @Override
    Set<RelationSign> weaker() {
        return Set.of(RelationSign.APPROXIMATELY_DISTRIBUTED);
    }

    @Override
    ClaimVerdict test(Comparison given) {
        if (!given.sizesFit()) {
            return given.reasons().sizesDiffer(given.left(), given.right());
        }
        Comparison comparison = given.withStationaryLimit().fitted();
        if (sign() == RelationSign.APPROXIMATELY_DISTRIBUTED) {
            return limit(standardised(comparison));
        }
        return Convergence.faultOfLimit(comparison).orElseGet(() -> limit(comparison));
    }

    /** b ~a N(m, V) says that V^(-1/2) (b - m) tends to N(0, I). */
    private static Comparison standardised(Comparison comparison) {
        Term law = comparison.right().unnamed();
        boolean moves = comparison
                .growing()
                .filter(count -> law.variesWith(count.bits()))
                .isPresent();
        if (!moves || !law.operation().equals(new Law(Law.Kind.NORMAL))) {
            return comparison;
        }
        Term scale = Algebra.inverse(Algebra.cholesky(law.argument(1)));
        Term standard = Distributions.normal(Algebra.ZERO, Algebra.fitted(Algebra.IDENTITY, scale.shape()));
        return comparison.with(Algebra.multiply(scale, Algebra.subtract(comparison.left(), law.argument(0))), standard);
    }

    private static ClaimVerdict limit(Comparison comparison) {
        for (Term side : List.of(comparison.left(), comparison.right())) {
            if (side.hasOrder() && !side.hasLaw()) {
                Term allowed = Algebra.add(Algebra.withoutOrders(side), Algebra.order(Algebra.ONE, true));
                ClaimVerdict negligible = OrderTest.equal(comparison.with(side, allowed));
                if (!negligible.holds()) {
                    return negligible;
                }
            }
        }
        Comparison exact =
                comparison.with(Algebra.withoutOrders(comparison.left()), Algebra.withoutOrders(comparison.right()));
        Optional<Size> count = exact.growing();
        if (!exact.smallQuantities().isEmpty()) {
            return comparison
                    .reasons()
                    .undecided(
                            Reasons.Side.FIRST,
                            new NoValue(
                                    Cause.UNDECIDABLE, "has a limit in distribution that depends on a small quantity"));
        }
        if (count.isPresent()
                && !(Statistics.canGrow(exact.left(), count.get()) && Statistics.canGrow(exact.right(), count.get()))) {
            return new SeriesLimit(exact, count.get()).verdict();
        }
        return LawTest.of(exact, count.orElse(null));
    }
}
