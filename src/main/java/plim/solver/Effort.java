package plim.solver;

/** How the solver reports its work to a caller's meter, which may stop it by throwing. The solver counts nothing. */
@FunctionalInterface
public interface Effort {
    /** Lets every computation run to its end. */
    Effort UNLIMITED = operations -> {};

    /** Reports roughly this many arithmetic operations, before they are done. */
    void spend(long operations);
}
