package plim.derivation.facts;

import java.util.List;
import plim.derivation.reading.Assertion.Opening;

/**
 * Expressions that the answer joins by true equations. A slip, or any other relation, begins a new chain.
 *
 * @param opening how its first statement begins
 */
public record Chain(Opening opening, List<Stated> members) {
    public Stated last() {
        return members.get(members.size() - 1);
    }
}
