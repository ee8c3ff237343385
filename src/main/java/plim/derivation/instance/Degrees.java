package plim.derivation.instance;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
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
        return of(term, part -> part.variesWith(bit));
    }

    /** Whether a few points cannot give the mean of a term over this normal noise. */
    public static boolean needsIntegral(Term term, Symbol noise) {
        return of(term, noise.bit()) > NoisePoints.NORMAL_DEGREE;
    }

    /** The degree in the samples of a {@link Term#samples} mask together. */
    static double inSamples(Term term, long mask) {
        return of(term, part -> (part.samples() & mask) != 0);
    }

    private static double of(Term term, Predicate<Term> varies) {
        Degrees found = new Degrees();
        for (Term part : term.parts(varies)) {
            found.degrees.put(part, found.compute(part));
        }
        return found.known(term);
    }

    private double known(Term term) {
        return degrees.getOrDefault(term, 0.0);
    }

    private double compute(Term term) {
        Operation operation = term.operation();
        if (operation instanceof Symbol || term.arguments().isEmpty()) {
            return operation instanceof Symbol symbol && symbol.kind() == Symbol.Kind.BERNOULLI ? NONE : 1;
        }
        double first = known(term.argument(0));
        double others =
                term.arguments().stream().skip(1).mapToDouble(this::known).sum();
        if (!(operation instanceof Basic basic)) {
            boolean bends = operation instanceof Operation.Apply
                    || operation instanceof Operation.Order
                    || operation instanceof Operation.PastMean;
            return bends || others > 0 ? NONE : first;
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
            case ELEMENT -> others > 0 ? NONE : first;
            case INVERSE, CHOLESKY, DETERMINANT, FLOOR, TOEPLITZ -> NONE;
        };
    }
}
