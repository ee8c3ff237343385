package plim.derivation.argument;

import java.util.List;
import plim.derivation.reading.Assertion.Opening;

/**
 * A chain of equal forms.
 *
 * @param main whether it has the start's value, so that it is a part of the way to the result
 */
record EqualRun(Opening opening, List<Placed> members, boolean main) {
    Placed first() {
        return members.get(0);
    }

    Placed last() {
        return members.get(members.size() - 1);
    }
}
