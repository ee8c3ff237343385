package plim.language;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * One call, as its function sees it. An argument is evaluated when it is first read, so a function can instead take
 * its tree, as {@code wald} does with a hypothesis. A fault in an argument points at that argument.
 */
public final class Invocation {
    private final Arguments arguments;
    private final Interpreter interpreter;
    private final ValueScope scope;
    private final Map<String, Value> evaluated = new HashMap<>();

    Invocation(Arguments arguments, Interpreter interpreter, ValueScope scope) {
        this.arguments = arguments;
        this.interpreter = interpreter;
        this.scope = scope;
    }

    /** Whether the caller gave this argument. */
    public boolean has(String parameter) {
        return arguments.has(parameter);
    }

    public Expr expr(String parameter) {
        return arguments.get(parameter);
    }

    /** The arguments of the repeated parameter. */
    public List<Expr> repeated() {
        return arguments.repeated();
    }

    public Value value(String parameter) {
        Value value = evaluated.get(parameter);
        if (value == null) {
            value = interpreter.evaluate(expr(parameter), has(parameter) ? scope : ValueScope.empty());
            evaluated.put(parameter, value);
        }
        return value;
    }

    /** The argument as {@code reader} reads it. */
    public <T> T read(String parameter, Function<Value, T> reader) {
        Value value = value(parameter);
        try {
            return reader.apply(value);
        } catch (ScriptException fault) {
            throw fault.span().isPresent() ? fault : fault(parameter, "`" + parameter + "`: " + fault.reason());
        }
    }

    /** A number that is not missing. */
    public double number(String parameter) {
        double number = read(parameter, Values::number);
        if (Double.isNaN(number)) {
            throw fault(parameter, "`" + parameter + "` is a missing value.");
        }
        return number;
    }

    public int integer(String parameter) {
        return read(parameter, Values::integer);
    }

    public int integer(String parameter, int least) {
        int integer = integer(parameter);
        if (integer < least) {
            throw fault(parameter, "`" + parameter + "` must be at least " + least + ", but it is " + integer + ".");
        }
        return integer;
    }

    public boolean flag(String parameter) {
        return read(parameter, Values::truth);
    }

    public String text(String parameter) {
        return read(parameter, Values::text);
    }

    /** The value's own array, to be read only. */
    public double[] vector(String parameter) {
        return read(parameter, Values::vector);
    }

    public Matrix matrix(String parameter) {
        return read(parameter, Values::matrix);
    }

    /** The argument as one kind of value, which {@code wanted} names for the message: "a formula". */
    public <T> T as(String parameter, Class<T> kind, String wanted) {
        return read(parameter, value -> {
            if (!kind.isInstance(value)) {
                throw Values.expected(wanted, value);
            }
            return kind.cast(value);
        });
    }

    /** The constant that a text argument names, ignoring case. */
    public <E extends Enum<E>> E choice(String parameter, Class<E> kind) {
        String text = text(parameter);
        StringJoiner known = new StringJoiner(", ");
        for (E constant : kind.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(text.replace('-', '_'))) {
                return constant;
            }
            known.add("\"" + constant.name().toLowerCase(Locale.ROOT) + "\"");
        }
        throw fault(
                parameter, "`" + parameter + "` must be one of " + known + ", not \"" + Names.shorten(text) + "\".");
    }

    /** A fault that points at this argument, or at the call if the argument was left out. */
    public ScriptException fault(String parameter, String reason) {
        return new ScriptException(has(parameter) ? expr(parameter).span() : null, reason);
    }

    /** Evaluates in the caller's scope. */
    public Value evaluate(Expr expr) {
        return interpreter.evaluate(expr, scope);
    }

    /** This call, to be run again with a change. */
    public Rerun rerun() {
        return arguments.rerun(this);
    }

    /** A slip with a change as {@link Rerun#run(String)} takes it. */
    public Slip slip(String change, String cause) {
        return new Slip(cause, () -> rerun().run(change));
    }

    /** Whether the function has this parameter, given or not. */
    public boolean declares(String parameter) {
        return arguments.declares(parameter);
    }

    public ValueScope scope() {
        return scope;
    }

    public Interpreter interpreter() {
        return interpreter;
    }

    public Budget budget() {
        return interpreter.budget();
    }
}
