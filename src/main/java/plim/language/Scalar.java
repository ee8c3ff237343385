package plim.language;

/** A number. True is 1, false is 0, and a missing value is NaN. */
public record Scalar(double value) implements Value {
    public static Scalar of(boolean truth) {
        return new Scalar(truth ? 1 : 0);
    }

    @Override
    public String description() {
        return "a number";
    }
}
