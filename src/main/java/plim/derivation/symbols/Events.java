package plim.derivation.symbols;

import java.util.List;
import java.util.Set;
import plim.derivation.numeric.RealFunction;
import plim.derivation.term.Algebra;
import plim.derivation.term.Misfit;
import plim.derivation.term.Statistics;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.Operator;
import plim.language.ScriptException;

/** Compiles an event, such as {@code abs(z) >= c}, into its indicator. */
final class Events {
    private static final Set<Operator> CONNECTIVES = Set.of(
            Operator.EQUAL,
            Operator.LESS,
            Operator.AT_MOST,
            Operator.GREATER,
            Operator.AT_LEAST,
            Operator.AND,
            Operator.OR);

    private Events() {}

    static boolean isEvent(Expr expr) {
        return expr.unbracketed() instanceof Expr.Binary binary && CONNECTIVES.contains(binary.operator());
    }

    /** One where all the events happen, and zero elsewhere. */
    static Term all(List<Expr> events, Compiler compiler) {
        return events.stream()
                .map(event -> of(event, compiler))
                .reduce(Algebra::multiply)
                .orElseThrow(() -> new Misfit("This needs an event."));
    }

    private static Term of(Expr event, Compiler compiler) {
        if (!isEvent(event)) {
            throw new ScriptException(event.span(), "Expected an event here, such as `z > 0`.");
        }
        Expr.Binary binary = (Expr.Binary) event.unbracketed();
        return Compiler.rule(binary, binary.children(), () -> switch (binary.operator()) {
            case AND -> all(binary.children(), compiler);
            case OR -> not(Algebra.multiply(not(of(binary.left(), compiler)), not(of(binary.right(), compiler))));
            case AT_LEAST -> step(gap(binary, compiler));
            case LESS -> not(step(gap(binary, compiler)));
            case AT_MOST -> step(Algebra.negate(gap(binary, compiler)));
            case GREATER -> not(step(Algebra.negate(gap(binary, compiler))));
            default -> Statistics.indicator(gap(binary, compiler));
        });
    }

    private static Term gap(Expr.Binary comparison, Compiler compiler) {
        Term gap = Algebra.subtract(compiler.term(comparison.left()), compiler.term(comparison.right()));
        if (!gap.shape().isNumber()) {
            throw new Misfit("{0} is " + gap.shape() + ", but a condition with `"
                    + comparison.operator().symbol().replace("==", "=") + "` compares numbers.");
        }
        return gap;
    }

    private static Term step(Term gap) {
        return Algebra.apply(RealFunction.STEP, gap);
    }

    private static Term not(Term indicator) {
        return Algebra.subtract(Algebra.ONE, indicator);
    }
}
