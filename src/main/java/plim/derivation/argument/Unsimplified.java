package plim.derivation.argument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plim.derivation.argument.Expression.Kind;
import plim.derivation.term.Algebra;
import plim.derivation.term.Term;

/**
 * Tells a value that is worked out but not yet simplified from the result with padding. The first still has the shape
 * of the start, and the second only that of the result.
 */
final class Unsimplified {
    private static final int MOST_TERMS = 6;
    private static final int MOST_SUMS = 8;

    private final Outline outline;
    private final Glances glances;
    private final List<Expression> results;

    /** @param results the author's forms of the result, and the student's shortest */
    Unsimplified(Outline outline, List<Expression> results) {
        this.outline = outline;
        this.glances = outline.glances();
        this.results = results;
    }

    boolean isPaddedResult(Expression line) {
        return results.stream()
                .anyMatch(result -> outline.spellings().padded(line, result)
                        && (line.weight() >= result.weight()
                                || Outline.names(line).containsAll(Outline.names(result))));
    }

    /** Whether the line still has an inverse that the start has and the result has cancelled. */
    boolean awaitsCancelling(Expression line) {
        Expression start = outline.start().form();
        return Perturbation.ofInverses(List.of(start), glances).stream()
                .anyMatch(inverse ->
                        inverse.preserves(start, line, glances) && inverse.separates(line, results.get(0), glances));
    }

    /** Whether the line is a sum of the values that the terms of a sum in the start give, one by one. */
    boolean goesTermByTerm(Expression line) {
        Optional<Expression> sum =
                line.written().stream().filter(part -> part.is(Kind.SUM)).findFirst();
        if (sum.isEmpty()
                || sum.get().weight() < line.weight()
                || sum.get().parts().size() > MOST_TERMS
                || results.stream().anyMatch(result -> isOnly(line, result))) {
            return false;
        }
        List<Term> terms = pieces(line, sum.get()).stream()
                .filter(term -> !glances.isZero(term))
                .toList();
        Expression start = outline.start().form();
        return terms.size() > 1
                && start.within().stream()
                        .filter(part -> part.is(Kind.SUM) && part.parts().size() < MOST_TERMS)
                        .distinct()
                        .limit(MOST_SUMS)
                        .map(inner -> subtotals(start, inner))
                        .anyMatch(subtotals -> terms.stream()
                                .allMatch(
                                        term -> subtotals.stream().anyMatch(subtotal -> glances.same(subtotal, term))));
    }

    private boolean isOnly(Expression line, Expression result) {
        return Outline.length(line) <= Outline.length(result)
                && outline.spellings().literal(line, result);
    }

    /** The whole with the sum replaced by each of its terms. */
    private static List<Term> pieces(Expression whole, Expression sum) {
        return sum.parts().stream()
                .map(term -> whole.term()
                        .replacing(Map.of(
                                sum.term(),
                                Algebra.fitted(term.term(), sum.term().shape()))))
                .toList();
    }

    /** The sums of some but not all of the pieces. In a variance the cross terms are one more piece. */
    private List<Term> subtotals(Expression whole, Expression sum) {
        List<Term> pieces = new ArrayList<>(pieces(whole, sum));
        pieces.add(pieces.stream().reduce(whole.term(), Algebra::subtract));
        pieces.removeIf(piece -> glances.isZero(piece) || !glances.hasValue(piece));
        List<Term> subtotals = new ArrayList<>();
        for (Term piece : pieces) {
            List.copyOf(subtotals).forEach(subtotal -> subtotals.add(Algebra.add(subtotal, piece)));
            subtotals.add(piece);
        }
        subtotals.removeIf(subtotal -> glances.same(subtotal, whole.term()));
        return subtotals;
    }
}
