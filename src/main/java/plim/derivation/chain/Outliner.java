package plim.derivation.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import plim.derivation.notation.MathFunction;
import plim.derivation.notation.Quotation;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.derivation.term.Algebra;
import plim.derivation.term.Operation;
import plim.derivation.term.Shape;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.Numerals;
import plim.language.Operator;
import plim.language.Printer;

/** Finds the {@link Outline} of a formula, with the student's own names written out and padding taken away. */
final class Outliner {
    /** A summand or a factor. Flipped means subtracted, or divided by. */
    record Piece(Outline outline, Optional<Term> term, boolean flipped) {}

    private final Padding padding;
    private final boolean expandsFixedNames;

    /** @param expandsFixedNames whether the author's names for fixed things, such as P, are written out too */
    Outliner(Padding padding, boolean expandsFixedNames) {
        this.padding = padding;
        this.expandsFixedNames = expandsFixedNames;
    }

    Outline of(MathFormula formula) {
        return of(formula.expr(), formula);
    }

    private Outline of(Expr written, MathFormula formula) {
        Expr expr = written.unbracketed();
        Optional<MathFormula> definition = expansion(expr, formula);
        if (definition.isPresent()) {
            return of(definition.get());
        } else if (expr instanceof Expr.Literal literal) {
            return Outline.constant(Numerals.exact(literal.value()));
        } else if (expr instanceof Expr.Name name) {
            return name(name.name(), formula);
        } else if (expr instanceof Expr.Transpose transpose) {
            return transposed(transpose.operand(), formula);
        } else if (expr instanceof Expr.Call call) {
            return call(call, formula);
        } else if (expr instanceof Expr.Negate || is(expr, Operator.ADD) || is(expr, Operator.SUBTRACT)) {
            return multiples(expr, formula).orElseGet(() -> sum(padding.fromSum(summands(expr, formula, false))));
        } else if (isDerivative(expr)) {
            return operator("grad", expr, formula);
        } else if (is(expr, Operator.MULTIPLY) || is(expr, Operator.DIVIDE)) {
            return product(padding.fromProduct(factors(expr, formula, false)));
        } else if (expr instanceof Expr.Binary power && power.operator() == Operator.POWER) {
            return power(power, formula);
        }
        return other("", expr, formula);
    }

    private static boolean is(Expr expr, Operator operator) {
        return expr instanceof Expr.Binary binary && binary.operator() == operator;
    }

    private static boolean isDerivative(Expr expr) {
        return is(expr, Operator.DIVIDE)
                && expr.children().get(1).unbracketed() instanceof Expr.Call call
                && call.function().equals(MathFunction.PARTIAL.spelling());
    }

    private Optional<MathFormula> expansion(Expr expr, MathFormula formula) {
        if (!(expr instanceof Expr.Name name)) {
            return Optional.empty();
        }
        return formula.binding(name.name())
                .filter(binding ->
                        binding.origin() != Binding.Origin.DEFINED || (expandsFixedNames && isFixed(binding)))
                .map(Binding::definition);
    }

    private static boolean isFixed(Binding binding) {
        return binding.term().parts().stream()
                .noneMatch(part -> part.isRandom() || part.operation() instanceof Operation.Binder);
    }

    private static Outline name(String name, MathFormula formula) {
        return formula.binding(name)
                .map(binding -> binding.origin() == Binding.Origin.IMPLIED
                        ? Outline.constant("I")
                        : new Outline(name, 1, List.of(binding), List.of()))
                .orElseGet(() -> Outline.constant(name));
    }

    private Outline transposed(Expr operand, MathFormula formula) {
        Outline inner = of(operand, formula);
        if (formula.termOf(operand).filter(term -> term.shape().isNumber()).isPresent()) {
            return inner;
        }
        String spelling = inner.spelling();
        return inner.spelled(spelling.endsWith("'") ? spelling.substring(0, spelling.length() - 1) : spelling + "'");
    }

    private Outline power(Expr.Binary power, MathFormula formula) {
        if (formula.termOf(power)
                .filter(term -> term.operation() == Operation.Basic.TRANSPOSE)
                .isPresent()) {
            return transposed(power.left(), formula);
        }
        Outline base = of(power.left(), formula);
        if (Quotation.isMinusOne(power.right())) {
            return inverted(base);
        }
        Outline exponent = of(power.right(), formula);
        if (exponent.equals(Outline.ONE)) {
            return base;
        }
        String spelling = base.spelling() + "^" + exponent.spelling();
        boolean free = exponent.names().isEmpty() && exponent.operators().isEmpty();
        return free ? base.spelled(spelling) : Outline.of(spelling, List.of(base, exponent));
    }

    private static Outline inverted(Outline base) {
        return base.spelled(base.spelling() + "^-1");
    }

    private Outline call(Expr.Call call, MathFormula formula) {
        MathFunction function = MathFunction.spelled(call.function()).orElseThrow();
        List<Expr> arguments = call.children();
        if (function.isOperator()) {
            return operator(function.spelling(), call, formula);
        } else if (function == MathFunction.TRANSPOSE) {
            return transposed(arguments.get(0), formula);
        } else if (function == MathFunction.INVERSE && arguments.size() == 1) {
            return inverted(of(arguments.get(0), formula));
        } else if (function == MathFunction.IDENTITY) {
            return Outline.constant("I");
        } else if (function == MathFunction.SIGMA) {
            Outline body = of(arguments.get(arguments.size() - 1), formula);
            return body.spelled(MathFunction.SUM.spelling() + "<" + body.spelling() + ">");
        }
        return other(function.spelling(), call, formula);
    }

    /** Conditions are left out, so that Var(b | X) is Var(b). The mean of something fixed is no operator. */
    private Outline operator(String name, Expr expr, MathFormula formula) {
        Outline inside = other(name, expr, formula);
        Term value = formula.termOf(expr).orElse(Algebra.ZERO);
        boolean acts = value.parts().stream()
                .anyMatch(part -> part.isRandom()
                        || part.operation() instanceof Operation.Binder
                        || part.operation() instanceof Operation.Limit);
        return acts
                ? new Outline(
                        inside.spelling(),
                        inside.length() + 1,
                        List.of(),
                        List.of(new Outline.Operator(name, value, inside)))
                : inside;
    }

    private Outline other(String name, Expr expr, MathFormula formula) {
        List<Outline> parts = expr.children().stream()
                .filter(child ->
                        !(child instanceof Expr.Call call && call.function().equals(MathFunction.GIVEN.spelling())))
                .map(child -> of(child, formula))
                .toList();
        return Outline.of(
                parts.stream().map(Outline::spelling).collect(Collectors.joining(",", name + "<", ">")), parts);
    }

    /** A, if the expression only adds or subtracts two multiples of it, as 2 A - A does. */
    private Optional<Outline> multiples(Expr expr, MathFormula formula) {
        if (padding.keepsAll() || expr.children().size() != 2) {
            return Optional.empty();
        }
        Expr left = expr.children().get(0).unbracketed();
        Expr right = expr.children().get(1).unbracketed();
        boolean cancel = is(expr, Operator.SUBTRACT) && areAlike(left, right);
        return !cancel && areAlike(withoutCoefficient(left), withoutCoefficient(right))
                ? Optional.of(of(withoutCoefficient(left), formula))
                : Optional.empty();
    }

    private static boolean areAlike(Expr a, Expr b) {
        return Printer.print(a).equals(Printer.print(b));
    }

    private static Expr withoutCoefficient(Expr written) {
        Expr expr = written.unbracketed();
        if (is(expr, Operator.MULTIPLY) && expr.children().get(0) instanceof Expr.Literal) {
            return expr.children().get(1).unbracketed();
        }
        return is(expr, Operator.DIVIDE) && expr.children().get(1) instanceof Expr.Literal
                ? expr.children().get(0).unbracketed()
                : expr;
    }

    private List<Piece> summands(Expr written, MathFormula formula, boolean flipped) {
        Expr expr = written.unbracketed();
        if (expr instanceof Expr.Negate negate) {
            return summands(negate.operand(), formula, !flipped);
        }
        return pieces(expr, formula, flipped, Operator.ADD, Operator.SUBTRACT);
    }

    private List<Piece> factors(Expr written, MathFormula formula, boolean flipped) {
        return pieces(written.unbracketed(), formula, flipped, Operator.MULTIPLY, Operator.DIVIDE);
    }

    private List<Piece> pieces(Expr expr, MathFormula formula, boolean flipped, Operator plain, Operator flipping) {
        Splitter split = plain == Operator.ADD ? this::summands : this::factors;
        Optional<MathFormula> definition = expansion(expr, formula);
        if (definition.isPresent()) {
            return split.pieces(definition.get().expr(), definition.get(), flipped);
        }
        if ((!is(expr, plain) && !is(expr, flipping)) || isDerivative(expr)) {
            return List.of(new Piece(of(expr, formula), formula.termOf(expr), flipped));
        }
        List<Piece> pieces = new ArrayList<>(split.pieces(expr.children().get(0), formula, flipped));
        pieces.addAll(split.pieces(expr.children().get(1), formula, flipped != is(expr, flipping)));
        return pieces;
    }

    @FunctionalInterface
    private interface Splitter {
        List<Piece> pieces(Expr expr, MathFormula formula, boolean flipped);
    }

    private static Outline sum(List<Piece> pieces) {
        Function<Piece, String> spell =
                piece -> (piece.flipped() ? "-" : "+") + piece.outline().spelling();
        return joined(pieces, Outline.ZERO, pieces.stream().map(spell).sorted().toList());
    }

    private static Outline product(List<Piece> pieces) {
        Function<Piece, String> spell =
                piece -> (piece.flipped() ? "/" : "*") + piece.outline().spelling();
        List<String> spellings = new ArrayList<>(
                pieces.stream().filter(Outliner::isNumber).map(spell).sorted().toList());
        pieces.stream().filter(piece -> !isNumber(piece)).map(spell).forEach(spellings::add);
        return joined(pieces, Outline.ONE, spellings);
    }

    private static boolean isNumber(Piece piece) {
        return piece.term().map(Term::shape).filter(Shape::isNumber).isPresent();
    }

    private static Outline joined(List<Piece> pieces, Outline empty, List<String> spellings) {
        if (pieces.isEmpty() || (pieces.size() == 1 && !pieces.get(0).flipped())) {
            return pieces.isEmpty() ? empty : pieces.get(0).outline();
        }
        return Outline.of(
                "(" + String.join("", spellings) + ")",
                pieces.stream().map(Piece::outline).toList());
    }
}
