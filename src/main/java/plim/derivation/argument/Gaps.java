package plim.derivation.argument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import plim.derivation.argument.Outline.Equation;

/**
 * Measures steps in rules. A step needs the rules of the operators that it removes, less those of the operators that it
 * leaves in their place. An operator that small steps have worked out elsewhere needs none.
 */
final class Gaps {
    private static final int ROUNDS = 12;
    private static final Gap NONE = new Gap(0, 0, Set.of());

    private final Outline outline;
    private final Operators operators;
    private final List<Equation> equations;

    /** The rules that side work has shown already. */
    private final Set<Rule> shown;

    private final Map<Expression, Set<Rule>> remaining = new HashMap<>();
    private final Map<Expression, List<Perturbation>> uncancelled = new HashMap<>();

    Gaps(Outline outline, Operators operators, Set<Rule> shown) {
        this.outline = outline;
        this.operators = operators;
        this.equations = outline.equations();
        this.shown = shown;
        boolean changed = true;
        for (int round = 0; changed && round < ROUNDS; round++) {
            changed = false;
            // An answer works downward, so what is left of an operator is known from the bottom up.
            for (int at = equations.size() - 1; at >= 0; at--) {
                Equation equation = equations.get(at);
                changed |= reduce(equation.left().form(), equation.right().form());
                changed |= reduce(equation.right().form(), equation.left().form());
            }
        }
    }

    private boolean reduce(Expression from, Expression to) {
        Set<Rule> rest = left(only(to, from));
        List<Expression> reducible = only(from, to).stream()
                .filter(operator -> left(operator).size() > rest.size())
                .toList();
        if (reducible.isEmpty() || rules(from, to).size() > Gap.SMALL) {
            return false;
        }
        reducible.forEach(operator -> remaining.put(operator, rest));
        return true;
    }

    private List<Expression> only(Expression form, Expression other) {
        return operators.in(form).stream()
                .filter(operator -> !operators.in(other).contains(operator))
                .toList();
    }

    private Set<Rule> left(Expression operator) {
        return remaining.computeIfAbsent(operator, key -> {
            Set<Rule> rules = Operators.rules(key);
            rules.removeAll(shown);
            return operators.isGiven(key) ? Set.of() : rules;
        });
    }

    private Set<Rule> left(List<Expression> several) {
        Set<Rule> rules = EnumSet.noneOf(Rule.class);
        several.forEach(operator -> rules.addAll(left(operator)));
        return rules;
    }

    private Set<Rule> rules(Expression from, Expression to) {
        List<Expression> removed = only(from, to);
        List<Expression> added = only(to, from);
        Set<Rule> rules = left(removed);
        int order = removed.stream().mapToInt(Operators::order).max().orElse(0);
        added.forEach(operator -> rules.removeAll(Operators.rules(operator)));
        if (added.stream().anyMatch(Operators::isMoment)) {
            // Population moments in place of a limit show which averages are meant.
            rules.remove(Rule.AVERAGING);
        }
        if (rules.size() >= Gap.SMALL
                && added.isEmpty()
                && removed.stream().noneMatch(Operators::isLimit)
                && removed.stream()
                        .anyMatch(operator -> !left(operator).isEmpty() && Operators.order(operator) == order)
                && cancels(from, to)) {
            rules.add(Rule.CANCELLATION);
        }
        return rules;
    }

    /** Whether the step cancels an inverse, and neither another equation nor the next step shows how. */
    private boolean cancels(Expression from, Expression to) {
        boolean quadratic = operators.in(from).stream().anyMatch(operator -> Operators.order(operator) > 1);
        Glances glances = outline.glances();
        List<Perturbation> inverses = uncancelled.computeIfAbsent(
                from,
                key -> Perturbation.ofInverses(List.of(key), glances).stream()
                        .filter(inverse ->
                                equations.stream().noneMatch(equation -> shows(equation, inverse, quadratic)))
                        .toList());
        return inverses.stream().anyMatch(inverse -> inverse.separates(from, to, glances))
                && inverses.stream()
                        .noneMatch(inverse -> inverse.preserves(from, to, glances)
                                && inverse.separates(to, outline.finishes().get(0), glances));
    }

    /** Simplifying a random form cancels all there is in its mean, but its square has more to cancel. */
    private boolean shows(Equation equation, Perturbation inverse, boolean quadratic) {
        Expression left = equation.left().form();
        Expression right = equation.right().form();
        return Stream.of(left, right)
                        .noneMatch(side -> side.label().equals("1")
                                || !side.operators().isEmpty()
                                || (quadratic && side.isRandom()))
                && equation.left().line() > 0
                && !outline.glances().same(left, outline.start().form())
                && inverse.separates(left, right, outline.glances());
    }

    /** The largest step on the best way from the start to one of the results. */
    Gap widest(List<Placed> results) {
        List<Placed> ahead = new ArrayList<>(outline.mainLine());
        results.stream().filter(result -> !ahead.contains(result)).forEach(ahead::add);
        Set<Placed> ends = new HashSet<>(results);
        Map<Placed, Gap> nearest = new HashMap<>();
        Placed reached = outline.start();
        Gap widest = null;
        while (widest == null || !ends.contains(reached)) {
            for (Placed next : ahead) {
                Gap gap = new Gap(reached.line(), next.line(), rules(reached.form(), next.form()));
                int ties = reached.position() < next.position() ? 1 : 0;
                nearest.merge(
                        next,
                        gap,
                        (earlier, later) ->
                                later.rules().size() < earlier.rules().size() + ties ? later : earlier);
            }
            reached = ahead.stream()
                    .min(Comparator.comparingInt(
                            next -> nearest.getOrDefault(next, NONE).rules().size()))
                    .orElseThrow();
            ahead.remove(reached);
            Gap step = nearest.getOrDefault(reached, NONE);
            widest = widest == null || step.rules().size() > widest.rules().size() ? step : widest;
        }
        return widest;
    }
}
