package plim.derivation.argument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import plim.derivation.notation.MathFunction;
import plim.derivation.term.Algebra;
import plim.derivation.term.Observations;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/**
 * Breaks one thing that a step may rely on: a name's definition, an inverse, or a noise's assumed moments. A true step
 * that turns false under a perturbation uses that thing. So (X'X)^-1 X'X = I is seen to cancel an inverse however it is
 * written, and padding, which uses nothing, is seen to be padding.
 */
final class Perturbation {
    private static final Term FACTOR = Algebra.number(0.8125);
    private static final int MOST = 24;

    private final Predicate<Term> applies;
    private final UnaryOperator<Term> change;
    private final Map<Term, Term> changed = new HashMap<>();

    private Perturbation(Predicate<Term> applies, UnaryOperator<Term> change) {
        this.applies = applies;
        this.change = change;
    }

    private static Perturbation scaling(Predicate<Term> applies) {
        return new Perturbation(applies, term -> Algebra.multiply(FACTOR, term));
    }

    /** A factor would cancel in (A'A)^-1 A'B, so a square matrix gets a multiple of the identity added. */
    private static Perturbation disturbing(Predicate<Term> applies) {
        return new Perturbation(
                applies,
                term -> Algebra.multiply(
                        FACTOR,
                        term.shape().isSquare() && !term.shape().isNumber()
                                ? Algebra.add(term, Algebra.IDENTITY)
                                : term));
    }

    static Perturbation of(Expression name) {
        return disturbing(name.term()::equals);
    }

    /** One for each inverse or root of a matrix in the forms, by its value. */
    static List<Perturbation> ofInverses(List<Expression> forms, Glances glances) {
        List<Term> inverses = new ArrayList<>();
        for (Term term : terms(forms)) {
            if (isInverse(term)
                    && inverses.size() < MOST
                    && inverses.stream().noneMatch(other -> glances.alike(term, other))) {
                inverses.add(term);
            }
        }
        return inverses.stream()
                .map(term -> disturbing(part -> isInverse(part) && glances.alike(part, term)))
                .toList();
    }

    /** Those of the inverses, and one each for traces and Kronecker products. */
    static List<Perturbation> ofMatrices(List<Expression> forms, Glances glances) {
        List<Perturbation> found = new ArrayList<>(ofInverses(forms, glances));
        for (Basic operation : List.of(Basic.TRACE, Basic.KRONECKER)) {
            if (terms(forms).stream().anyMatch(term -> term.operation() == operation)) {
                found.add(scaling(part -> part.operation() == operation));
            }
        }
        return found;
    }

    private static List<Term> terms(List<Expression> forms) {
        return forms.stream()
                .flatMap(form -> form.within().stream())
                .map(Expression::term)
                .distinct()
                .toList();
    }

    private static boolean isInverse(Term term) {
        return (term.operation() == Basic.INVERSE || term.operation() == Basic.POWER)
                && !term.shape().isNumber()
                && !term.variesWith(~(Varies.SIZES | Varies.NOISES | Varies.SAMPLE));
    }

    /** For each random symbol of a form, one that changes its variance and one that changes its mean. */
    static List<Perturbation> ofNoises(Expression form, Expression line) {
        List<Perturbation> found = new ArrayList<>();
        // Off centre, an asymptotic variance means nothing, and a limit is no longer a ratio of covariances.
        boolean centred = form.operators().stream()
                        .anyMatch(operator -> operator.calls(MathFunction.ASYMPTOTIC_VARIANCE))
                || (form.operators().stream().anyMatch(Operators::isLimit)
                        && line.operators().stream()
                                .anyMatch(operator -> operator.calls(MathFunction.VARIANCE, MathFunction.COVARIANCE)));
        for (Term noise : form.term().parts()) {
            if (!(noise.operation() instanceof Symbol symbol) || !noise.isRandom()) {
                continue;
            }
            Predicate<Term> applies = part -> part.operation().equals(symbol);
            if (symbol.kind() == Symbol.Kind.BERNOULLI) {
                found.add(new Perturbation(
                        applies, coin -> new Term(symbol, coin.shape(), Algebra.multiply(FACTOR, coin.argument(0)))));
            } else if (noise.shape().isColumn()) {
                Term shift = noise.shape().isNumber()
                        ? FACTOR
                        : Observations.stack(FACTOR, noise.shape().rows());
                found.add(scaling(applies));
                if (!centred) {
                    found.add(new Perturbation(applies, part -> Algebra.add(part, shift)));
                }
            }
        }
        return found;
    }

    Term on(Expression form) {
        return changed.computeIfAbsent(form.term(), term -> {
            Map<Term, Term> replacements = new HashMap<>();
            // Arguments come first, so what is inside a changed part is changed too.
            for (Term part : term.parts()) {
                if (applies.test(part)) {
                    replacements.put(part, change.apply(part.replacing(replacements)));
                }
            }
            return replacements.isEmpty() ? term : term.replacing(replacements);
        });
    }

    /** Whether two equal forms differ under it. */
    boolean separates(Expression a, Expression b, Glances glances) {
        return glances.hasValue(on(a)) && glances.hasValue(on(b)) && !glances.same(on(a), on(b));
    }

    boolean preserves(Expression a, Expression b, Glances glances) {
        return glances.same(on(a), on(b));
    }
}
