package plim.derivation.term;

import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Operation.Observe;
import plim.derivation.term.Operation.Total;

/** The rules for terms with one value for each observation, such as x_i, and for sums over them. */
public final class Observations {
    private Observations() {}

    /** Row i of a matrix, as a column; entry i of a vector. */
    public static Term row(Term matrix) {
        if (matrix.shape().rows().isOne() || matrix.isIndexed()) {
            throw new Misfit("{0} has no rows to serve as observations.");
        }
        return new Term(new Observe(Varies.FIRST_INDEX), Shape.of(matrix.shape().columns(), Size.ONE), matrix);
    }

    /** x_j, from x_i. */
    public static Term atSecondIndex(Term term) {
        return new Term(new Observe(Varies.SECOND_INDEX), term.shape(), term);
    }

    public static Term sum(Term term, long index, Size count) {
        return new Term(new Total(Total.Kind.SUM, index, count), term.shape(), term);
    }

    /** The matrix whose row i is an indexed column or number. */
    static Term stack(Term term) {
        return stack(term, term.observations());
    }

    /** The matrix of so many rows, each of them this column or number. */
    public static Term stack(Term term, Size count) {
        return new Term(
                new Total(Total.Kind.STACK, Varies.FIRST_INDEX, count),
                Shape.of(count, term.shape().rows()),
                term);
    }

    static Term diagonal(Term term) {
        Size count = term.observations();
        return new Term(new Total(Total.Kind.DIAGONAL, Varies.FIRST_INDEX, count), Shape.of(count, count), term);
    }

    /** The number t of the current observation. */
    public static Term position(Size count) {
        return new Term(new Operation.Position(count), Shape.NUMBER);
    }

    /** An indexed term at the observation with this number, as x_{t-1} is of x_t. */
    public static Term at(Term term, long index, Term position) {
        return new Term(new Operation.AtObservation(index), term.shape(), term, position);
    }

    /** Whether an indexed term involves only its own observation, as x_i e_i does and x_i - xbar does not. */
    public static boolean isRowByRow(Term term) {
        if (Long.bitCount(term.varies() & Varies.INDICES) != 1) {
            return false;
        }
        Size count = term.observations();
        return Statistics.canGrow(term, count)
                && term.parts(part -> part.variesWith(Varies.SAMPLE | count.bits())).stream()
                        .allMatch(part -> !mixesRows(part, count)
                                && (part.isIndexed() || part.shape().rows().equals(count)));
    }

    private static boolean mixesRows(Term part, Size count) {
        Operation operation = part.operation();
        return operation instanceof Operation.Count
                || (operation instanceof Total total && total.kind() == Total.Kind.SUM)
                || (operation == Basic.MULTIPLY
                        && part.argument(1).shape().rows().equals(count)
                        && !(part.argument(0).unnamed().operation() instanceof Total));
    }
}
