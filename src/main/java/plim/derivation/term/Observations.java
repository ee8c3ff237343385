package plim.derivation.term;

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
}
