package plim.derivation.facts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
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
    private static final int MOST_COINS = 4;

    private final Exercise exercise;
    private final Checker checker;
    private final List<Assertion> assertions;

    /** The sentences that have supposed something. What they go on to say depends on it. */
    private final Set<Integer> conditional = new HashSet<>();

    Suppositions(Exercise exercise, List<Assertion> assertions, Checker checker) {
        this.assertions = assertions;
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
        boolean supposed =
                (mood == Mood.SUPPOSED || (mood == Mood.QUALIFIED && isAfterDerivation(assertion))) && !aboutStart;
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

    /** Whether the start's value comes before it, and never after. */
    private boolean isAfterDerivation(Assertion assertion) {
        int at = assertions.indexOf(assertion);
        return assertions.subList(0, at).stream().anyMatch(this::hasStart)
                && assertions.subList(at, assertions.size()).stream().noneMatch(this::hasStart);
    }

    private boolean hasStart(Assertion assertion) {
        return assertion.opening() != Assertion.Opening.MENTIONS
                && assertion.sides().stream()
                        .anyMatch(side -> side.shown().weight() > 1
                                && checker.looksEqual(
                                        side.shown().term(), exercise.target().term()));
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

    /** "Winners have y = y1" is true where the coins have some of their values. */
    private boolean holdsOnAnEvent(MathFormula left, MathFormula right) {
        List<Term> coins = coins(left.term());
        if (!(left.expr().unbracketed() instanceof Expr.Name) || coins.isEmpty() || coins.size() > MOST_COINS) {
            return false;
        }
        return IntStream.range(0, 1 << coins.size()).anyMatch(outcomes -> {
            Map<Term, Term> fixed = new HashMap<>();
            coins.forEach(coin -> fixed.put(coin, Algebra.number((outcomes >> coins.indexOf(coin)) & 1)));
            return checker.looksEqual(left.term().replacing(fixed), right.term().replacing(fixed));
        });
    }

    private static List<Term> coins(Term term) {
        return term.parts().stream()
                .filter(part -> part.operation() instanceof Symbol symbol
                        && symbol.kind() == Symbol.Kind.BERNOULLI
                        && part.shape().isNumber())
                .toList();
    }
}
