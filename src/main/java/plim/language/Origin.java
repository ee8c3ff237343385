package plim.language;

import java.util.Map;
import java.util.Optional;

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
}
