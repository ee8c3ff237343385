package plim.problem.part;

import java.util.Locale;

public enum Status {
    CORRECT,
    PARTIAL,
    WRONG,
    UNREADABLE,
    BLANK,
    /** Waits for staff. */
    PENDING;

    /** Whether an answer with this status uses an attempt. */
    public boolean isAttempt() {
        return this != UNREADABLE && this != BLANK;
    }

    /** As the command line and the pages spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
