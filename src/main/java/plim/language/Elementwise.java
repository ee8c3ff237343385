package plim.language;

import java.util.Arrays;

/** Operators on single numbers, and on columns row by row. A missing operand gives a missing result. */
final class Elementwise {
    private Elementwise() {}

    /** On two numbers, where a result that is not finite is a fault. */
    static double checked(Operator operator, double a, double b) {
        double result = apply(operator, a, b);
        if (Double.isFinite(result) || !Double.isFinite(a) || !Double.isFinite(b)) {
            return result;
        }
        if ((operator == Operator.DIVIDE && b == 0) || (operator == Operator.POWER && a == 0)) {
            throw new ScriptException("This divides by zero.");
        }
        throw new ScriptException(
                Double.isNaN(result) ? "A negative number has no fractional power." : "The result is too large.");
    }

    /** Either array may hold a single number, which then stands in every row. */
    static double[] apply(Operator operator, double[] a, double[] b) {
        int size = a.length == 1 ? b.length : a.length;
        double[] result = widened(a, size);
        double[] right = b.length == size ? b : widened(b, size);
        // The commonest operators get plain loops of their own, which the compiler turns into vector instructions.
        switch (operator) {
            case ADD -> add(result, 1, right);
            case SUBTRACT -> add(result, -1, right);
            case MULTIPLY -> multiply(result, right);
            default -> combine(operator, result, right);
        }
        return result;
    }

    private static double[] widened(double[] values, int size) {
        if (values.length == size) {
            return values.clone();
        }
        double[] copies = new double[size];
        Arrays.fill(copies, values[0]);
        return copies;
    }

    private static void add(double[] target, double sign, double[] terms) {
        for (int i = 0; i < target.length; i++) {
            target[i] += sign * terms[i];
        }
    }

    private static void multiply(double[] target, double[] factors) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factors[i];
        }
    }

    private static void combine(Operator operator, double[] target, double[] right) {
        for (int i = 0; i < target.length; i++) {
            target[i] = apply(operator, target[i], right[i]);
        }
    }

    private static double apply(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> b == 2 ? a * a : Double.isNaN(a) ? a : StrictMath.pow(a, b);
            case EQUAL -> truth(a == b, a, b);
            case UNEQUAL -> truth(a != b, a, b);
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case GREATER -> truth(a > b, a, b);
            case AT_LEAST -> truth(a >= b, a, b);
            case AND -> a == 0 || b == 0 ? 0 : truth(true, a, b);
            case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : truth(false, a, b);
            case RANGE -> throw new IllegalArgumentException("A range does not work element by element");
        };
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }
}
