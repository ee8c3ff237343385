package plim.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A call that is being changed, to compute a {@link Slip}. It is immutable. In the texts that it takes, a parameter's
 * name stands for the original call's argument, and a name before a bracket with no space is a function.
 */
public final class Rerun {
    /** As an argument's new value, this leaves the argument out. */
    private static final String LEFT_OUT = "none";

    private static final String NEW_ARGUMENTS = "changed";
    private static final Pattern NAMED_ARGUMENT = Pattern.compile("\\w+ = .*");

    private final Invocation original;
    private final Expr.Call written;
    private final Map<String, Expr> arguments;
    private final Map<String, Expr> aliases;
    private final ValueScope scope;

    Rerun(Invocation original, Expr.Call written, Map<String, Expr> arguments) {
        this(original, written, arguments, Map.of(), original.scope());
    }

    private Rerun(
            Invocation original,
            Expr.Call written,
            Map<String, Expr> arguments,
            Map<String, Expr> aliases,
            ValueScope scope) {
        this.original = original;
        this.written = written;
        this.arguments = arguments;
        this.aliases = aliases;
        this.scope = scope;
    }

    /** Gives an argument another tree. */
    public Rerun with(String parameter, Expr argument) {
        Map<String, Expr> changed = new LinkedHashMap<>(arguments);
        changed.put(parameter, argument);
        return new Rerun(original, written, changed, aliases, scope);
    }

    /** Gives an argument another value. */
    public Rerun with(String parameter, Value value) {
        return defining(parameter, value).with(parameter, privateName(parameter));
    }

    public Rerun without(String... parameters) {
        Map<String, Expr> changed = new LinkedHashMap<>(arguments);
        List.of(parameters).forEach(changed::remove);
        return new Rerun(original, written, changed, aliases, scope);
    }

    /** Gives a tree a name that {@link #run(String)} can use. */
    public Rerun let(String name, Expr tree) {
        Map<String, Expr> more = new HashMap<>(aliases);
        more.put(name, tree);
        return new Rerun(original, written, arguments, more, scope);
    }

    /** Gives a value a name that {@link #run(String)} can use. */
    public Rerun let(String name, Value value) {
        return defining(name, value).let(name, privateName(name));
    }

    /** Calls the function with the arguments as they now stand. */
    public Value run() {
        return runAs(written.function());
    }

    /** Calls another function with the arguments as they now stand. */
    public Value runAs(String function) {
        List<Expr.Argument> all = new ArrayList<>();
        arguments.forEach((name, value) -> all.add(new Expr.Argument(name, value, written.span())));
        original.repeated().forEach(value -> all.add(new Expr.Argument(null, value, written.span())));
        return original.interpreter().evaluate(new Expr.Call(function, all, written.span()), scope);
    }

    /**
     * Runs a change: new arguments, as in {@code lags = lags - 1, weights = none}, or an expression to take the call's
     * place, as in {@code box_pierce(x, lags)}.
     */
    public Value run(String change) {
        return run(parse(change));
    }

    Value run(Expr change) {
        if (!(change instanceof Expr.Call call && call.function().equals(NEW_ARGUMENTS))) {
            return original.interpreter().evaluate(substituted(change), scope);
        }
        Rerun changed = this;
        for (Expr.Argument argument : call.arguments()) {
            String parameter = Objects.requireNonNull(argument.name());
            changed = argument.value() instanceof Expr.Name name && name.name().equals(LEFT_OUT)
                    ? changed.without(parameter)
                    : changed.with(parameter, substituted(argument.value()));
        }
        return changed.run();
    }

    static Expr parse(String change) {
        String text = NAMED_ARGUMENT.matcher(change).matches() ? NEW_ARGUMENTS + "(" + change + ")" : change;
        return Parser.parse(Lexer.statement(List.of(text), 0, Span.START), (function, spaced) -> !spaced);
    }

    /** A space keeps the name apart from any that a script can define. */
    private Expr.Name privateName(String name) {
        return new Expr.Name("other " + name, written.span());
    }

    private Rerun defining(String name, Value value) {
        return hiding(privateName(name).name(), value);
    }

    /** Gives one of the script's own names another value in this call. */
    public Rerun hiding(String name, Value value) {
        ValueScope inner = scope.child();
        inner.define(name, value);
        return new Rerun(original, written, arguments, aliases, inner);
    }

    private Expr substituted(Expr expr) {
        if (expr instanceof Expr.Name name) {
            Expr alias = aliases.get(name.name());
            return alias != null ? alias : original.declares(name.name()) ? original.expr(name.name()) : name;
        }
        return Trees.withChildren(expr, this::substituted);
    }
}
