package plim.problem.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import plim.language.Expr;
import plim.language.Interpreter;
import plim.language.Matrix;
import plim.language.Operator;
import plim.language.Printer;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.Slip;
import plim.language.Value;
import plim.language.ValueScope;
import plim.language.Values;

/** The slips in a key's own arithmetic, which has no function to declare them beside. */
record OperatorSlips(Interpreter interpreter, ValueScope scope) {
    private static final Set<String> TAILS = Set.of("pnorm", "pt");

    List<Slip> of(Expr node) {
        if (isNumber(node, 1.96)) {
            return List.of(
                    new Slip(
                            "That uses 1.645, the critical value for one tail or a 90% interval.",
                            () -> new Scalar(1.645)),
                    new Slip("That uses 2 as the critical value, not 1.96.", () -> new Scalar(2)));
        }
        if (node instanceof Expr.Index index && index.indices().stream().allMatch(Expr.Literal.class::isInstance)) {
            return otherEntries(index);
        }
        if (!(node instanceof Expr.Binary binary)) {
            return List.of();
        }
        return switch (binary.operator()) {
            case MULTIPLY -> ofProduct(binary.left(), binary.right());
            case DIVIDE -> ofQuotient(binary);
            case SUBTRACT -> ofDifference(binary.left(), binary.right());
            case POWER -> ofPower(binary.left(), binary.right());
            default -> List.of();
        };
    }

    private List<Slip> ofProduct(Expr left, Expr right) {
        if (isNumber(left, 2)) {
            return List.of(just(
                    right,
                    hasTail(right) ? "That uses one tail, where two are needed." : "That leaves out a factor of 2."));
        }
        if (left instanceof Expr.Binary first
                && first.left() instanceof Expr.Transpose
                && Printer.print(first.right()).matches("inv\\(.*|.*\\^-1")) {
            return List.of(new Slip(
                    "That is the F form: the chi-squared statistic divided by the number of restrictions.",
                    () -> new Scalar(number(new Expr.Binary(Operator.MULTIPLY, left, right, right.span()))
                            / Values.vector(value(right)).length)));
        }
        if (isSampleSize(left) || isSampleSize(right)) {
            return List.of(
                    just(isSampleSize(left) ? right : left, "That does not multiply by the number of observations."));
        }
        return List.of();
    }

    private List<Slip> ofQuotient(Expr.Binary quotient) {
        Expr top = quotient.left();
        Expr bottom = quotient.right().unbracketed();
        if (isSampleSize(bottom)) {
            List<Slip> slips = new ArrayList<>(List.of(
                    just(top, "That does not divide by the number of observations."),
                    new Slip(
                            "That divides by n − 1, where n is needed.",
                            () -> divided(quotient, top, new Expr.Literal(number(bottom) - 1, bottom.span())))));
            if (top instanceof Expr.Field squares && squares.name().equals("ssr")) {
                slips.add(new Slip(
                        "That divides by the degrees of freedom n − k, as a printed s does, where n is needed.",
                        () -> divided(quotient, top, new Expr.Field(squares.target(), "df", bottom.span()))));
            }
            return slips;
        }
        if (bottom instanceof Expr.Call root
                && root.function().equals("sqrt")
                && root.children().stream().allMatch(this::isSampleSize)) {
            return List.of(just(top, "That does not divide by the square root of the number of observations."));
        }
        if (top.unbracketed() instanceof Expr.Binary gap
                && gap.operator() == Operator.SUBTRACT
                && Printer.print(bottom).matches("(.*[._])?se([._\\[].*)?")) {
            return List.of(new Slip(
                    "That tests against zero, as a printed t statistic does, not against the value in the hypothesis.",
                    () -> divided(quotient, gap.left(), bottom)));
        }
        return List.of();
    }

    private List<Slip> ofDifference(Expr left, Expr right) {
        if (!isSampleSize(left) || !(right instanceof Expr.Literal lost)) {
            return List.of();
        }
        List<Slip> slips = new ArrayList<>();
        slips.add(just(left, "That uses the number of observations, where the degrees of freedom are needed."));
        if (lost.value() > 1) {
            slips.add(new Slip(
                    "That has one degree of freedom too many. The intercept costs one too.",
                    () -> new Scalar(number(left) - lost.value() + 1)));
        }
        return slips;
    }

    private List<Slip> ofPower(Expr base, Expr exponent) {
        if (isNumber(exponent, 2)) {
            return List.of(just(base, "That leaves out a square."));
        }
        if (exponent.unbracketed() instanceof Expr.Negate minus
                && isNumber(minus.operand(), 1)
                && value(base) instanceof Matrix matrix) {
            return List.of(new Slip(
                    "That inverts a matrix entry by entry, as `A^-1` does in R and `A**-1` in NumPy.",
                    () -> new Matrix(
                            matrix.rows(),
                            matrix.columns(),
                            Arrays.stream(matrix.entries()).map(x -> 1 / x).toArray())));
        }
        return List.of();
    }

    private List<Slip> otherEntries(Expr.Index index) {
        Value target = value(index.target());
        int first = (int) number(index.indices().get(0)) - 1;
        if (target instanceof RecordValue named && index.indices().size() == 1) {
            return named.slips(named.fieldNames().get(first));
        }
        if (!(target instanceof Matrix matrix) || index.indices().size() != 2) {
            return List.of();
        }
        int second = (int) number(index.indices().get(1)) - 1;
        if (first != second) {
            return List.of(new Slip(
                    "That swaps the row and the column of an entry.", () -> new Scalar(matrix.get(second, first))));
        }
        return List.of(
                new Slip(
                        "That takes the diagonal entry before the right one.",
                        () -> new Scalar(matrix.get(first - 1, first - 1))),
                new Slip(
                        "That takes the diagonal entry after the right one.",
                        () -> new Scalar(matrix.get(first + 1, first + 1))));
    }

    private boolean isSampleSize(Expr expr) {
        return (expr instanceof Expr.Name name && name.name().equals("n"))
                || (expr instanceof Expr.Field field && field.name().equals("n"));
    }

    private static boolean hasTail(Expr expr) {
        return (expr instanceof Expr.Call call && TAILS.contains(call.function()))
                || expr.children().stream().anyMatch(OperatorSlips::hasTail);
    }

    private static boolean isNumber(Expr expr, double number) {
        return expr instanceof Expr.Literal literal && literal.value() == number;
    }

    private Slip just(Expr part, String cause) {
        return new Slip(cause, () -> value(part));
    }

    private Value divided(Expr.Binary quotient, Expr top, Expr bottom) {
        return value(new Expr.Binary(quotient.operator(), top, bottom, quotient.span()));
    }

    private double number(Expr expr) {
        return Values.number(value(expr));
    }

    private Value value(Expr expr) {
        return interpreter.evaluate(expr, scope);
    }
}
