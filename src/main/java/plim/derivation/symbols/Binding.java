package plim.derivation.symbols;

import org.jspecify.annotations.Nullable;
import plim.derivation.term.Term;

/** What a name stands for, and the formula that defines it, if one does. */
public record Binding(
        String name, Origin origin, Term term, @Nullable MathFormula definition) {
    /** Who made the name, and how. */
    public enum Origin {
        SIZE,
        /** A symbol that is drawn at random. */
        DECLARED,
        /** The author's name for an expression. */
        DEFINED,
        /** A name that comes with another, such as I_n or the row x_i of X. */
        IMPLIED,
        /** The student's name for an expression. */
        OWN
    }
}
