package plim.derivation.argument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plim.derivation.Checker;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Algebra;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/** Compares the values of terms at two instances, or at more if a coin could make them agree by chance. */
final class Glances {
    private static final int INSTANCES = 2;
    private static final int WITH_COINS = 8;

    private final Checker checker;
    private final boolean hasCoins;
    private final Map<Term, List<RealMatrix>> values = new HashMap<>();

    Glances(Checker checker, List<Symbol> noises) {
        this.checker = checker;
        this.hasCoins = noises.stream().anyMatch(noise -> noise.kind() == Symbol.Kind.BERNOULLI);
    }

    private List<RealMatrix> of(Term term) {
        return values.computeIfAbsent(
                term, key -> checker.glance(key, hasCoins && key.isRandom() ? WITH_COINS : INSTANCES));
    }

    boolean hasValue(Term term) {
        return !of(term).isEmpty();
    }

    boolean isZero(Term term) {
        return hasValue(term) && of(term).stream().allMatch(RealMatrix::mayBeZero);
    }

    boolean same(Expression a, Expression b) {
        return same(a.term(), b.term());
    }

    boolean same(Term a, Term b) {
        if (a.equals(b)) {
            return true;
        } else if (!Algebra.canAdd(a.shape(), b.shape())) {
            return false;
        }
        Term left = a.shape().fits(b.shape()) ? Algebra.fitted(a, b.shape()) : a;
        Term right = Algebra.fitted(b, left.shape());
        if (!hasValue(left) || !hasValue(right)) {
            return false;
        } else if (of(left).size() != of(right).size() || left.averagesSamples() || right.averagesSamples()) {
            return checker.looksEqual(left, right);
        }
        for (int at = 0; at < of(left).size(); at++) {
            RealMatrix x = of(left).get(at);
            RealMatrix y = of(right).get(at);
            if (x.count() != y.count() || !x.mayEqual(y)) {
                return false;
            }
        }
        return true;
    }

    /** The same value, or the same but for a sign or a transpose. */
    boolean alike(Term a, Term b) {
        return same(a, b) || same(a, Algebra.negate(b)) || same(a, Algebra.transpose(b));
    }
}
