package plim.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The arguments of a call, matched to its function's parameters and not yet evaluated. */
public final class Arguments {
    private final Builtin function;
    private final Expr.Call call;
    private final Map<String, Expr> given = new HashMap<>();
    private final List<Expr> repeated = new ArrayList<>();

    /** Matches by name first, then by position, and refuses a call that does not fit. */
    public Arguments(Builtin function, Expr.Call call) {
        this.function = function;
        this.call = call;
        for (Expr.Argument argument : call.arguments()) {
            String name = argument.name();
            if (name != null) {
                bindNamed(name, argument);
            }
        }
        for (Expr.Argument argument : call.arguments()) {
            if (argument.name() == null) {
                bindNext(argument);
            }
        }
        for (Builtin.Parameter parameter : function.parameters()) {
            if (parameter.need() == Builtin.Need.REQUIRED && !given.containsKey(parameter.name())) {
                throw new ScriptException(
                        call.span(),
                        "`" + function.name() + "` needs its argument `" + parameter.name() + "`. Call it as `"
                                + function.signature() + "`.");
            }
        }
    }

    public boolean has(String parameter) {
        return given.containsKey(parameter);
    }

    /** The argument as it was written, or else the parameter's default. */
    public Expr get(String name) {
        Expr expr = given.get(name);
        if (expr != null) {
            return expr;
        }
        for (Builtin.Parameter parameter : function.parameters()) {
            if (parameter.name().equals(name) && parameter.parsedFallback().isPresent()) {
                return parameter.parsedFallback().get();
            }
        }
        throw new ScriptException("`" + function.name() + "` needs its argument `" + name + "` here.");
    }

    public List<Expr> repeated() {
        return repeated;
    }

    boolean declares(String parameter) {
        return function.parameters().stream()
                .anyMatch(declared -> declared.name().equals(parameter));
    }

    Rerun rerun(Invocation original) {
        return new Rerun(original, call, given);
    }

    private void bindNamed(String name, Expr.Argument argument) {
        List<String> names = new ArrayList<>();
        for (Builtin.Parameter parameter : function.parameters()) {
            if (parameter.need() != Builtin.Need.REPEATED) {
                names.add(parameter.name());
            }
        }
        if (!names.contains(name)) {
            String near = Names.suggestion(name, names);
            throw new ScriptException(
                    argument.span(),
                    "`" + function.name() + "` has no argument `" + name + "`."
                            + (near.isEmpty() ? " Call it as `" + function.signature() + "`." : near));
        }
        if (given.put(name, argument.value()) != null) {
            throw new ScriptException(argument.span(), "The argument `" + name + "` is given twice.");
        }
    }

    private void bindNext(Expr.Argument argument) {
        for (Builtin.Parameter parameter : function.parameters()) {
            if (parameter.need() == Builtin.Need.REPEATED) {
                repeated.add(argument.value());
                return;
            }
            if (given.putIfAbsent(parameter.name(), argument.value()) == null) {
                return;
            }
        }
        throw new ScriptException(
                argument.span(), "This is one argument too many. Call it as `" + function.signature() + "`.");
    }
}
