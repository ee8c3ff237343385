package plim.language;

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
        int strideA = a.length == 1 ? 0 : 1;
        int strideB = b.length == 1 ? 0 : 1;
        double[] result = new double[size];
        // The two commonest operators get loops of their own, which the compiler can unroll.
        if (operator == Operator.ADD) {
            for (int i = 0; i < size; i++) {
                result[i] = a[i * strideA] + b[i * strideB];
            }
        } else if (operator == Operator.MULTIPLY) {
            for (int i = 0; i < size; i++) {
                result[i] = a[i * strideA] * b[i * strideB];
            }
        } else {
            for (int i = 0; i < size; i++) {
                result[i] = apply(operator, a[i * strideA], b[i * strideB]);
            }
        }
        return result;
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
