package plim.language;

/** Numbers that work element by element. NaN marks a missing value. */
public record Column(double[] values) implements Value {
    public int size() {
        return values.length;
    }

    @Override
    public String description() {
        return "a column of " + values.length + " rows";
    }

    @Override
    public long cells() {
        return values.length;
    }
}
