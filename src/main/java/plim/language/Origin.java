package plim.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A value with the way in which it was computed, so that it can be computed again with one thing changed. Origins are
 * compared by identity.
 */
public final class Origin {
    private final Value value;
    private final Optional<Expr> expr;
    private final Map<String, Origin> inputs;

    Origin(Value value, Optional<Expr> expr, Map<String, Origin> inputs) {
        this.value = value;
        this.expr = expr;
        this.inputs = inputs;
    }

    public Value value() {
        return value;
    }

    /** Its definition, or nothing for a value that was given, such as a column of data. */
    public Optional<Expr> expr() {
        return expr;
    }

    /** What the definition's names stood for when it was computed, in order of first use. */
    public Map<String, Origin> inputs() {
        return inputs;
    }

    /** Whether any value that went into this one, however far back, passes the test. */
    public boolean restsOn(Predicate<Origin> test) {
        Set<Origin> seen = new HashSet<>(inputs.values());
        Deque<Origin> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            Origin next = open.pop();
            if (test.test(next)) {
                return true;
            }
            next.inputs.values().stream().filter(seen::add).forEach(open::push);
        }
        return false;
    }
}
