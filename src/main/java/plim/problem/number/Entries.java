package plim.problem.number;

import java.util.List;
import plim.language.Column;
import plim.language.Matrix;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.Value;
import plim.language.Values;

/** The entries of a number, vector or matrix, row by row. */
final class Entries {
    private static final double ROUNDING_NOISE = 1e-13;

    private Entries() {}

    /** In a matrix, an entry that is only rounding noise beside its row and its column counts as an exact zero. */
    static double[] of(Value value) {
        if (value instanceof Scalar number) {
            return new double[] {number.value()};
        }
        Matrix matrix = Values.matrix(value);
        double[] rows = new double[matrix.rows()];
        double[] columns = new double[matrix.columns()];
        double[] entries = matrix.entries().clone();
        for (int at = 0; at < entries.length; at++) {
            rows[at / columns.length] = Math.max(rows[at / columns.length], Math.abs(entries[at]));
            columns[at % columns.length] = Math.max(columns[at % columns.length], Math.abs(entries[at]));
        }
        for (int at = 0; at < entries.length; at++) {
            double row = rows[at / columns.length];
            double column = columns[at % columns.length];
            double scale = rows.length == 1 || columns.length == 1 ? Math.max(row, column) : Math.min(row, column);
            if (Math.abs(entries[at]) < ROUNDING_NOISE * scale) {
                entries[at] = 0;
            }
        }
        return entries;
    }

    static double[] typed(List<TypedNumber> answer) {
        return answer.stream().mapToDouble(TypedNumber::value).toArray();
    }

    /** A value of the same kind and shape as {@code model}, so that a later part's {@code b.educ} still works. */
    static Value like(Value model, double[] entries) {
        if (model instanceof Scalar) {
            return new Scalar(entries[0]);
        }
        if (model instanceof RecordValue named) {
            return RecordValue.of(named.fieldNames(), entries);
        }
        Matrix shape = Values.matrix(model);
        return model instanceof Matrix || shape.columns() > 1
                ? new Matrix(shape.rows(), shape.columns(), entries)
                : new Column(entries);
    }
}
