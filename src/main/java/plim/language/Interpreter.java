package plim.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Evaluates trees with one library under one budget. */
public final class Interpreter {
    private static final int STEPS_PER_NODE = 100;
    private static final Map<String, Value> CONSTANTS = Map.of(
            "true",
            Scalar.of(true),
            "false",
            Scalar.of(false),
            "pi",
            new Scalar(Math.PI),
            "inf",
            new Scalar(Double.POSITIVE_INFINITY),
            "NA",
            new Scalar(Double.NaN),
            "I",
            new ScaledIdentity(1));

    /** Gives some nodes a value in place of the one that they would have. */
    public interface Substitution {
        Optional<Value> at(Expr node, ValueScope scope);
    }

    private final Library library;
    private final Budget budget;
    private final Arithmetic arithmetic;
    private final @Nullable Substitution substitution;
    private final Map<Span, Warning> warnings = new LinkedHashMap<>();

    public Interpreter(Library library, Budget budget) {
        this(library, budget, null);
    }

    public Interpreter(Library library, Budget budget, @Nullable Substitution substitution) {
        this.substitution = substitution;
        this.library = library;
        this.budget = budget;
        this.arithmetic = new Arithmetic(budget);
    }

    public Budget budget() {
        return budget;
    }

    /** About the results of the calls so far, one for each place. */
    public List<Warning> warnings() {
        return List.copyOf(warnings.values());
    }

    /** Runs a statement, and returns the value of a bare expression. Only a defined value stays in memory. */
    public Optional<Value> run(Statement statement, ValueScope scope) {
        long mark = budget.mark();
        long kept = 0;
        try {
            if (statement instanceof Statement.Definition definition) {
                Value value = evaluate(definition.value(), scope);
                scope.define(definition.name(), scope.originOf(definition.value(), value));
                kept = value.cells();
                return Optional.empty();
            } else if (statement instanceof Statement.Bare bare) {
                return Optional.of(evaluate(bare.value(), scope));
            }
            throw ((Statement.Broken) statement).fault();
        } finally {
            budget.release(mark, kept);
        }
    }

    public Value evaluate(Expr expr, ValueScope scope) {
        try {
            budget.spend(STEPS_PER_NODE);
            long mark = budget.mark();
            Value value = substitution == null
                    ? compute(expr, scope)
                    : substitution.at(expr, scope).orElseGet(() -> compute(expr, scope));
            budget.release(mark, value.cells());
            return value;
        } catch (ScriptException fault) {
            throw fault.at(expr.span());
        }
    }

    private Value compute(Expr expr, ValueScope scope) {
        if (expr instanceof Expr.Literal literal) {
            return new Scalar(literal.value());
        } else if (expr instanceof Expr.Name name) {
            return scope.find(name.name()).orElseGet(() -> constant(name.name(), scope));
        } else if (expr instanceof Expr.Binary binary) {
            return arithmetic.apply(binary.operator(), evaluate(binary.left(), scope), evaluate(binary.right(), scope));
        } else if (expr instanceof Expr.Call call) {
            return call(call, scope);
        } else if (expr instanceof Expr.Field field) {
            return Selection.field(evaluate(field.target(), scope), field.name());
        } else if (expr instanceof Expr.Group group) {
            return evaluate(group.inner(), scope);
        } else if (expr instanceof Expr.Quoted quoted) {
            return new Text(quoted.text());
        } else if (expr instanceof Expr.Negate negate) {
            return arithmetic.apply(Operator.MULTIPLY, new Scalar(-1), evaluate(negate.operand(), scope));
        } else if (expr instanceof Expr.Not not) {
            return arithmetic.apply(Operator.EQUAL, evaluate(not.operand(), scope), Scalar.of(false));
        } else if (expr instanceof Expr.Transpose transpose) {
            return arithmetic.transpose(evaluate(transpose.operand(), scope));
        } else if (expr instanceof Expr.Model model) {
            return new Formula(model);
        } else if (expr instanceof Expr.Index index) {
            return new Selection(budget).index(evaluate(index.target(), scope), all(index.indices(), scope));
        } else if (expr instanceof Expr.RecordOf entries) {
            return recordOf(entries, scope);
        }
        return new ListValue(all(expr.children(), scope));
    }

    private Value constant(String name, ValueScope scope) {
        Optional<String> withheld = scope.whyWithheld(name);
        if (withheld.isPresent()) {
            throw new ScriptException(withheld.get());
        }
        Value constant = CONSTANTS.get(name);
        if (constant != null) {
            return constant;
        }
        Optional<Builtin> function = library.find(name);
        if (function.isPresent()) {
            throw new ScriptException("`" + name + "` is a function. Call it as `"
                    + function.get().signature() + "`.");
        }
        List<String> known = scope.names();
        known.addAll(CONSTANTS.keySet());
        String near = Names.suggestion(name, known);
        throw new ScriptException("The name `" + Names.shorten(name) + "` is not defined."
                + (near.isEmpty() ? Names.suggestion(name, library.names()) : near));
    }

    private Value call(Expr.Call call, ValueScope scope) {
        Builtin function = function(call.function());
        try {
            Value result = function.body().apply(new Invocation(new Arguments(function, call), this, scope));
            if (result instanceof Structure structure) {
                structure.warning().ifPresent(text -> warnings.put(call.span(), new Warning(call.span(), text)));
            }
            return result;
        } catch (ArithmeticException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException unforeseen) {
            // A function should refuse with a cause. If it did not, the author still gets the place, and the next line
            // runs.
            throw new ScriptException(
                    "`" + function.name() + "` failed on these arguments: " + unforeseen.getMessage());
        }
    }

    /** The slips that a call's function declares for it. */
    public List<Slip> slips(Expr.Call call, ValueScope scope) {
        Builtin function = function(call.function());
        Invocation invocation = new Invocation(new Arguments(function, call), this, scope);
        return function.slips().stream()
                .flatMap(source -> source.apply(invocation).stream())
                .toList();
    }

    /** The library's function of this name. */
    public Builtin function(String name) {
        return library.find(name)
                .orElseThrow(() -> new ScriptException("There is no function `" + Names.shorten(name) + "`."
                        + Names.suggestion(name, library.names())));
    }

    private Value recordOf(Expr.RecordOf entries, ValueScope scope) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (Expr.Entry entry : entries.entries()) {
            if (fields.put(entry.name(), evaluate(entry.value(), scope)) != null) {
                throw new ScriptException(entry.span(), "The record names `" + entry.name() + "` twice.");
            }
        }
        return new RecordValue(fields);
    }

    private List<Value> all(List<Expr> exprs, ValueScope scope) {
        List<Value> values = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            values.add(evaluate(expr, scope));
        }
        return values;
    }
}
