package plim.problem.script;

import plim.language.Span;

/** A draw that is not to be used. The next one is tried. */
public final class RejectedDraw extends RuntimeException {
    private final Span span;

    public RejectedDraw(Span span, String reason) {
        super(reason, null, false, false);
        this.span = span;
    }

    public Span span() {
        return span;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
