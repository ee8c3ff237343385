package plim.derivation.argument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plim.derivation.argument.Expression.Kind;
import plim.derivation.notation.MathFunction;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.derivation.term.Algebra;
import plim.derivation.term.Calculus;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.Operator;

/** Builds {@link Expression}s. The many spellings of a transpose, an inverse or a derivative become one. */
final class ExpressionBuilder {
    private static final Expression MINUS_ONE = new Expression(Kind.NUMBER, "-1", List.of(), Algebra.number(-1));

    private final Map<MathFormula, Expression> built = new HashMap<>();

    Expression of(MathFormula formula) {
        Expression form = built.get(formula);
        if (form == null) {
            form = of(formula.expr(), formula);
            built.put(formula, form);
        }
        return form;
    }

    static Expression call(MathFunction function, Term term, Expression... arguments) {
        return new Expression(Kind.CALL, function.spelling(), List.of(arguments), term);
    }

    private Expression of(Expr written, MathFormula formula) {
        Expr expr = written.unbracketed();
        // A counter, a size or a condition has no value of its own.
        Term term = formula.termOf(expr).orElse(Algebra.ONE);
        if (expr instanceof Expr.Literal literal) {
            return new Expression(Kind.NUMBER, String.valueOf(literal.value()), List.of(), term);
        } else if (expr instanceof Expr.Name name) {
            return name(name.name(), term, formula);
        } else if (expr instanceof Expr.Negate negate) {
            return negated(of(negate.operand(), formula));
        } else if (expr instanceof Expr.Transpose transpose) {
            return transposed(of(transpose.operand(), formula));
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, term, formula);
        } else if (expr instanceof Expr.Call call) {
            return call(call, term, formula);
        }
        return new Expression(Kind.CALL, "[]", all(expr.children(), formula), term);
    }

    private List<Expression> all(List<Expr> exprs, MathFormula formula) {
        return exprs.stream().map(expr -> of(expr, formula)).toList();
    }

    private Expression name(String name, Term term, MathFormula formula) {
        Optional<Binding> binding = formula.binding(name);
        MathFormula definition = binding.map(Binding::definition).orElse(null);
        Binding.Origin origin = binding.map(Binding::origin).orElse(Binding.Origin.DECLARED);
        if (definition != null && origin == Binding.Origin.OWN) {
            return of(definition);
        } else if (definition != null && origin != Binding.Origin.DECLARED) {
            return new Expression(Kind.NAME, name, List.of(of(definition)), term);
        }
        boolean identity = origin == Binding.Origin.IMPLIED && name.startsWith("I");
        return new Expression(identity ? Kind.NUMBER : Kind.SYMBOL, identity ? "1" : name, List.of(), term);
    }

    static Expression negated(Expression form) {
        List<Expression> factors = new ArrayList<>(List.of(MINUS_ONE));
        factors.add(form);
        return new Expression(Kind.PRODUCT, "", factors, Algebra.negate(form.term()));
    }

    private static Expression transposed(Expression form) {
        return new Expression(Kind.TRANSPOSE, "", List.of(form), Algebra.transpose(form.term()));
    }

    private static Expression inverted(Expression form) {
        return new Expression(Kind.INVERSE, "", List.of(form), Algebra.inverse(form.term()));
    }

    private Expression binary(Expr.Binary binary, Term term, MathFormula formula) {
        List<Expression> parts = new ArrayList<>();
        switch (binary.operator()) {
            case ADD, SUBTRACT -> {
                summands(binary, formula, parts);
                return new Expression(Kind.SUM, "", parts, term);
            }
            case MULTIPLY, DIVIDE -> {
                factors(binary, formula, parts);
                return parts.size() == 1 ? parts.get(0) : new Expression(Kind.PRODUCT, "", parts, term);
            }
            case POWER -> {
                Expression base = of(binary.left(), formula);
                if (formula.termOf(binary.right()).isPresent()) {
                    return new Expression(Kind.POWER, "", List.of(base, of(binary.right(), formula)), term);
                }
                return binary.right().unbracketed() instanceof Expr.Name ? transposed(base) : inverted(base);
            }
            default -> {
                return new Expression(Kind.CALL, binary.operator().name(), all(binary.children(), formula), term);
            }
        }
    }

    private void summands(Expr expr, MathFormula formula, List<Expression> parts) {
        if (expr instanceof Expr.Binary sum
                && (sum.operator() == Operator.ADD || sum.operator() == Operator.SUBTRACT)) {
            summands(sum.left(), formula, parts);
            Expression right = of(sum.right(), formula);
            parts.add(sum.operator() == Operator.ADD ? right : negated(right));
        } else {
            parts.add(of(expr, formula));
        }
    }

    private void factors(Expr expr, MathFormula formula, List<Expression> parts) {
        if (!(expr instanceof Expr.Binary product)
                || (product.operator() != Operator.MULTIPLY && product.operator() != Operator.DIVIDE)) {
            parts.add(of(expr, formula));
            return;
        }
        factors(product.left(), formula, parts);
        Expression right = of(product.right(), formula);
        int last = parts.size() - 1;
        if (product.operator() == Operator.MULTIPLY) {
            parts.add(right);
        } else if (right.calls(MathFunction.PARTIAL) && parts.get(last).calls(MathFunction.PARTIAL)) {
            parts.set(last, gradient(parts.get(last).first(), right.first()));
        } else {
            parts.add(inverted(right));
        }
    }

    private static Expression gradient(Expression function, Expression by) {
        return call(MathFunction.GRADIENT, Calculus.gradient(function.term(), by.term()), function, by);
    }

    private Expression call(Expr.Call call, Term term, MathFormula formula) {
        List<Expression> arguments = all(call.children(), formula);
        MathFunction function = MathFunction.spelled(call.function()).orElse(null);
        if (function == null) {
            return new Expression(Kind.CALL, call.function(), arguments, term);
        }
        Expression first = arguments.get(0);
        Expression last = arguments.get(arguments.size() - 1);
        return switch (function) {
            case TRANSPOSE -> transposed(first);
            case INVERSE ->
                arguments.size() == 1
                        ? inverted(first)
                        : new Expression(Kind.PRODUCT, "", List.of(inverted(first), last), term);
            case CROSS_PRODUCT -> new Expression(Kind.PRODUCT, "", List.of(transposed(first), last), term);
            case OUTER_PRODUCT -> new Expression(Kind.PRODUCT, "", List.of(first, transposed(last)), term);
            case ROOT ->
                new Expression(
                        Kind.POWER,
                        "",
                        List.of(first, new Expression(Kind.NUMBER, "0.5", List.of(), Algebra.number(0.5))),
                        term);
            case NABLA -> call(MathFunction.GRADIENT, term, last, first);
            case SIGMA -> call(MathFunction.SUM, term, last);
            case IDENTITY -> new Expression(Kind.NUMBER, "1", List.of(), term);
            default ->
                new Expression(
                        Kind.CALL,
                        function.spelling(),
                        arguments.stream().filter(ExpressionBuilder::matters).toList(),
                        term);
        };
    }

    /** Conditioning on what is fixed changes nothing. */
    private static boolean matters(Expression argument) {
        return !argument.calls(MathFunction.GIVEN) || argument.within().stream().anyMatch(Expression::isRandom);
    }
}
