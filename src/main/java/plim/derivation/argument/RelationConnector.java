package plim.derivation.argument;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import plim.derivation.Checker;
import plim.derivation.Relation;
import plim.derivation.argument.Outline.Link;
import plim.derivation.exercise.Exercise;
import plim.derivation.facts.Facts;
import plim.derivation.notation.RelationSign;
import plim.derivation.reading.Assertion.Opening;
import plim.derivation.symbols.MathFormula;
import plim.derivation.term.Algebra;
import plim.derivation.term.Term;

/**
 * Builds the {@link Argument} for a result that is a bound, a limit, a law or an order. Relations are chained from the
 * start, so "=" then ">=" gives ">=", and ">=" then "<=" gives nothing.
 */
final class RelationConnector {
    private static final Relation EQUAL = Relation.of(RelationSign.EQUAL);

    /** A run, and the relation that the run from which it was reached has to it. */
    private record Reached(EqualRun run, Relation relation) {}

    private final Exercise exercise;
    private final Outline outline;
    private final Glances glances;
    private final Checker checker;
    private final Operators operators;
    private final Expression start;
    private final Expression finish;
    private final Map<Expression, MathFormula> formulas = new HashMap<>();

    RelationConnector(Exercise exercise, Outline outline, Facts facts, Checker checker) {
        this.exercise = exercise;
        this.outline = outline;
        this.glances = outline.glances();
        this.checker = checker;
        this.operators = new Operators(glances, outline.finishes());
        this.start = outline.start().form();
        this.finish = outline.finishes().get(0);
        facts.chains()
                .forEach(chain -> chain.members()
                        .forEach(stated -> formulas.put(outline.placed(stated).form(), stated.formula())));
    }

    Argument connect() {
        Set<Reached> reached =
                reach(outline.runs().stream().filter(EqualRun::main).toList());
        List<Placed> way = new ArrayList<>(members(reached.stream()));
        Optional<Placed> difference = asDifference(way);
        Optional<Placed> result =
                members(reached.stream().filter(one -> one.relation().implies(exercise.goal()))).stream()
                        .filter(member -> isFinal(member.form()))
                        .min(Comparator.comparingLong(member -> Outline.length(member.form())))
                        .or(() -> asLimit(way))
                        .or(() -> difference)
                        .or(this::offered);
        way.sort(Comparator.comparingInt(Placed::position));
        RelationWork search =
                new RelationWork(outline, operators, result.map(Placed::form).orElse(finish));
        List<Work> work = search.find(way);
        int passed = 0;
        for (int at = 0; at < exercise.milestones().size(); at++) {
            List<Expression> forms = outline.forms(exercise.milestones().get(at));
            passed = way.stream().anyMatch(line -> forms.stream().anyMatch(form -> search.spells(line.form(), form)))
                    ? at + 1
                    : passed;
        }
        Optional<Placed> last = way.stream()
                .filter(line -> !outline.spellings().literal(line.form(), start))
                .reduce((earlier, later) -> later);
        return new Argument(
                result.map(line -> OptionalInt.of(line.line())).orElse(OptionalInt.empty()),
                result.map(end -> new Gap(
                        way.stream()
                                .filter(line -> line.position() < end.position())
                                .mapToInt(Placed::line)
                                .max()
                                .orElse(0),
                        end.line(),
                        Set.of())),
                work,
                passed,
                passed == exercise.milestones().size(),
                last.map(line -> new Argument.Furthest(
                        line.line(), line.form().term().hasLaw(), ResultFinder.forbidden(line.form(), exercise))));
    }

    private static List<Placed> members(Stream<Reached> reached) {
        return reached.filter(one -> one.run().opening() != Opening.MENTIONS)
                .flatMap(one -> one.run().members().stream())
                .filter(member -> member.line() > 0)
                .distinct()
                .toList();
    }

    private Set<Reached> reach(List<EqualRun> from) {
        Set<Reached> reached = new LinkedHashSet<>();
        Deque<Reached> waiting = new ArrayDeque<>(
                from.stream().map(run -> new Reached(run, EQUAL)).toList());
        while (!waiting.isEmpty()) {
            Reached at = waiting.poll();
            if (!reached.add(at)) {
                continue;
            }
            outline.runs().stream()
                    .filter(run -> areEqual(run, at.run()))
                    .forEach(run -> waiting.add(new Reached(run, at.relation())));
            for (Link link : outline.links()) {
                if (link.from().equals(at.run())) {
                    at.relation().then(link.relation()).ifPresent(both -> waiting.add(new Reached(link.to(), both)));
                } else if (link.to().equals(at.run())) {
                    link.relation()
                            .reversed()
                            .flatMap(at.relation()::then)
                            .ifPresent(both -> waiting.add(new Reached(link.from(), both)));
                }
            }
        }
        return reached;
    }

    /** Orders and laws have no value, so there only the same spelling joins two runs. */
    private boolean areEqual(EqualRun a, EqualRun b) {
        Expression first = a.first().form();
        return b.members().stream()
                .map(Placed::form)
                .anyMatch(form -> (hasValue(first) && hasValue(form))
                        ? glances.same(first, form)
                        : !first.is(Expression.Kind.CALL) && outline.spellings().literal(first, form));
    }

    private static boolean hasValue(Expression form) {
        return !form.term().hasOrder() && !form.term().hasLaw();
    }

    private boolean isFinal(Expression form) {
        if (operators.remainIn(form)
                || !ResultFinder.forbidden(form, exercise).isEmpty()
                || form.term().hasLaw() != finish.term().hasLaw()
                || form.term().hasOrder() != finish.term().hasOrder()) {
            return false;
        }
        boolean simple = outline.finishes().stream()
                .anyMatch(one -> form.weight() <= 2 * one.weight() + 2
                        && Outline.symbols(form).stream()
                                .filter(Term::isRandom)
                                .allMatch(Outline.symbols(one)::contains));
        MathFormula formula = formulas.get(form);
        return simple
                && formula != null
                && exercise.finish().forms().stream()
                        .anyMatch(one -> checker.compare(formula, one.formula(), Checker.Labels.SIDES)
                                .holds());
    }

    /** As in "so the product converges to N(0, V)", where the start is named in words. */
    private Optional<Placed> offered() {
        return outline.runs().stream()
                .filter(run -> run.opening() == Opening.OFFERS && !hasValue(finish))
                .flatMap(run -> run.members().stream())
                .filter(member -> isFinal(member.form())
                        && outline.mainLine().stream().noneMatch(line -> line.position() > member.position()))
                .findFirst();
    }

    /** "plim(start) = result" and "start = result + o_p(1)" state a limit too. */
    private Optional<Placed> asLimit(List<Placed> way) {
        if (exercise.goal().sign() != RelationSign.CONVERGES) {
            return Optional.empty();
        }
        List<EqualRun> limits = outline.runs().stream()
                .filter(run -> run.members().stream()
                        .map(Placed::form)
                        .anyMatch(form -> Operators.isLimit(form) && glances.same(form.first(), start)))
                .toList();
        way.addAll(members(limits.stream().map(run -> new Reached(run, EQUAL))));
        return way.stream()
                .filter(line -> isFinal(line.form())
                        || (line.form().term().hasOrder() && !line.form().isRandom() && tendsToFinish(line.form())))
                .findFirst();
    }

    private boolean tendsToFinish(Expression form) {
        MathFormula formula = formulas.get(form);
        return formula != null
                && checker.judge(
                                formula,
                                exercise.goal(),
                                exercise.finish().first().formula(),
                                Checker.Labels.SIDES)
                        .holds();
    }

    /** An inequality is also shown by another whose sides have the same difference, as with "start - result >= 0". */
    private Optional<Placed> asDifference(List<Placed> way) {
        if (exercise.goal()
                        .reversed()
                        .filter(reversed -> !reversed.equals(exercise.goal()))
                        .isEmpty()
                || !hasValue(finish)) {
            return Optional.empty();
        }
        Term difference = Algebra.subtract(start.term(), finish.term());
        List<Placed> found = new ArrayList<>();
        for (EqualRun from : outline.runs()) {
            Term left = from.first().form().term();
            if (glances.alike(left, difference)) {
                way.addAll(members(reach(List.of(from)).stream()));
            }
            for (Reached to : reach(List.of(from))) {
                Term right = to.run().first().form().term();
                if (to.relation().implies(exercise.goal())
                        && !to.relation().equals(EQUAL)
                        && Algebra.canAdd(left.shape(), right.shape())
                        && glances.same(Algebra.subtract(left, right), difference)) {
                    found.add(Stream.of(from.last(), to.run().first())
                            .max(Comparator.comparingInt(Placed::position))
                            .orElseThrow());
                }
            }
        }
        return found.stream().max(Comparator.comparingInt(Placed::position));
    }
}
