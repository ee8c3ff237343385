package plim.language;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes fields, elements and rows out of values. Indices start at 1. */
final class Selection {
    private final Budget budget;

    Selection(Budget budget) {
        this.budget = budget;
    }

    static Value field(Value target, String name) {
        if (!(target instanceof Structure structure)) {
            throw new ScriptException("This is " + target.description() + ", which has no field `" + name + "`.");
        }
        return structure.field(name).orElseThrow(() -> {
            String near = Names.suggestion(name, structure.fieldNames());
            String all = structure.fieldNames().stream().limit(40).collect(Collectors.joining(", ", " It has ", "."));
            return new ScriptException("This is " + target.description() + " with no field `" + name + "`."
                    + (near.isEmpty() && !structure.fieldNames().isEmpty() ? all : near));
        });
    }

    Value index(Value target, List<Value> indices) {
        if (indices.size() == 2) {
            return block(Values.matrix(target), indices.get(0), indices.get(1));
        }
        if (indices.size() != 1) {
            throw new ScriptException("Give one index, or a row and a column.");
        }
        Value index = indices.get(0);
        if (index instanceof Text name) {
            return field(target, name.value());
        }
        if (target instanceof ListValue list) {
            List<Value> items = picked(list.items(), index);
            return index instanceof Scalar ? items.get(0) : new ListValue(items);
        }
        if (target instanceof RecordValue entries && index instanceof Scalar) {
            return picked(List.copyOf(entries.fields().values()), index).get(0);
        }
        if (target instanceof TextColumn column) {
            List<String> labels = picked(column.values(), index);
            return index instanceof Scalar ? new Text(labels.get(0)) : new TextColumn(labels);
        }
        if (target instanceof Matrix matrix && matrix.rows() > 1 && matrix.columns() > 1) {
            throw new ScriptException("This is " + matrix.description() + ". Give a row and a column: `A[1, 2]`.");
        }
        double[] entries = Values.vector(target);
        double[] chosen = Arrays.stream(positions(index, entries.length))
                .mapToDouble(i -> entries[i])
                .toArray();
        if (index instanceof Scalar) {
            return new Scalar(chosen[0]);
        }
        return target instanceof Matrix ? new Matrix(chosen.length, 1, chosen).simplified() : new Column(chosen);
    }

    private <T> List<T> picked(List<T> items, Value index) {
        return Arrays.stream(positions(index, items.size()))
                .mapToObj(items::get)
                .toList();
    }

    private Value block(Matrix matrix, Value rowIndex, Value columnIndex) {
        int[] rows = positions(rowIndex, matrix.rows());
        int[] columns = positions(columnIndex, matrix.columns());
        budget.allocate((double) rows.length * columns.length);
        double[] entries = new double[rows.length * columns.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                entries[i * columns.length + j] = matrix.get(rows[i], columns[j]);
            }
        }
        return new Matrix(rows.length, columns.length, entries).simplified();
    }

    /** Positions from 0. A 0 or 1 for every row is a condition, and a row where it is missing is left out. */
    private int[] positions(Value index, int size) {
        double[] wanted = Values.vector(index);
        budget.allocate(2.0 * wanted.length);
        boolean binary = Arrays.stream(wanted).allMatch(value -> value == 0 || value == 1 || Double.isNaN(value));
        if (binary && !(index instanceof Scalar)) {
            if (wanted.length == size) {
                return IntStream.range(0, size).filter(i -> wanted[i] == 1).toArray();
            }
            if (Arrays.stream(wanted).anyMatch(value -> value != 1)) {
                throw new ScriptException("The condition has " + wanted.length + " rows, but there are " + size + ".");
            }
        }
        int[] positions = new int[wanted.length];
        for (int i = 0; i < positions.length; i++) {
            if (wanted[i] != Math.rint(wanted[i]) || wanted[i] < 1 || wanted[i] > size) {
                throw new ScriptException("The index " + Numerals.significant(wanted[i], 12)
                        + " is not a whole number from 1 to " + size + ".");
            }
            positions[i] = (int) wanted[i] - 1;
        }
        return positions;
    }
}
