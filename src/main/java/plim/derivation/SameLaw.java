package plim.derivation;

import java.util.Optional;
import java.util.Set;
import plim.derivation.notation.RelationSign;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.term.Symbol;

/** {@code ~}: the two sides have exactly the same distribution, given whatever is not normal. */
final class SameLaw extends Relation {
    SameLaw() {
        super(RelationSign.DISTRIBUTED);
    }

    @Override
    public Optional<Relation> reversed() {
        return Optional.of(this);
    }

    @Override
    Optional<RelationSign> followedBy(RelationSign next) {
        return switch (next) {
            case DISTRIBUTED, CONVERGES_IN_DISTRIBUTION, APPROXIMATELY_DISTRIBUTED -> Optional.of(next);
            case CONVERGES -> Optional.of(RelationSign.CONVERGES_IN_DISTRIBUTION);
            default -> Optional.empty();
        };
    }

    @Override
    Set<RelationSign> weaker() {
        return Set.of(RelationSign.APPROXIMATELY_DISTRIBUTED);
    }

    @Override
    ClaimVerdict test(Comparison comparison) {
        if (!comparison.sizesFit()) {
            return comparison.reasons().sizesDiffer(comparison.left(), comparison.right());
        }
        ClaimVerdict verdict = LawTest.of(comparison.fitted(), null);
        if (verdict.kind() == ClaimVerdict.Kind.FAILS
                && !comparison.hasLaw()
                && comparison.left().isRandom()
                && comparison.right().isRandom()
                && hasOtherNoise(comparison)) {
            return comparison
                    .reasons()
                    .undecided(
                            Reasons.Side.FIRST,
                            new NoValue(Cause.UNDECIDABLE, "has a law that is not made of normal variables"));
        }
        return verdict;
    }

    private static boolean hasOtherNoise(Comparison comparison) {
        return comparison.parts().stream()
                .anyMatch(part -> part.isRandom()
                        && part.operation() instanceof Symbol symbol
                        && symbol.kind() != Symbol.Kind.NORMAL);
    }
}
