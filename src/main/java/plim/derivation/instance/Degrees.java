package plim.derivation.instance;

import java.util.HashMap;
import java.util.Map;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/** Bounds the degree of a term as a polynomial in one noise. It is infinite if the term may be no polynomial. */
public final class Degrees {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Map<Term, Double> degrees = new HashMap<>();

    private Degrees() {}

    /** With several bits, the degree in those noises together. */
    public static double of(Term term, long bit) {
        Degrees found = new Degrees();
        for (Term part : term.parts(inner -> inner.variesWith(bit))) {
            found.degrees.put(part, found.compute(part));
        }
        return found.known(term);
    }

    private double known(Term term) {
        return degrees.getOrDefault(term, 0.0);
    }

    private double compute(Term term) {
        Operation operation = term.operation();
        if (operation instanceof Symbol) {
            return term.arguments().isEmpty() ? 1 : NONE;
        }
        double first = known(term.argument(0));
        double others =
                term.arguments().stream().skip(1).mapToDouble(this::known).sum();
        if (!(operation instanceof Basic basic)) {
            return operation instanceof Operation.Apply || others > 0 ? NONE : first;
        }
        return switch (basic) {
            case NAME, OBSERVED, TRANSPOSE, TRACE, WIDEN, DIAGONAL_OF, ADD, SUBTRACT, BESIDE -> Math.max(first, others);
            case SCALE, MULTIPLY, KRONECKER -> first + others;
            case POWER ->
                term.argument(1).operation() instanceof Operation.Constant exponent
                                && exponent.value().isInteger()
                                && exponent.value().high() > 0
                        ? first * exponent.value().high()
                        : NONE;
            case INVERSE, CHOLESKY, DETERMINANT, FLOOR -> NONE;
        };
    }
}
