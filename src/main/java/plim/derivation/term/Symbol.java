package plim.derivation.term;

/**
 * Something that is drawn at random for each instance.
 *
 * @param id distinct within the declarations; it seeds the draw
 * @param bit the symbol's own {@link Varies} bit, or zero if it is a fixed parameter
 */
public record Symbol(int id, Kind kind, Shape shape, long bit) implements Operation {
    /** The set that a draw comes from. */
    public enum Kind {
        REAL,
        POSITIVE,
        /** Between zero and one. */
        FRACTION,
        SYMMETRIC,
        POSITIVE_DEFINITE,
        /** Mean zero and variance I, and nothing else known. */
        NOISE,
        /** Independent standard normal entries. */
        NORMAL,
        /** Independent entries of zero or one. The term's argument is the probability of one. */
        BERNOULLI,
        /** Rows drawn independently from a population. */
        SAMPLE
    }
}
