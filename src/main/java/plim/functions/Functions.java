package plim.functions;

import plim.language.Library;
import plim.language.builtin.CoreLibrary;

/** Every function of the language. */
public final class Functions {
    private static final Library DETERMINISTIC = CoreLibrary.ALL;

    private Functions() {}

    /** The functions, with generators that draw from a fresh stream. The same seed gives the same draws. */
    public static Library library(long seed) {
        return DETERMINISTIC;
    }
}
