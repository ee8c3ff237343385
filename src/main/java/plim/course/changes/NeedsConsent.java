package plim.course.changes;

import plim.course.Refusal;

/** A change that was rolled back, because its author has not agreed to its impact. Show it, and ask. */
public final class NeedsConsent extends Refusal {
    private final transient Impact impact;

    NeedsConsent(Impact impact) {
        super("Nothing was changed, because the change has consequences that need your consent.");
        this.impact = impact;
    }

    public Impact impact() {
        return impact;
    }
}
