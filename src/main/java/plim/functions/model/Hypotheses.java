package plim.functions.model;

import java.util.List;
import java.util.Optional;
import plim.functions.calculus.Differentiation;
import plim.language.Column;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.Operator;
import plim.language.ScriptException;
import plim.language.TextColumn;
import plim.language.Value;
import plim.solver.Coefficients;
import plim.solver.Restriction;
import plim.solver.autodiff.Differentiable;

/** Reads expressions in a fit's coefficients, named as {@link CoefficientNames} says, as differentiable functions. */
public record Hypotheses(Invocation call, Coefficients coefficients) {
    /** For an argument {@code [left == right, ...]}, or one such equation, each function left - right. */
    public List<Differentiable> read(String parameter) {
        Expr written = call.expr(parameter).unbracketed();
        List<Expr> equations = written instanceof Expr.ListOf list ? list.items() : List.of(written);
        call.budget()
                .spend(4.0
                        * coefficients.k()
                        * Math.max(coefficients.k(), equations.size())
                        * (coefficients.k() + equations.size()));
        return equations.stream().map(this::difference).toList();
    }

    /** The hypotheses, with their values and gradients at the estimate. */
    public List<Restriction> linearised(List<Differentiable> hypotheses) {
        return hypotheses.stream()
                .map(hypothesis -> Restriction.of(hypothesis, coefficients.values()))
                .toList();
    }

    /** An expression that gives one number. */
    public Differentiable function(Expr written) {
        List<String> names = coefficients.names();
        Expr resolved = CoefficientNames.resolve(written, names);
        requireCoefficients(resolved);
        var function = new Differentiation(call, names).of(resolved);
        if (function.rows() != 1) {
            throw new ScriptException(
                    written.span(),
                    "This must give one number from the coefficients, but it gives " + function.rows() + ".");
        }
        return function;
    }

    private Differentiable difference(Expr equation) {
        if (!(equation.unbracketed() instanceof Expr.Binary sides) || sides.operator() != Operator.EQUAL) {
            throw new ScriptException(
                    equation.span(), "A hypothesis is an equation in the coefficients, such as `educ == 0.1`.");
        }
        return function(new Expr.Binary(Operator.SUBTRACT, sides.left(), sides.right(), sides.span()));
    }

    /** A column that is no term of the model is surely a slip, unless a function such as {@code mean} takes it. */
    private void requireCoefficients(Expr expr) {
        if (expr instanceof Expr.Name name && !coefficients.names().contains(name.name())) {
            Optional<Value> value = call.scope().find(name.name());
            if (value.isEmpty()
                    ? !name.name().equals("pi")
                    : value.get() instanceof Column || value.get() instanceof TextColumn) {
                throw new ScriptException(name.span(), CoefficientNames.unknown(name.name(), coefficients.names()));
            }
        } else if (expr instanceof Expr.Binary || expr instanceof Expr.Group || expr instanceof Expr.Negate) {
            expr.children().forEach(this::requireCoefficients);
        }
    }
}
