package plim.language;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault in a script, told in its author's terms. The interpreter adds the place to one that has none. */
public class ScriptException extends RuntimeException {
    private final @Nullable Span span;
    private final String reason;

    public ScriptException(String reason) {
        this(null, reason);
    }

    public ScriptException(@Nullable Span span, String reason) {
        super(reason, null, false, false);
        this.span = span;
        this.reason = reason;
    }

    public Optional<Span> span() {
        return Optional.ofNullable(span);
    }

    public String reason() {
        return reason;
    }

    /** This fault, placed at {@code place} unless it already has a place. */
    public ScriptException at(Span place) {
        return span == null ? new ScriptException(place, reason) : this;
    }
}
