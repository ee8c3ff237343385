package plim.language;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a value as plain text for people. Long columns and large matrices are cut short. */
public final class Display {
    private static final int DIGITS = 7;
    private static final int SHOWN = 12;

    private Display() {}

    public static String text(Value value) {
        if (value instanceof Scalar scalar) {
            return number(scalar.value());
        } else if (value instanceof Text text) {
            return text.value();
        } else if (value instanceof Column column) {
            return list(column.size(), i -> number(column.values()[i]));
        } else if (value instanceof TextColumn column) {
            return list(column.size(), column.values()::get);
        } else if (value instanceof ListValue list) {
            return list(list.items().size(), i -> inline(list.items().get(i)));
        } else if (value instanceof Matrix matrix) {
            return matrix(matrix);
        } else if (value instanceof ScaledIdentity identity) {
            return identity.scale() == 1 ? "I" : number(identity.scale()) + " I";
        } else if (value instanceof Formula formula) {
            return Printer.print(formula.model());
        }
        Structure structure = (Structure) value;
        return structure.table().map(Display::table).orElseGet(() -> fields(structure));
    }

    private static String inline(Value value) {
        boolean brief = value instanceof Scalar || value instanceof Text || value instanceof Formula;
        return brief || (value instanceof ListValue && value.cells() <= SHOWN)
                ? text(value)
                : "(" + value.description() + ")";
    }

    private static String fields(Structure structure) {
        if (structure.fieldNames().isEmpty()) {
            return "(" + structure.description() + ")";
        }
        return structure.fieldNames().stream()
                .map(name -> name + ": " + inline(structure.fieldOrMissing(name)))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String number(double value) {
        return Numerals.significant(value, DIGITS);
    }

    private static String list(int size, IntFunction<String> item) {
        String end = size > SHOWN ? ", ... " + size + " in all]" : "]";
        return IntStream.range(0, Math.min(size, SHOWN)).mapToObj(item).collect(Collectors.joining(", ", "[", end));
    }

    private static String matrix(Matrix matrix) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < Math.min(matrix.rows(), SHOWN); i++) {
            List<String> row = new ArrayList<>(List.of(""));
            for (int j = 0; j < Math.min(matrix.columns(), SHOWN); j++) {
                row.add(number(matrix.get(i, j)));
            }
            rows.add(row);
        }
        boolean cut = matrix.rows() > SHOWN || matrix.columns() > SHOWN;
        return table(new TextTable("", List.of(), rows, cut ? List.of("... of " + matrix.description()) : List.of()));
    }

    private static String table(TextTable table) {
        List<List<String>> rows = new ArrayList<>(table.rows());
        if (!table.header().isEmpty()) {
            rows.add(0, table.header());
        }
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int j = 0; j < row.size(); j++) {
                widths[j] = Math.max(widths[j], row.get(j).length());
            }
        }
        List<String> lines = new ArrayList<>(table.caption().isEmpty() ? List.of() : List.of(table.caption()));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int j = 0; j < row.size(); j++) {
                String padding = " ".repeat(widths[j] - row.get(j).length());
                line.append(j == 0 ? row.get(j) + padding : "  " + padding + row.get(j));
            }
            lines.add(line.toString().stripTrailing());
        }
        lines.addAll(table.notes());
        return String.join("\n", lines);
    }
}
