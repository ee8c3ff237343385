package plim.derivation.term;

/** The size of a value. {@code I} and {@code 0} stay open, and are evaluated as numbers, until they meet a matrix. */
public record Shape(Size rows, Size columns, Fit fit) {
    public static final Shape NUMBER = of(Size.ONE, Size.ONE);
    public static final Shape IDENTITY = new Shape(Size.ONE, Size.ONE, Fit.ANY_SQUARE);
    public static final Shape ZERO = new Shape(Size.ONE, Size.ONE, Fit.ANY);

    /** The other sizes that a value can take. */
    public enum Fit {
        NONE,
        ANY_SQUARE,
        ANY
    }

    public static Shape of(Size rows, Size columns) {
        return new Shape(rows, columns, Fit.NONE);
    }

    public boolean isOpen() {
        return fit != Fit.NONE;
    }

    /** Whether the value is 1 by 1, or open. */
    public boolean isNumber() {
        return rows.isOne() && columns.isOne();
    }

    public boolean isSquare() {
        return rows.equals(columns);
    }

    public boolean isColumn() {
        return columns.isOne();
    }

    public Shape transposed() {
        return new Shape(columns, rows, fit);
    }

    /** Whether a value of this shape can stand where the other is needed. */
    public boolean fits(Shape target) {
        return equals(target)
                || fit == Fit.ANY
                || (fit == Fit.ANY_SQUARE && target.isSquare() && target.fit != Fit.ANY);
    }

    public long bits() {
        return rows.bits() | columns.bits();
    }

    /** Completes "X is ...". */
    @Override
    public String toString() {
        if (fit == Fit.ANY_SQUARE) {
            return "square";
        }
        return isNumber() ? "a number" : rows.bracketed() + " by " + columns.bracketed();
    }
}
