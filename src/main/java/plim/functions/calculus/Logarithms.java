package plim.functions.calculus;

import java.util.Optional;
import java.util.function.BinaryOperator;
import plim.language.Expr;
import plim.language.Operator;
import plim.solver.autodiff.Elementary;
import plim.solver.autodiff.Jet;

/**
 * Takes the log of a density or a probability without first forming it. At a rough start, {@code dnorm(x, m, s)}
 * underflows to zero and {@code 1 + exp(z)} overflows, although their logs are ordinary numbers.
 */
record Logarithms(Differentiation differentiation) {
    Parametric of(Expr argument) {
        return direct(argument).orElseGet(() -> plain(argument));
    }

    private Parametric plain(Expr argument) {
        return differentiation.of(argument).map(x -> x.map(Elementary.LOG));
    }

    /** The log of a form that is known to be positive. */
    private Optional<Parametric> direct(Expr written) {
        Expr expr = written.unbracketed();
        if (expr instanceof Expr.Binary binary && differentiation.varies(expr)) {
            return direct(binary.operator(), binary.left(), binary.right());
        }
        return differentiation.rules(expr).flatMap(DerivativeRules::logarithm);
    }

    private Optional<Parametric> direct(Operator operator, Expr left, Expr right) {
        return switch (operator) {
            case MULTIPLY -> either(left, right, Jet::plus);
            case DIVIDE -> either(left, right, Jet::minus);
            case POWER -> direct(left).map(base -> base.with(differentiation.of(right), Jet::times));
            case SUBTRACT ->
                isOne(left) ? differentiation.rules(right).flatMap(DerivativeRules::logOfComplement) : Optional.empty();
            case ADD -> isOne(left) ? onePlus(right) : isOne(right) ? onePlus(left) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private Optional<Parametric> either(Expr left, Expr right, BinaryOperator<Jet> join) {
        Optional<Parametric> first = direct(left);
        Optional<Parametric> second = direct(right);
        return first.isEmpty() && second.isEmpty()
                ? Optional.empty()
                : Optional.of(first.orElseGet(() -> plain(left)).with(second.orElseGet(() -> plain(right)), join));
    }

    /** log(1 + exp(z)) is -log(plogis(-z)). */
    private Optional<Parametric> onePlus(Expr term) {
        return differentiation
                .rules(term)
                .flatMap(DerivativeRules::logarithm)
                .map(log -> log.map(
                        z -> z.times(-1).map(Elementary.LOG_LOGISTIC_CDF).times(-1)));
    }

    private static boolean isOne(Expr expr) {
        return expr instanceof Expr.Literal literal && literal.value() == 1;
    }
}
