package plim.problem;

import java.util.function.Supplier;
import plim.language.ScriptException;
import plim.language.Span;

/** A fault in a problem's or a set's file. The message is {@code file:line:column: reason}. */
public final class ProblemException extends RuntimeException {
    private final String file;
    private final Span span;
    private final String reason;

    public ProblemException(String file, Span span, String reason) {
        super(null, null, false, false);
        this.file = file;
        this.span = span;
        this.reason = reason;
    }

    /** Does {@code work}, naming the file in any fault. */
    static <T> T in(String file, Supplier<T> work) {
        try {
            return work.get();
        } catch (ScriptException fault) {
            throw new ProblemException(file, fault.span().orElse(Span.START), fault.reason());
        }
    }

    public String file() {
        return file;
    }

    public int line() {
        return span.line();
    }

    public int column() {
        return span.column();
    }

    public String reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return file + ":" + line() + ":" + column() + ": " + reason;
    }
}
