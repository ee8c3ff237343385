package plim.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a value as the kind that a function needs, or says why it is not one. */
public final class Values {
    private Values() {}

    public static double number(Value value) {
        if (value instanceof Scalar scalar) {
            return scalar.value();
        }
        double[] entries = asVector(value);
        if (entries == null || entries.length != 1) {
            throw expected("a number", value);
        }
        return entries[0];
    }

    public static int integer(Value value) {
        double number = number(value);
        if (number != Math.rint(number)) {
            throw new ScriptException("Expected a whole number, but this is " + Numerals.significant(number, 12) + ".");
        }
        if (Math.abs(number) > Integer.MAX_VALUE) {
            throw new ScriptException(
                    Numerals.exact(number) + " is too large: the limit is " + Integer.MAX_VALUE + ".");
        }
        return (int) number;
    }

    public static boolean truth(Value value) {
        double number = number(value);
        if (Double.isNaN(number)) {
            throw new ScriptException("Expected true or false, but the value is missing.");
        }
        return number != 0;
    }

    public static String text(Value value) {
        if (value instanceof Text text) {
            return text.value();
        }
        throw expected("a text in quotes", value);
    }

    /** The entries of a column, a list or record of numbers, a matrix of one row or column, or one number. */
    public static double[] vector(Value value) {
        double[] entries = value instanceof Matrix row && row.rows() == 1 ? row.entries() : asVector(value);
        if (entries == null) {
            throw expected("a column or a list of numbers", value);
        }
        return entries;
    }

    /** A matrix, a list of its rows, or a vector standing upright. */
    public static Matrix matrix(Value value) {
        Matrix matrix = asMatrix(value);
        if (matrix == null) {
            throw expected("a matrix", value);
        }
        return matrix;
    }

    public static boolean isNumeric(Value value) {
        return asMatrix(value) != null;
    }

    public static ScriptException expected(String kind, Value found) {
        return new ScriptException("Expected " + kind + ", but this is " + found.description() + ".");
    }

    static double @Nullable [] asVector(Value value) {
        if (value instanceof Column column) {
            return column.values();
        } else if (value instanceof Scalar scalar) {
            return new double[] {scalar.value()};
        } else if (value instanceof Matrix matrix) {
            return matrix.columns() == 1 ? matrix.entries() : null;
        } else if (value instanceof ListValue list) {
            return numbers(list.items());
        } else if (value instanceof RecordValue entries) {
            return numbers(entries.fields().values());
        }
        return null;
    }

    static @Nullable Matrix asMatrix(Value value) {
        if (value instanceof Matrix matrix) {
            return matrix;
        }
        double[] vector = asVector(value);
        if (vector != null) {
            return new Matrix(vector.length, 1, vector);
        }
        return value instanceof ListValue list ? fromRows(list.items()) : null;
    }

    private static double @Nullable [] numbers(Collection<Value> items) {
        double[] numbers = new double[items.size()];
        int count = 0;
        for (Value item : items) {
            if (!(item instanceof Scalar scalar)) {
                return null;
            }
            numbers[count++] = scalar.value();
        }
        return numbers;
    }

    private static @Nullable Matrix fromRows(List<Value> items) {
        List<double[]> rows = new ArrayList<>();
        for (Value item : items) {
            double[] row = item instanceof ListValue list ? numbers(list.items()) : null;
            if (row == null) {
                return null;
            }
            if (!rows.isEmpty() && row.length != rows.get(0).length) {
                throw new ScriptException(
                        "The rows of this matrix differ in length: " + rows.get(0).length + " and " + row.length + ".");
            }
            rows.add(row);
        }
        return new Matrix(
                rows.size(),
                rows.get(0).length,
                rows.stream().flatMapToDouble(Arrays::stream).toArray());
    }
}
