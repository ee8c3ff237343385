package plim.language;

/** A multiple of {@code I}, which takes the size that fits. */
public record ScaledIdentity(double scale) implements Value {
    public Matrix sized(int size, Budget budget) {
        budget.allocate((double) size * size);
        double[] entries = new double[size * size];
        for (int i = 0; i < size; i++) {
            entries[i * size + i] = scale;
        }
        return new Matrix(size, size, entries);
    }

    @Override
    public String description() {
        return "`I`, whose size is not known here";
    }
}
