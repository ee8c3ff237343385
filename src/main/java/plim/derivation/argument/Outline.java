package plim.derivation.argument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.derivation.Checker;
import plim.derivation.Relation;
import plim.derivation.argument.Expression.Kind;
import plim.derivation.exercise.Exercise;
import plim.derivation.facts.Fact;
import plim.derivation.facts.Facts;
import plim.derivation.facts.Stated;
import plim.derivation.notation.RelationSign;
import plim.derivation.reading.Assertion.Opening;
import plim.derivation.symbols.MathFormula;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/** An answer's true equations as forms, sorted into the main line, which has the start's value, and side work. */
final class Outline {
    /** Two neighbours in a run. */
    record Equation(Placed left, Placed right) {}

    /** A true relation other than equality, from the end of one run to the beginning of another. */
    record Link(EqualRun from, Placed left, Relation relation, EqualRun to) {}

    private final ExpressionBuilder builder = new ExpressionBuilder();
    private final Glances glances;
    private final Spellings spellings;
    private final Placed start;
    private final List<Expression> finishes;
    private final List<EqualRun> runs = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    Outline(Exercise exercise, Facts facts, Checker checker) {
        this.glances = new Glances(checker, exercise.model().assumptions().noises());
        this.spellings = new Spellings(glances);
        Expression target = builder.of(exercise.target());
        this.start = new Placed(-1, 0, target.isConstantName() ? target.unnamed() : target);
        this.finishes = forms(exercise.finish());
        facts.chains()
                .forEach(chain -> runs.add(run(
                        chain.opening(),
                        chain.members().stream().map(this::placed).toList())));
        for (Fact step : facts.steps()) {
            if (step.isTrue() && step.sign() != RelationSign.EQUAL) {
                links.add(new Link(
                        runOf(step.left()), placed(step.left()), Relation.of(step.sign()), runOf(step.right())));
            }
        }
        if (exercise.isIdentity()) {
            links.forEach(link -> ImpliedMoments.impliedBy(link, exercise.model())
                    .forEach(members -> runs.add(run(Opening.STATES, members))));
        }
    }

    private EqualRun runOf(Stated stated) {
        return runs.stream()
                .filter(run -> run.members().stream().anyMatch(member -> member.position() == stated.position()))
                .findFirst()
                .orElseThrow();
    }

    private EqualRun run(Opening opening, List<Placed> members) {
        boolean equal = members.stream().anyMatch(member -> glances.same(member.form(), start.form()));
        // Many things are zero, so a zero is the start only if it is written as the start's value.
        boolean meant = !glances.isZero(start.form().term())
                || opening == Opening.OFFERS
                || opening == Opening.ALONE
                || members.stream().anyMatch(member -> symbols(member.form()).containsAll(symbols(start.form())));
        return new EqualRun(opening, members, equal && meant);
    }

    Placed placed(Stated stated) {
        return stated.line() == 0 ? start : new Placed(stated.position(), stated.line(), builder.of(stated.formula()));
    }

    static Set<Term> symbols(Expression form) {
        return form.term().parts().stream()
                .filter(part -> part.operation() instanceof Symbol)
                .collect(Collectors.toSet());
    }

    List<Expression> forms(Exercise.Stage stage) {
        return stage.forms().stream().map(written -> form(written.formula())).toList();
    }

    Expression form(MathFormula formula) {
        return builder.of(formula);
    }

    List<Link> links() {
        return links;
    }

    Glances glances() {
        return glances;
    }

    Spellings spellings() {
        return spellings;
    }

    Placed start() {
        return start;
    }

    List<Expression> finishes() {
        return finishes;
    }

    List<EqualRun> runs() {
        return runs;
    }

    /** The expressions that have the start's value, in their order. */
    List<Placed> mainLine() {
        return runs.stream()
                .filter(EqualRun::main)
                .flatMap(run -> run.members().stream())
                .filter(member -> !member.equals(start))
                .sorted(Comparator.comparingInt(Placed::position))
                .toList();
    }

    Stream<Placed> everything() {
        return runs.stream().flatMap(run -> run.members().stream()).filter(member -> !member.equals(start));
    }

    List<Equation> equations() {
        List<Equation> equations = new ArrayList<>();
        for (EqualRun run : runs) {
            for (int at = 1; at < run.members().size(); at++) {
                equations.add(
                        new Equation(run.members().get(at - 1), run.members().get(at)));
            }
        }
        return equations;
    }

    /** The author's names that are written in a form. */
    static Set<String> names(Expression form) {
        return form.written().stream()
                .filter(part -> part.is(Kind.NAME))
                .map(Expression::label)
                .collect(Collectors.toSet());
    }

    /** Whether two forms that spell the same value have the same names, symbols and primes. */
    static boolean haveSameSigns(Expression a, Expression b) {
        return names(a).equals(names(b)) && length(a) == length(b) && primes(a) == primes(b);
    }

    private static long primes(Expression form) {
        return form.written().stream().filter(part -> part.is(Kind.TRANSPOSE)).count();
    }

    /** How many symbols and names are written in a form. */
    static long length(Expression form) {
        return form.written().stream()
                .filter(part -> part.is(Kind.NAME) || part.is(Kind.SYMBOL))
                .count();
    }
}
