package plim.language;

import java.util.List;
import java.util.stream.IntStream;

/** Decides what an operator means for its operands: columns work element by element, and matrices algebraically. */
public final class Arithmetic {
    private static final int STEPS_PER_POWER = 40;

    private final Budget budget;
    private final MatrixAlgebra algebra;

    public Arithmetic(Budget budget) {
        this.budget = budget;
        this.algebra = new MatrixAlgebra(budget);
    }

    public Value apply(Operator operator, Value left, Value right) {
        if (operator == Operator.RANGE) {
            return range(Values.integer(left), Values.integer(right));
        }
        if (left instanceof Scalar a && right instanceof Scalar b) {
            return new Scalar(Elementwise.checked(operator, a.value(), b.value()));
        }
        if (isText(left) || isText(right)) {
            return onText(operator, left, right);
        }
        if (left instanceof ScaledIdentity || right instanceof ScaledIdentity) {
            return withIdentity(operator, left, right);
        }
        Matrix a = Values.asMatrix(left);
        Matrix b = Values.asMatrix(right);
        if (a == null || b == null) {
            throw misfit(operator, left, right, "");
        }
        if (a.columns() != 1 || b.columns() != 1) {
            return onMatrices(operator, left, a, right, b);
        }
        return onVectors(operator, left, a.entries(), right, b.entries());
    }

    public Value transpose(Value value) {
        if (value instanceof Scalar || value instanceof ScaledIdentity) {
            return value;
        }
        return algebra.transpose(Values.matrix(value)).simplified();
    }

    private Value range(int from, int to) {
        budget.allocate(Math.abs((double) to - from) + 1);
        if (to < from) {
            throw new ScriptException("A range counts upwards, but this goes from " + from + " to " + to + ".");
        }
        return new Column(IntStream.rangeClosed(from, to).asDoubleStream().toArray());
    }

    private Value onVectors(Operator operator, Value left, double[] a, Value right, double[] b) {
        if (a.length != b.length && !(left instanceof Scalar) && !(right instanceof Scalar)) {
            throw misfit(operator, left, right, " Their lengths differ.");
        }
        boolean hasMatrix = left instanceof Matrix || right instanceof Matrix;
        boolean hasColumn = left instanceof Column || right instanceof Column;
        boolean hasScalar = left instanceof Scalar || right instanceof Scalar;
        if (hasMatrix && !hasColumn && !hasScalar && (operator == Operator.MULTIPLY || operator == Operator.DIVIDE)) {
            throw misfit(operator, left, right, " Is a transpose missing? `column(x)` works element by element.");
        }
        int size = Math.max(a.length, b.length);
        budget.allocate(size);
        budget.spend(operator == Operator.POWER ? (double) STEPS_PER_POWER * size : 0);
        double[] result = Elementwise.apply(operator, a, b);
        return hasMatrix && !hasColumn ? new Matrix(result.length, 1, result) : new Column(result);
    }

    private Value onMatrices(Operator operator, Value left, Matrix a, Value right, Matrix b) {
        boolean hasScalar = left instanceof Scalar || right instanceof Scalar;
        if (operator == Operator.MULTIPLY && !hasScalar) {
            if (a.columns() != b.rows()) {
                throw misfit(
                        operator,
                        left,
                        right,
                        " The left has " + a.columns() + " columns and the right has " + b.rows() + " rows.");
            }
            return algebra.multiply(a, b).simplified();
        }
        if (operator == Operator.POWER) {
            if (!(right instanceof Scalar exponent)) {
                throw misfit(operator, left, right, " An exponent must be a number.");
            }
            return algebra.power(a, exponent.value());
        }
        if (operator == Operator.DIVIDE && !(right instanceof Scalar)) {
            throw new ScriptException("Cannot divide by " + right.description() + ". Multiply by its inverse.");
        }
        boolean adding = operator == Operator.ADD || operator == Operator.SUBTRACT;
        boolean fits = hasScalar
                ? !adding || isZero(left) || isZero(right)
                : a.rows() == b.rows() && a.columns() == b.columns();
        if (!fits) {
            throw misfit(operator, left, right, " Their sizes differ.");
        }
        Matrix shape = left instanceof Scalar ? b : a;
        budget.allocate(shape.entries().length);
        return new Matrix(shape.rows(), shape.columns(), Elementwise.apply(operator, a.entries(), b.entries()));
    }

    private Value withIdentity(Operator operator, Value left, Value right) {
        Value other = left instanceof ScaledIdentity ? right : left;
        boolean adding = operator == Operator.ADD || operator == Operator.SUBTRACT;
        boolean scaling = operator == Operator.MULTIPLY
                || (left instanceof ScaledIdentity && (operator == Operator.DIVIDE || operator == Operator.POWER));
        if (other instanceof Scalar || other instanceof ScaledIdentity) {
            if (scaling || (adding && (other instanceof ScaledIdentity || isZero(other)))) {
                return new ScaledIdentity(Elementwise.checked(operator, scale(left), scale(right)));
            }
        } else if (operator == Operator.MULTIPLY) {
            return apply(operator, new Scalar(scale(left instanceof ScaledIdentity ? left : right)), other);
        } else {
            Matrix square = Values.asMatrix(other);
            if (square != null && square.rows() == square.columns()) {
                return apply(operator, sized(left, square.rows()), sized(right, square.rows()));
            }
        }
        throw misfit(operator, left, right, " `I` needs a square matrix beside it.");
    }

    private Value sized(Value value, int size) {
        return value instanceof ScaledIdentity identity ? identity.sized(size, budget) : value;
    }

    private static double scale(Value value) {
        return value instanceof ScaledIdentity identity ? identity.scale() : Values.number(value);
    }

    private Value onText(Operator operator, Value left, Value right) {
        if (!isText(left) || !isText(right) || (operator != Operator.EQUAL && operator != Operator.UNEQUAL)) {
            throw misfit(operator, left, right, " Text can only be compared with text, by `==` or `!=`.");
        }
        List<String> a = labels(left);
        List<String> b = labels(right);
        if (left instanceof Text && right instanceof Text) {
            return Scalar.of(a.equals(b) == (operator == Operator.EQUAL));
        }
        if (left instanceof TextColumn && right instanceof TextColumn && a.size() != b.size()) {
            throw misfit(operator, left, right, " Their lengths differ.");
        }
        int size = left instanceof Text ? b.size() : a.size();
        budget.allocate(size);
        double[] result = new double[size];
        for (int i = 0; i < size; i++) {
            String x = a.get(left instanceof Text ? 0 : i);
            String y = b.get(right instanceof Text ? 0 : i);
            result[i] = x.isEmpty() || y.isEmpty() ? Double.NaN : x.equals(y) == (operator == Operator.EQUAL) ? 1 : 0;
        }
        return new Column(result);
    }

    private static List<String> labels(Value value) {
        return value instanceof TextColumn column ? column.values() : List.of(Values.text(value));
    }

    private static boolean isText(Value value) {
        return value instanceof Text || value instanceof TextColumn;
    }

    private static boolean isZero(Value value) {
        return value instanceof Scalar scalar && scalar.value() == 0;
    }

    private static ScriptException misfit(Operator operator, Value left, Value right, String advice) {
        return new ScriptException("Cannot apply `" + operator.symbol() + "` to " + left.description() + " and "
                + right.description() + "." + advice);
    }
}
