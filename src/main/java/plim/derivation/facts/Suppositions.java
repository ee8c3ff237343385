package plim.derivation.facts;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import plim.derivation.Checker;
import plim.derivation.exercise.Exercise;
import plim.derivation.notation.RelationSign;
import plim.derivation.reading.Assertion;
import plim.derivation.reading.Assertion.Mood;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.derivation.term.Algebra;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.language.Expr;

/** Tells a statement that is about a special case, as in "if d = 1 then y = y1", from a slip. */
final class Suppositions {
    private static final int SHORT_CONDITION = 6;

    private final Exercise exercise;
    private final Checker checker;

    /** The sentences that have supposed something. What they go on to say depends on it. */
    private final Set<Integer> conditional = new HashSet<>();

    Suppositions(Exercise exercise, Checker checker) {
        this.exercise = exercise;
        this.checker = checker;
    }

    /** Whether a step that is not true in general was never claimed to be. */
    boolean excuses(Assertion assertion, MathFormula left, RelationSign sign, MathFormula right) {
        Mood mood = assertion.mood();
        if (mood == Mood.INFERRED) {
            return true;
        }
        boolean aboutStart = checker.looksEqual(left.term(), exercise.target().term());
        if (conditional.contains(assertion.sentence()) && !(aboutStart && mood == Mood.DISPLAYED)) {
            return true;
        }
        boolean supposed = mood == Mood.SUPPOSED && !aboutStart;
        boolean fixesSymbol =
                mood != Mood.DISPLAYED && isParameter(left) && !right.term().isRandom();
        boolean condition =
                mood != Mood.DISPLAYED && sign != RelationSign.EQUAL && !aboutStart && isAboutParameters(left, right);
        if (supposed || fixesSymbol) {
            conditional.add(assertion.sentence());
        }
        return supposed
                || fixesSymbol
                || condition
                || namesStart(left, right)
                || (mood != Mood.DISPLAYED && holdsOnAnEvent(left, right));
    }

    /** Such as "gamma > 0" or "n h -> inf": in a sentence that is a condition on the parameters, and no claim. */
    private boolean isAboutParameters(MathFormula left, MathFormula right) {
        return Stream.of(left, right)
                        .allMatch(side -> side.shape().isNumber()
                                && !side.term().isRandom()
                                && !side.term().hasLaw())
                && (exercise.isIdentity() || left.weight() + right.weight() <= SHORT_CONDITION);
    }

    /** A declared number or coin, whose value a remark may suppose. */
    private static boolean isParameter(MathFormula formula) {
        return formula.expr().unbracketed() instanceof Expr.Name name
                && formula.shape().isNumber()
                && formula.binding(name.name())
                        .filter(binding -> binding.origin() == Binding.Origin.DECLARED)
                        .isPresent()
                && (!formula.term().isRandom() || !coins(formula.term()).isEmpty());
    }

    /** "Var(theta)" for a fixed theta only says what is being worked out. */
    private boolean namesStart(MathFormula left, MathFormula right) {
        return left.expr() instanceof Expr.Call call
                && call.function().matches("A?[Vv]ar|V")
                && call.children().stream()
                        .noneMatch(argument ->
                                left.termOf(argument).filter(Term::isRandom).isPresent())
                && checker.looksEqual(right.term(), exercise.target().term());
    }

    /** "Winners have y = y1" is true where a coin has one of its values. */
    private boolean holdsOnAnEvent(MathFormula left, MathFormula right) {
        if (!left.term().isRandom() || !right.term().isRandom()) {
            return false;
        }
        return coins(left.term()).stream()
                .anyMatch(coin -> List.of(Algebra.number(0), Algebra.ONE).stream()
                        .anyMatch(outcome -> {
                            Map<Term, Term> fixed = Map.of(coin, outcome);
                            return checker.looksEqual(
                                    left.term().replacing(fixed), right.term().replacing(fixed));
                        }));
    }

    private static List<Term> coins(Term term) {
        return term.parts().stream()
                .filter(part -> part.operation() instanceof Symbol symbol
                        && symbol.kind() == Symbol.Kind.BERNOULLI
                        && part.shape().isNumber())
                .toList();
    }
}
