package plim.solver;

/** A model cannot be estimated, or a quantity does not exist. The message gives the cause in the user's terms. */
public final class SolverException extends RuntimeException {
    private final String reason;

    public SolverException(String reason) {
        super(reason);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
