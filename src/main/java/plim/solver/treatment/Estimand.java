package plim.solver.treatment;

/** Over whom the effect is averaged. */
public enum Estimand {
    /** Everybody. */
    ATE,
    /** The treated. */
    ATT,
    /** The controls. */
    ATC;

    boolean covers(boolean treated) {
        return this == ATE || treated == (this == ATT);
    }
}
