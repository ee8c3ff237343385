package plim.derivation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import plim.derivation.instance.Instance;
import plim.derivation.term.Algebra;
import plim.derivation.term.Observations;
import plim.derivation.term.Operation;
import plim.derivation.term.Size;
import plim.derivation.term.Statistics;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/** Two terms on their way to a verdict, with the checker that draws their instances and the words for the outcome. */
record Comparison(Checker checker, Reasons reasons, Term left, Term right) {

    Comparison with(Term otherLeft, Term otherRight) {
        return new Comparison(checker, reasons, otherLeft, otherRight);
    }

    boolean sizesFit() {
        return EqualityTest.areComparable(left, right);
    }

    /** With I, 0 and order terms given the shape of the other side. The sizes must fit. */
    Comparison fitted() {
        Term first = left.shape().fits(right.shape()) ? Algebra.fitted(left, right.shape()) : left;
        return with(first, Algebra.fitted(right, first.shape()));
    }

    boolean hasOrder() {
        return left.hasOrder() || right.hasOrder();
    }

    boolean hasLaw() {
        return left.hasLaw() || right.hasLaw();
    }

    List<Term> parts() {
        return Stream.concat(left.parts().stream(), right.parts().stream())
                .distinct()
                .toList();
    }

    /** The declared small quantities on either side. */
    List<Term> smallQuantities() {
        return Stream.of(left, right)
                .flatMap(side -> side.placeholders(Symbol.class).stream())
                .distinct()
                .toList();
    }

    /** The size that grows in a limit, if either side depends on it. */
    Optional<Size> growing() {
        return checker.model()
                .observations()
                .filter(count -> left.variesWith(count.bits()) || right.variesWith(count.bits()));
    }

    Instance instance(int number) {
        return checker.instance(number).suitedTo(left, right);
    }

    /** In a limit, a moment such as Cov(y_t, y_{t-1}) on the right is that of a stationary series, and has no t or T. */
    Comparison withStationaryLimit() {
        Map<Term, Term> settled = new HashMap<>();
        for (Term part : right.parts()) {
            if (part.operation() instanceof Operation.Expectation
                    && !part.isRandom()
                    && (part.varies() & Varies.INDICES) == Varies.FIRST_INDEX) {
                settled.put(
                        part,
                        Statistics.probabilityLimit(
                                Observations.at(part, Varies.FIRST_INDEX, Algebra.ONE), part.observations()));
            }
        }
        return settled.isEmpty() ? this : with(left, right.replacing(settled));
    }
}
