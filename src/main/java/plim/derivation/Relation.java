package plim.derivation;

import java.util.Optional;
import java.util.Set;
import plim.derivation.notation.RelationSign;

/** What joins the two sides of a claim. Each kind knows how to test itself, and what it gives in a chain. */
public abstract class Relation {
    private final RelationSign sign;

    Relation(RelationSign sign) {
        this.sign = sign;
    }

    public static Relation of(RelationSign sign) {
        return switch (sign) {
            case EQUAL -> new Equality();
            case AT_LEAST, AT_MOST, GREATER, LESS -> new Inequality(sign);
            case CONVERGES -> new Convergence();
            case DISTRIBUTED -> new SameLaw();
            case CONVERGES_IN_DISTRIBUTION, APPROXIMATELY_DISTRIBUTED -> new LimitLaw(sign);
        };
    }

    public final RelationSign sign() {
        return sign;
    }

    /** What a has to c, if a has this relation to b and b has the other to c. */
    public final Optional<Relation> then(Relation other) {
        if (sign == RelationSign.EQUAL || other.sign == RelationSign.EQUAL) {
            return Optional.of(sign == RelationSign.EQUAL ? other : this);
        }
        return followedBy(other.sign).map(Relation::of);
    }

    /** What b has to a. A limit has no reverse, and neither has an equation with order terms: see {@link Term#hasOrder}. */
    public Optional<Relation> reversed() {
        return Optional.empty();
    }

    /** Whether two sides in this relation are always in the other too. */
    public final boolean implies(Relation other) {
        return sign == other.sign || weaker().contains(other.sign);
    }

    /** As {@link #then}, for a next sign other than "=". */
    abstract Optional<RelationSign> followedBy(RelationSign next);

    abstract Set<RelationSign> weaker();

    abstract ClaimVerdict test(Comparison comparison);

    @Override
    public final boolean equals(Object other) {
        return other instanceof Relation relation && sign == relation.sign;
    }

    @Override
    public final int hashCode() {
        return sign.token().hashCode();
    }

    @Override
    public final String toString() {
        return sign.token();
    }
}
