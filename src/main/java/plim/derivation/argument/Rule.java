package plim.derivation.argument;

/** The rules of the subject. A step's size is the number of different ones that it needs; routine algebra is free. */
public enum Rule {
    DIFFERENTIATION("differentiation"),
    INTEGRATION("integration"),
    /** Also the variance of a linear form, a trace inside a mean, and iterated expectations. */
    LINEARITY("the rules for the mean or variance of a linear form"),
    ASSUMED_MOMENT("an assumed moment"),
    AVERAGING("writing sums as averages"),
    /** Also the delta method. */
    SLUTSKY("Slutsky's theorem or the delta method"),
    LIMIT_THEOREM("the law of large numbers or the central limit theorem"),
    /** Also idempotence and cycling a trace. */
    CANCELLATION("cancelling matrices");

    private final String words;

    Rule(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
