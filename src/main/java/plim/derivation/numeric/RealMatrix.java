package plim.derivation.numeric;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A small immutable matrix of {@link Real}s, indexed from zero. A number is a 1 by 1 matrix. */
public final class RealMatrix {
    private final int rows;
    private final int columns;
    private final Real[] entries;

    /** Gives the entries of a new matrix. It is asked row by row. */
    @FunctionalInterface
    public interface Entries {
        Real at(int row, int column);
    }

    private RealMatrix(int rows, int columns, Real[] entries) {
        this.rows = rows;
        this.columns = columns;
        this.entries = entries;
    }

    public static RealMatrix of(Real number) {
        return new RealMatrix(1, 1, new Real[] {number});
    }

    public static RealMatrix of(int rows, int columns, Entries source) {
        Real[] entries = new Real[rows * columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                entries[row * columns + column] = source.at(row, column);
            }
        }
        return new RealMatrix(rows, columns, entries);
    }

    /** A multiple of the identity, or zeros of any size. */
    public static RealMatrix diagonal(int rows, int columns, Real value) {
        return of(rows, columns, (row, column) -> row == column ? value : Real.ZERO);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public int count() {
        return entries.length;
    }

    public Real get(int row, int column) {
        return entries[row * columns + column];
    }

    /** The value of a 1 by 1 matrix. */
    public Real number() {
        return entries[0];
    }

    public RealMatrix map(UnaryOperator<Real> function) {
        Real[] result = new Real[entries.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = function.apply(entries[i]);
        }
        return new RealMatrix(rows, columns, result);
    }

    /** Combines two matrices of one size, entry by entry. */
    public RealMatrix zip(RealMatrix other, BinaryOperator<Real> function) {
        Real[] result = new Real[entries.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = function.apply(entries[i], other.entries[i]);
        }
        return new RealMatrix(rows, columns, result);
    }

    public RealMatrix plus(RealMatrix other) {
        return zip(other, Real::plus);
    }

    public RealMatrix minus(RealMatrix other) {
        return zip(other, Real::minus);
    }

    public RealMatrix times(Real factor) {
        return map(factor::times);
    }

    public RealMatrix times(RealMatrix other) {
        int width = other.columns;
        Real[] result = new Real[rows * width];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < width; column++) {
                result[row * width + column] = Real.dot(entries, row * columns, other.entries, column, width, columns);
            }
        }
        return new RealMatrix(rows, width, result);
    }

    public RealMatrix transposed() {
        return rows == 1 || columns == 1
                ? new RealMatrix(columns, rows, entries)
                : of(columns, rows, (row, column) -> get(column, row));
    }

    public RealMatrix kronecker(RealMatrix other) {
        return of(
                rows * other.rows,
                columns * other.columns,
                (row, column) -> get(row / other.rows, column / other.columns)
                        .times(other.get(row % other.rows, column % other.columns)));
    }

    /** This matrix with another to its right. */
    public RealMatrix beside(RealMatrix other) {
        return of(
                rows,
                columns + other.columns,
                (row, column) -> column < columns ? get(row, column) : other.get(row, column - columns));
    }

    public Real trace() {
        Real sum = Real.ZERO;
        for (int i = 0; i < rows; i++) {
            sum = sum.plus(get(i, i));
        }
        return sum;
    }

    /** The largest absolute entry. */
    public double magnitude() {
        double largest = 0;
        for (Real entry : entries) {
            largest = Math.max(largest, entry.magnitude());
        }
        return largest;
    }

    /** The largest error bound. */
    public double error() {
        double largest = 0;
        for (Real entry : entries) {
            largest = Math.max(largest, entry.error());
        }
        return largest;
    }

    public RealMatrix widened(double extra) {
        return map(entry -> entry.widened(extra));
    }

    public boolean mayBeZero() {
        for (Real entry : entries) {
            if (!entry.mayBeZero()) {
                return false;
            }
        }
        return true;
    }

    public boolean mayEqual(RealMatrix other) {
        return rows == other.rows && columns == other.columns && minus(other).mayBeZero();
    }

    Real[][] toRows() {
        Real[][] copy = new Real[rows][columns];
        for (int row = 0; row < rows; row++) {
            System.arraycopy(entries, row * columns, copy[row], 0, columns);
        }
        return copy;
    }

    /** The same entries, row by row, in another shape. */
    public RealMatrix reshaped(int newRows, int newColumns) {
        return new RealMatrix(newRows, newColumns, entries);
    }

    /** Some consecutive entries of a column. */
    public RealMatrix slice(int from, int count) {
        return new RealMatrix(count, 1, Arrays.copyOfRange(entries, from, from + count));
    }

    /** The largest difference from another matrix that rounding does not explain. */
    public double distance(RealMatrix other) {
        return minus(other).map(gap -> gap.mayBeZero() ? Real.ZERO : gap).magnitude();
    }

    /** The column with a one at this position. */
    public static RealMatrix unit(int rows, int position) {
        return of(rows, 1, (row, only) -> row == position ? Real.ONE : Real.ZERO);
    }
}
