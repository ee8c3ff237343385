package plim.derivation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import plim.derivation.MarginMeter.Margin;
import plim.derivation.instance.Instance;
import plim.derivation.numeric.RealFunction;
import plim.derivation.search.InstanceDescent;
import plim.derivation.search.KinkSearch;
import plim.derivation.term.Algebra;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Term;

/**
 * Looks for an instance at which the difference of two sides has a negative eigenvalue: at the ordinary draws, at draws
 * scattered far and wide, next to each kink, and by descent. The distribution of a noise and the population of a sample
 * move like any symbol.
 */
final class InequalityTest {
    private static final int REDRAWS = 12;
    private static final int SCATTERED = 48;
    private static final int FEWEST_SCATTERED = 6;
    private static final int DESCENTS = 6;
    private static final int FIRST_SCATTERED = 1000;
    private static final double[] SPREADS = {0.5, 1.5, 3, 6};

    /** The search may cost as much as so many evaluations, within these bounds on arithmetic. */
    private static final int EVALUATIONS = 1500;

    private static final int FEWEST_EVALUATIONS = 60;
    private static final double USUAL_ALLOWANCE = 2.5e6;
    private static final double LARGEST_ALLOWANCE = 15e6;

    /** A probability is flat or jumps, so its bound takes more steps to break. */
    private static final int FOR_EVENTS = 4;

    /** The width of a smoothed step, as a share of the two numbers that it compares. */
    private static final double SMOOTHING = 0.003;

    private final Comparison comparison;
    private final Checker checker;
    private final boolean leftIsLarger;
    private final boolean strict;
    private final MarginMeter margins;
    private final List<Term> events;
    private double stopAt;

    InequalityTest(Comparison comparison, boolean leftIsLarger, boolean strict) {
        this.comparison = comparison;
        this.checker = comparison.checker();
        this.leftIsLarger = leftIsLarger;
        this.strict = strict;
        this.margins = new MarginMeter(comparison, leftIsLarger, true);
        List<Term> parts = comparison.parts();
        this.events = parts.stream().anyMatch(Coverage::integrates)
                ? List.of()
                : parts.stream()
                        .filter(part ->
                                part.isRandom() && part.operation().equals(new Operation.Apply(RealFunction.STEP)))
                        .toList();
    }

    ClaimVerdict verdict() {
        int wanted = checker.basicInstances();
        List<Margin> moderate = new ArrayList<>();
        for (int number = 0; moderate.size() < wanted && number < wanted + REDRAWS && isOpen(); number++) {
            margins.at(comparison.instance(number < wanted ? number : 2 * number), true)
                    .filter(Margin::sharp)
                    .ifPresent(moderate::add);
        }
        if (isOpen() && moderate.size() < EqualityTest.FEWEST_AGREEMENTS) {
            return margins.doubt().filter(doubt -> moderate.isEmpty()).orElseGet(comparison.reasons()::imprecise);
        }
        search(moderate);
        List<Margin> touching = moderate.stream().filter(Margin::touches).toList();
        if (isOpen() && strict && 4 * touching.size() >= moderate.size()) {
            return comparison
                    .reasons()
                    .notStrict(
                            touching.get(0).instance(),
                            comparison.left().shape().isNumber());
        }
        return margins.found().orElse(ClaimVerdict.HOLDS);
    }

    private boolean isOpen() {
        return margins.found().isEmpty();
    }

    private boolean isFinished() {
        return !isOpen() || checker.workLeft() <= stopAt;
    }

    /** Adds to the moderate margins, which show whether the two sides can be equal. */
    private void search(List<Margin> moderate) {
        long before = checker.workLeft();
        List<Margin> starts = new ArrayList<>();
        boolean freeSizes = Coverage.usesSizesOnlyAsNumbers(comparison.parts());
        double allowance = LARGEST_ALLOWANCE;
        for (int draw = 0;
                draw < SCATTERED
                        && isOpen()
                        && before - checker.workLeft() < (draw < FEWEST_SCATTERED ? LARGEST_ALLOWANCE : allowance / 3);
                draw++) {
            Instance sized = comparison.instance(draw % 3 == 2 ? draw / 3 % checker.basicInstances() : 0);
            Instance scattered = sized.scattered(FIRST_SCATTERED + draw, SPREADS[draw % SPREADS.length]);
            Optional<Margin> margin =
                    margins.at(freeSizes && draw % 2 == 1 ? scattered.withWideSizes() : scattered, false);
            margin.filter(one -> one.gap() > 0).ifPresent(starts::add);
            if (draw % SPREADS.length == 0) {
                margin.filter(Margin::sharp).ifPresent(moderate::add);
            }
            double cost = (before - checker.workLeft()) / (draw + 1.0);
            double usual = Math.min(EVALUATIONS * cost, USUAL_ALLOWANCE) * (events.isEmpty() ? 1 : FOR_EVENTS);
            allowance = Math.min(LARGEST_ALLOWANCE, Math.max(FEWEST_EVALUATIONS * cost, usual));
        }
        if (isOpen() && !starts.isEmpty()) {
            descend(starts, before - allowance);
        }
    }

    /** The worst draws are often far out, where nothing changes any more, so plain ones take turns with them. */
    private void descend(List<Margin> starts, double end) {
        stopAt = checker.workLeft() - (checker.workLeft() - end) / (events.isEmpty() ? 4 : 16);
        if (!starts.get(0).instance().kinks().isEmpty()) {
            new KinkSearch(instance -> margins.at(instance, false).isPresent(), this::isFinished)
                    .from(starts.get(0).instance());
        }
        List<Margin> worst = starts.stream()
                .sorted(Comparator.comparingDouble(Margin::relative))
                .toList();
        for (int turn = 0;
                turn < DESCENTS && turn / 2 < starts.size() && isOpen() && checker.workLeft() > end;
                turn++) {
            stopAt = turn == DESCENTS - 1 ? end : (checker.workLeft() + end) / 2;
            boolean relative = margins.hasScale() && turn != 3 && turn != 4;
            Instance start = (turn % 2 == 0 && events.isEmpty() ? starts : worst)
                    .get(events.isEmpty() ? turn / 2 : Math.min(turn, worst.size() - 1))
                    .instance();
            new InstanceDescent(
                            start, events.isEmpty() ? exactObjective(relative) : smoothedObjective(), this::isFinished)
                    .run();
        }
    }

    private ToDoubleFunction<Instance> exactObjective(boolean relative) {
        return instance -> margins.at(instance, false)
                .filter(margin -> margin.gap() > 0)
                .map(margin -> relative ? margin.relative() : margin.gap())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Descends on the claim with its steps rounded off, and tests the claim itself wherever that one is nearly false. */
    private ToDoubleFunction<Instance> smoothedObjective() {
        Map<Term, Term> smooth =
                events.stream().collect(Collectors.toMap(step -> step, step -> smoothed(step.argument(0))));
        MarginMeter rounded = new MarginMeter(
                comparison.with(
                        comparison.left().replacing(smooth), comparison.right().replacing(smooth)),
                leftIsLarger,
                false);
        return instance -> {
            double margin = rounded.at(instance, false).map(Margin::relative).orElse(Double.POSITIVE_INFINITY);
            if (margin < 0.1 || checker.isExhausted()) {
                margins.at(instance, false);
            }
            return 1 + margin;
        };
    }

    /** (1 + g / sqrt(g^2 + w^2)) / 2, where g = a - b and w^2 is a small share of a^2 + b^2. */
    private static Term smoothed(Term gap) {
        Term difference = gap.operation() == Basic.SCALE ? gap.argument(1) : gap;
        Term size = difference.arguments().stream()
                .map(side -> Algebra.multiply(side, side))
                .reduce(Algebra.number(1e-6), Algebra::add);
        Term spread = Algebra.root(
                Algebra.add(Algebra.multiply(gap, gap), Algebra.multiply(Algebra.number(SMOOTHING * SMOOTHING), size)));
        return Algebra.multiply(Algebra.number(0.5), Algebra.add(Algebra.ONE, Algebra.divide(gap, spread)));
    }
}
