package plim.solver;

/** A named column of numbers, in which NaN is a missing value. */
public final class Variable {
    private final String name;
    private final double[] values;

    public Variable(String name, double... values) {
        this.name = name;
        this.values = values;
    }

    public String name() {
        return name;
    }

    public double[] values() {
        return values;
    }

    public int length() {
        return values.length;
    }

    /** The same name for other values: fewer rows, or a transformation. */
    public Variable with(double[] others) {
        return new Variable(name, others);
    }
}
