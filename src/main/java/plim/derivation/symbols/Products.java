package plim.derivation.symbols;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.derivation.notation.MathFunction;
import plim.derivation.term.Algebra;
import plim.derivation.term.Calculus;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.Operator;

/**
 * Compiles a run of factors, from left to right. Where that fails, factors that make a number are taken together, as a
 * reader does with (X'X)^-1 e'e.
 */
final class Products {
    private final Compiler compiler;

    Products(Compiler compiler) {
        this.compiler = compiler;
    }

    Term product(Expr.Binary whole) {
        List<Expr.Binary> steps = new ArrayList<>();
        Expr first = whole;
        while (first instanceof Expr.Binary step
                && isProduct(step)
                && (step.operator() == Operator.MULTIPLY || differential(step.right()) == null)) {
            steps.add(step);
            first = step.left();
        }
        if (steps.isEmpty()) {
            return derivative(whole);
        }
        Collections.reverse(steps);
        Term product = compiler.term(first);
        int position = 0;
        while (position < steps.size()) {
            Expr.Binary step = steps.get(position);
            Term left = product;
            Term right = compiler.term(step.right());
            boolean divides = step.operator() == Operator.DIVIDE;
            Optional<Run> number = divides || Algebra.canMultiply(left.shape(), right.shape())
                    ? Optional.empty()
                    : numberFrom(steps, position);
            Term factor = number.map(Run::term).orElse(right);
            product = Compiler.rule(
                    step,
                    step.children(),
                    () -> divides ? Algebra.divide(left, factor) : Algebra.multiply(left, factor));
            position += number.map(Run::length).orElse(1);
        }
        return product;
    }

    private record Run(Term term, int length) {}

    /** The shortest run of factors from here whose product is a number. */
    private Optional<Run> numberFrom(List<Expr.Binary> steps, int from) {
        Term run = compiler.term(steps.get(from).right());
        for (int next = from + 1; next < steps.size(); next++) {
            Term factor = compiler.term(steps.get(next).right());
            if (steps.get(next).operator() == Operator.DIVIDE || !Algebra.canMultiply(run.shape(), factor.shape())) {
                break;
            }
            run = Algebra.multiply(run, factor);
            if (run.shape().isNumber()) {
                return Optional.of(new Run(run, next + 1 - from));
            }
        }
        return Optional.empty();
    }

    private static boolean isProduct(Expr.Binary binary) {
        return binary.operator() == Operator.MULTIPLY || binary.operator() == Operator.DIVIDE;
    }

    /** A quotient of differentials, perhaps after a coefficient. */
    private Term derivative(Expr.Binary quotient) {
        Expr top = quotient.left();
        Term coefficient = Algebra.ONE;
        if (top instanceof Expr.Binary product && product.operator() == Operator.MULTIPLY) {
            coefficient = compiler.term(product.left());
            top = product.right();
        }
        Expr function = differential(top);
        Expr variable = differential(quotient.right());
        if (function == null || variable == null) {
            return compiler.term(quotient.right());
        }
        Term gradient = Compiler.rule(
                quotient,
                List.of(function, variable),
                () -> Calculus.gradient(compiler.term(function), compiler.term(variable)));
        return Algebra.multiply(coefficient, gradient);
    }

    private static @Nullable Expr differential(Expr expr) {
        return expr.unbracketed() instanceof Expr.Call call
                        && call.function().equals(MathFunction.PARTIAL.spelling())
                        && call.arguments().size() == 1
                ? call.children().get(0)
                : null;
    }
}
