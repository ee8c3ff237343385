package plim.language;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Numbers that work algebraically, stored row by row. */
public record Matrix(int rows, int columns, double[] entries) implements Value {
    /** Shares the entries of {@code matrix}. */
    public static Matrix of(DMatrixRMaj matrix) {
        int size = matrix.getNumElements();
        return new Matrix(
                matrix.numRows,
                matrix.numCols,
                matrix.data.length == size ? matrix.data : Arrays.copyOf(matrix.data, size));
    }

    /** The entry at a row and a column that count from 0. */
    public double get(int row, int column) {
        return entries[row * columns + column];
    }

    /** A view for EJML, to be read only. */
    public DMatrixRMaj view() {
        return DMatrixRMaj.wrap(rows, columns, entries);
    }

    /** This matrix as a value of the language, in which a 1 by 1 matrix is a number. */
    public Value simplified() {
        return entries.length == 1 ? new Scalar(entries[0]) : this;
    }

    @Override
    public String description() {
        return "a " + rows + " by " + columns + " matrix";
    }

    @Override
    public long cells() {
        return entries.length;
    }
}
