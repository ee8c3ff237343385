package plim.problem.markup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plim.functions.Figure;
import plim.language.Display;
import plim.language.Matrix;
import plim.language.Numerals;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Structure;
import plim.language.Text;
import plim.language.TextTable;
import plim.language.Value;
import plim.language.Values;

/**
 * A value as it appears in prose.
 *
 * @param text how it is written in a sentence
 * @param tex how it is written in mathematics
 * @param html a table or plot that takes the place of both, or empty
 */
public record Insert(String text, String tex, String html) {
    private static final int MAX_ENTRIES = 2_500;

    /** A number that is exact in so many digits was given, not computed, and is shown whole. */
    private static final int GIVEN_DIGITS = 6;

    public static Insert of(Value value) {
        if (value instanceof Scalar scalar) {
            if (!Double.isFinite(scalar.value())) {
                throw new ScriptException("The value to insert is missing or infinite.");
            }
            return new Insert(number(scalar.value()), tex(number(scalar.value())), "");
        } else if (value instanceof Figure figure) {
            return block("<figure class=\"plot\">" + figure.svg() + "</figure>");
        } else if (value instanceof Structure structure) {
            return block(Html.table(structure.table().orElseGet(() -> fields(structure))));
        } else if (value.cells() > MAX_ENTRIES) {
            throw new ScriptException("This is too large to insert: the limit is " + MAX_ENTRIES + " numbers.");
        } else if (Values.isNumeric(value)) {
            return numbers(Values.matrix(value), value instanceof Matrix);
        }
        String text = Display.text(value);
        return new Insert(text, text, "");
    }

    /** Four significant digits, or all of a short number. */
    public static String number(double value) {
        String whole = Numerals.significant(value, 12);
        return whole.equals(Numerals.significant(value, GIVEN_DIGITS)) ? whole : Numerals.significant(value, 4);
    }

    /** A number's text as TeX: {@code 2e-7} becomes a power of ten. */
    public static String tex(String number) {
        int exponent = number.indexOf('e');
        return exponent < 0
                ? number
                : number.substring(0, exponent) + " \\times 10^{" + number.substring(exponent + 1) + "}";
    }

    /** A matrix as TeX, with each entry as {@code writer} gives it. */
    public static String tex(Matrix matrix, DoubleFunction<String> writer) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(i -> IntStream.range(0, matrix.columns())
                        .mapToObj(j -> tex(writer.apply(matrix.get(i, j))))
                        .collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" \\\\ ", "\\begin{bmatrix} ", " \\end{bmatrix}"));
    }

    private static Insert block(String html) {
        return new Insert("", "", html);
    }

    private static Insert numbers(Matrix matrix, boolean upright) {
        if (upright || matrix.columns() > 1) {
            String tex = tex(matrix, Insert::number);
            return new Insert("", tex, Html.displayMath(tex));
        }
        List<String> entries =
                Arrays.stream(matrix.entries()).mapToObj(Insert::number).toList();
        return new Insert(
                String.join(", ", entries), entries.stream().map(Insert::tex).collect(Collectors.joining(",\\ ")), "");
    }

    private static TextTable fields(Structure structure) {
        List<List<String>> rows = new ArrayList<>();
        for (String name : structure.fieldNames()) {
            Value field = structure.fieldOrMissing(name);
            if (field instanceof Scalar scalar) {
                rows.add(List.of(name, number(scalar.value())));
            } else if (field instanceof Text text) {
                rows.add(List.of(name, text.value()));
            }
        }
        if (rows.isEmpty()) {
            throw new ScriptException(
                    "This is " + structure.description() + " with no numbers to show. Insert one of its fields.");
        }
        return new TextTable("", List.of(), rows, List.of());
    }
}
