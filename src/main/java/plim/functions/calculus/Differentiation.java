package plim.functions.calculus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import plim.language.Expr;
import plim.language.Interpreter;
import plim.language.Invocation;
import plim.language.Matrix;
import plim.language.Operator;
import plim.language.Printer;
import plim.language.ScriptException;
import plim.language.Value;
import plim.language.ValueScope;
import plim.language.Values;
import plim.solver.autodiff.Jet;

/**
 * Turns an author's expression into a function of named parameters that knows its exact derivatives. A part that
 * mentions no parameter is evaluated once, by the interpreter, so it may use the whole language.
 */
public final class Differentiation {
    private final Interpreter interpreter;
    private final ValueScope scope;
    private final List<String> parameters;

    /** The parameters hide the caller's names. One that is not a plain name, such as {@code log(x)}, is matched as text. */
    public Differentiation(Invocation call, List<String> parameters) {
        this(call.interpreter(), call.scope(), parameters);
    }

    public Differentiation(Interpreter interpreter, ValueScope scope, List<String> parameters) {
        this.interpreter = interpreter;
        this.scope = scope;
        this.parameters = parameters;
    }

    public Parametric of(Expr written) {
        try {
            return compile(written.unbracketed());
        } catch (ScriptException fault) {
            throw fault.at(written.span());
        }
    }

    /** Whether the expression mentions a parameter. */
    boolean varies(Expr expr) {
        return indexOf(expr) >= 0 || expr.children().stream().anyMatch(this::varies);
    }

    private int indexOf(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return parameters.indexOf(name.name());
        }
        return expr instanceof Expr.Call ? parameters.indexOf(Printer.print(expr)) : -1;
    }

    private Parametric compile(Expr expr) {
        if (indexOf(expr) >= 0) {
            return Parametric.parameter(indexOf(expr), interpreter.budget());
        } else if (!varies(expr)) {
            return constant(Values.vector(evaluate(expr)));
        } else if (expr instanceof Expr.Negate negate) {
            return of(negate.operand()).map(x -> x.times(-1));
        } else if (expr instanceof Expr.Not not) {
            return compare(of(not.operand()), constant(0), (a, b) -> truth(a == b));
        } else if (expr instanceof Expr.Binary binary) {
            return matrixProduct(binary).orElseGet(() -> binary(binary));
        } else if (expr instanceof Expr.ListOf list) {
            List<Parametric> items = new ArrayList<>();
            list.items().forEach(item -> items.add(of(item)));
            return Parametric.stack(items);
        } else if (expr instanceof Expr.Call inner) {
            return rules(inner).orElseThrow().apply();
        }
        throw new ScriptException("Cannot differentiate `" + Printer.print(expr) + "` with respect to "
                + String.join(", ", parameters) + ". Write it with numbers, columns and elementary functions.");
    }

    /** The rules for a call that a parameter passes through. */
    Optional<DerivativeRules> rules(Expr expr) {
        return expr.unbracketed() instanceof Expr.Call call && indexOf(call) < 0 && varies(call)
                ? Optional.of(new DerivativeRules(this, interpreter.function(call.function()), call))
                : Optional.empty();
    }

    Value evaluate(Expr fixed) {
        return interpreter.evaluate(fixed, scope);
    }

    Parametric constant(double... values) {
        if (values.length == 0) {
            throw new ScriptException("There are no observations: this column is empty.");
        }
        return Parametric.constant(values, interpreter.budget());
    }

    private Parametric binary(Expr.Binary binary) {
        Parametric left = of(binary.left());
        Parametric right = of(binary.right());
        return switch (binary.operator()) {
            case ADD -> left.with(right, Jet::plus);
            case SUBTRACT -> left.with(right, Jet::minus);
            case MULTIPLY -> left.with(right, Jet::times);
            case DIVIDE -> left.with(right, Jet::over);
            case POWER -> left.with(right, Jet::pow);
            case EQUAL -> compare(left, right, (a, b) -> truth(a == b));
            case UNEQUAL -> compare(left, right, (a, b) -> truth(a != b));
            case LESS -> compare(left, right, (a, b) -> truth(a < b));
            case AT_MOST -> compare(left, right, (a, b) -> truth(a <= b));
            case GREATER -> compare(left, right, (a, b) -> truth(a > b));
            case AT_LEAST -> compare(left, right, (a, b) -> truth(a >= b));
            case AND -> compare(left, right, (a, b) -> truth(a != 0 && b != 0));
            case OR -> compare(left, right, (a, b) -> truth(a != 0 || b != 0));
            case RANGE -> throw new ScriptException("The ends of a range cannot depend on a parameter.");
        };
    }

    /** A matrix of data times a list of parameters, as in {@code X [a, b]}. */
    private Optional<Parametric> matrixProduct(Expr.Binary binary) {
        if (binary.operator() != Operator.MULTIPLY
                || varies(binary.left())
                || !(binary.right().unbracketed() instanceof Expr.ListOf)) {
            return Optional.empty();
        }
        Value left = evaluate(binary.left());
        if (!(left instanceof Matrix x) || x.columns() == 1) {
            return Optional.empty();
        }
        Parametric right = of(binary.right());
        if (right.rows() != x.columns()) {
            throw new ScriptException(
                    "The matrix has " + x.columns() + " columns, but the list has " + right.rows() + " entries.");
        }
        return Optional.of(right.transform(b -> {
            double[] product = new double[x.rows()];
            for (int i = 0; i < product.length; i++) {
                for (int j = 0; j < b.length; j++) {
                    product[i] += x.get(i, j) * b[j];
                }
            }
            return product;
        }));
    }

    private static Parametric compare(Parametric left, Parametric right, DoubleBinaryOperator test) {
        return left.with(
                right,
                (u, v) -> u.step(
                        v, (a, b) -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : test.applyAsDouble(a, b)));
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
