package plim.language;

/** One line of a script, or several while a bracket is open. */
public sealed interface Statement {
    /** Where it begins. */
    Span span();

    record Definition(String name, Expr value, Span span) implements Statement {}

    record Bare(Expr value, Span span) implements Statement {}

    /** A statement that could not be read. It fails when it is run, and the others are not affected. */
    record Broken(ScriptException fault, Span span) implements Statement {}
}
