package plim.derivation.term;

/**
 * The things that can change while a term is evaluated, as the bits of a {@code long}. A term is evaluated again only
 * when one of its own bits changes, so (X'X)^-1 X' is computed once however many noise points an average visits.
 */
public final class Varies {
    public static final int MAX_SIZES = 8;
    public static final int MAX_VARIABLES = 6;
    public static final int MAX_NOISES = 46;

    /** The observation i. */
    public static final long FIRST_INDEX = 1;

    /** The observation j of a double sum. */
    public static final long SECOND_INDEX = 1 << 1;

    public static final long INDICES = FIRST_INDEX | SECOND_INDEX;

    /** The rows of the samples. */
    public static final long SAMPLE = 1 << 2;

    private static final int FIRST_SIZE = 3;
    private static final int FIRST_VARIABLE = FIRST_SIZE + MAX_SIZES;
    private static final int FIRST_NOISE = FIRST_VARIABLE + MAX_VARIABLES;

    public static final long SIZES = (1L << FIRST_VARIABLE) - (1L << FIRST_SIZE);
    public static final long VARIABLES = (1L << FIRST_NOISE) - (1L << FIRST_VARIABLE);

    /** What only the test of a relation gives a value: order terms, laws, small quantities and unknowns. */
    public static final long PLACEHOLDERS = Long.MIN_VALUE;

    public static final long NOISES = -(1L << FIRST_NOISE) & ~PLACEHOLDERS;

    private Varies() {}

    static long size(int index) {
        return 1L << (FIRST_SIZE + index);
    }

    /** The variable of a derivative or a series that has this many others nested inside it. */
    static long variable(int nesting) {
        return 1L << (FIRST_VARIABLE + nesting);
    }

    public static long noise(int index) {
        return 1L << (FIRST_NOISE + index);
    }
}
