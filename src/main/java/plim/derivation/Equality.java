package plim.derivation;

import java.util.Optional;
import java.util.Set;
import plim.derivation.notation.RelationSign;

/** {@code =}. With order terms it bounds what is left over, and between laws it says that they are the same. */
final class Equality extends Relation {
    Equality() {
        super(RelationSign.EQUAL);
    }

    @Override
    public Optional<Relation> reversed() {
        return Optional.of(this);
    }

    @Override
    Optional<RelationSign> followedBy(RelationSign next) {
        return Optional.of(next);
    }

    @Override
    Set<RelationSign> weaker() {
        return Set.of(RelationSign.AT_LEAST, RelationSign.AT_MOST, RelationSign.DISTRIBUTED);
    }

    @Override
    ClaimVerdict test(Comparison comparison) {
        if (comparison.hasLaw()) {
            return (comparison.hasOrder() ? new LimitLaw(RelationSign.CONVERGES_IN_DISTRIBUTION) : new SameLaw())
                    .test(comparison);
        }
        return comparison.hasOrder() ? OrderTest.equal(comparison) : EqualityTest.of(comparison);
    }
}
