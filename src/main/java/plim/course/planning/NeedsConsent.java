package plim.course.planning;

import plim.course.Refusal;

/** A change that was not made, because it has consequences. The message names them; ask, then repeat it with consent. */
public final class NeedsConsent extends Refusal {
    NeedsConsent(String consequences) {
        super(consequences);
    }
}
