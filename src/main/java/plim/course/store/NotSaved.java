package plim.course.store;

/** The database is out of reach or cannot write, so the work must not be acknowledged. Trying again later may succeed. */
public final class NotSaved extends RuntimeException {
    NotSaved(Throwable cause) {
        super("Not saved: the database is not available just now.", cause);
    }

    /** The reason is for the operator. */
    NotSaved(String reason) {
        super("Not saved: " + reason);
    }
}
