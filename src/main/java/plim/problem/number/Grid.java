package plim.problem.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import plim.language.Expr;
import plim.language.Matrix;
import plim.language.Operator;
import plim.language.Origin;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.Structure;
import plim.language.Value;
import plim.language.Values;
import plim.problem.part.Workings;

/**
 * The size of an answer, and the names of its entries.
 *
 * @param labels a vector's names, or those of the rows and columns of a fit's covariance matrix, or none
 */
record Grid(int rows, int columns, List<String> labels) {
    static Grid of(Origin key, Workings workings) {
        Matrix matrix = Values.matrix(key.value());
        List<String> labels = key.value() instanceof RecordValue named
                ? named.fieldNames()
                : key.expr()
                        .flatMap(expr -> coefficients(expr, key, Optional.of(workings)))
                        .orElse(List.of());
        return new Grid(matrix.rows(), matrix.columns(), labels.size() == matrix.rows() ? labels : List.of());
    }

    /** The coefficients' names, if {@code expr} is a fit's {@code vcov}, perhaps under another name or times a number. */
    private static Optional<List<String>> coefficients(Expr expr, Origin within, Optional<Workings> workings) {
        Expr bare = expr.unbracketed();
        if (bare instanceof Expr.Name name) {
            return input(name, within)
                    .flatMap(input -> input.expr().flatMap(inner -> coefficients(inner, input, Optional.empty())));
        }
        if (bare instanceof Expr.Binary product && product.operator() == Operator.MULTIPLY) {
            return isNumber(product.left(), within)
                    ? coefficients(product.right(), within, workings)
                    : isNumber(product.right(), within)
                            ? coefficients(product.left(), within, workings)
                            : Optional.empty();
        }
        if (!(bare instanceof Expr.Field field && field.name().equals("vcov"))) {
            return Optional.empty();
        }
        Optional<Value> fit = field.target() instanceof Expr.Name name
                ? input(name, within).map(Origin::value)
                : workings.map(part -> part.at(field.target(), value -> value));
        return fit.flatMap(value -> value instanceof Structure fields ? fields.field("coef") : Optional.empty())
                .map(coef -> coef instanceof RecordValue named ? named.fieldNames() : List.of());
    }

    private static boolean isNumber(Expr expr, Origin within) {
        return expr instanceof Expr.Literal
                || (expr instanceof Expr.Name name
                        && input(name, within)
                                .filter(input -> input.value() instanceof Scalar)
                                .isPresent());
    }

    private static Optional<Origin> input(Expr.Name name, Origin within) {
        return Optional.ofNullable(within.inputs().get(name.name()));
    }

    int size() {
        return rows * columns;
    }

    boolean isVector() {
        return rows == 1 || columns == 1;
    }

    /** Entries, counted row by row from 0, as a student knows them: "educ, exper" or "(1, 2), (2, 2)". */
    String names(List<Integer> entries) {
        return entries.stream()
                .map(at -> columns == 1 ? name(at) : "(" + name(at / columns) + ", " + name(at % columns) + ")")
                .collect(Collectors.joining(", "));
    }

    private String name(int position) {
        return labels.isEmpty() ? String.valueOf(position + 1) : "`" + labels.get(position) + "`";
    }
}
