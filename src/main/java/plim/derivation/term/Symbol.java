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
        SAMPLE,
        /** One number with a declared density. The term's arguments are that density and any parameter of it. */
        CONTINUOUS,
        /** Positive, and going to zero. */
        SMALL,
        /** The coefficients of a symmetric density with every moment. */
        KERNEL,
        /** The coefficients of a function with bounded derivatives of every order. */
        SMOOTH,
        /** The coefficients of a smooth positive density, which may have a parameter. */
        DENSITY,
        /** The coefficients of a summable autocovariance function. */
        AUTOCOVARIANCE;

        public boolean isFunction() {
            return this == KERNEL || this == SMOOTH || this == DENSITY || this == AUTOCOVARIANCE;
        }
    }

    /** This symbol in a {@link Term#symbols} mask. Beyond 64 symbols, several share a bit. */
    public long mask() {
        return 1L << (id % Long.SIZE);
    }
}
