package plim.derivation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plim.derivation.instance.Instance;
import plim.derivation.term.Algebra;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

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
}
