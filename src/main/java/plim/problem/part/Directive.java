package plim.problem.part;

import java.util.Optional;
import plim.language.Arguments;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Span;
import plim.problem.markup.Prose;

/** A line of a part's block, such as {@code answer(b, points = 2)}. */
public record Directive(String name, Arguments arguments, Span span) {
    /** Finishes the declaration of a directive, which has a function's arguments and manual but is never called. */
    public static Builtin declare(Builtin.Draft draft) {
        return draft.does(call -> {
            throw new ScriptException("This belongs at the start of a line in a part's block.");
        });
    }

    public Expr get(String parameter) {
        return arguments.get(parameter);
    }

    public Optional<Expr> find(String parameter) {
        return arguments.has(parameter) ? Optional.of(get(parameter)) : Optional.empty();
    }

    public Prose prose(String parameter, ScriptReader reader) {
        return find(parameter).map(expr -> Prose.of(expr, reader)).orElse(Prose.EMPTY);
    }
}
