package plim.solver;

/** Hears of the work that a long computation does, and may stop it by throwing. */
@FunctionalInterface
public interface Effort {
    /** Lets every computation run to its end. */
    Effort UNLIMITED = operations -> {};

    /** Reports roughly this many arithmetic operations, before they are done. */
    void spend(long operations);
}
