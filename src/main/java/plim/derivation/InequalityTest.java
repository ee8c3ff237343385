package plim.derivation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import plim.derivation.Reasons.Side;
import plim.derivation.instance.Instance;
import plim.derivation.numeric.Eigenvalues;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.search.Descent;
import plim.derivation.search.KinkSearch;
import plim.derivation.term.Algebra;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Term;

/**
 * Looks for an instance at which the difference of two sides has a negative eigenvalue: at the ordinary draws, at draws
 * scattered far and wide, by descent from the worst of those, and next to each kink. The distribution of a noise and the
 * population of a sample move like any symbol.
 */
final class InequalityTest {
    private static final int REDRAWS = 12;
    private static final int SCATTERED = 48;
    private static final int FEWEST_SCATTERED = 8;
    private static final int DESCENTS = 6;
    private static final int FIRST_SCATTERED = 1000;
    private static final double[] SPREADS = {0.5, 1.5, 3, 6};

    /** The search may cost as much as so many evaluations, within these bounds on arithmetic. */
    private static final int EVALUATIONS = 1200;

    private static final int FEWEST_EVALUATIONS = 60;
    private static final double USUAL_ALLOWANCE = 2.5e6;
    private static final double LARGEST_ALLOWANCE = 30e6;

    private static final double RESOLUTION = 1e-7;

    private final Comparison comparison;
    private final boolean leftIsLarger;
    private final boolean strict;
    private final double clearGap;
    private final List<Term> summands = new ArrayList<>();
    private @Nullable ClaimVerdict found;
    private @Nullable ClaimVerdict doubt;
    private double stopAt;

    /**
     * How near an instance comes to a counterexample.
     *
     * @param gap the least eigenvalue that is not zero
     * @param scale the size of the terms that make up the difference
     * @param touches whether zero is an eigenvalue
     */
    private record Margin(Instance instance, double gap, double scale, boolean touches, boolean sharp) {
        double relative() {
            return gap / scale;
        }
    }

    InequalityTest(Comparison comparison, boolean leftIsLarger, boolean strict) {
        this.comparison = comparison;
        this.leftIsLarger = leftIsLarger;
        this.strict = strict;
        this.clearGap = Coverage.isApproximate(comparison.parts()) ? 1e-8 : 1e-14;
        addSummands(comparison.left());
        addSummands(comparison.right());
    }

    private void addSummands(Term term) {
        if (term.operation() == Basic.ADD || term.operation() == Basic.SUBTRACT) {
            term.arguments().forEach(this::addSummands);
        } else if (!(term.operation() == Basic.WIDEN ? term.argument(0) : term).equals(Algebra.ZERO)) {
            summands.add(term);
        }
    }

    ClaimVerdict verdict() {
        Checker checker = comparison.checker();
        List<Margin> margins = new ArrayList<>();
        for (int number = 0;
                margins.size() < checker.basicInstances()
                        && number < checker.basicInstances() + REDRAWS
                        && found == null;
                number++) {
            margin(comparison.instance(number < checker.basicInstances() ? number : 2 * number), true)
                    .filter(Margin::sharp)
                    .ifPresent(margins::add);
        }
        if (found == null && margins.size() < EqualityTest.FEWEST_AGREEMENTS) {
            return doubt != null && margins.isEmpty()
                    ? doubt
                    : comparison.reasons().imprecise();
        }
        if (found == null) {
            search(margins);
        }
        return found != null ? found : ClaimVerdict.HOLDS;
    }

    private void search(List<Margin> ordinary) {
        Checker checker = comparison.checker();
        long before = checker.workLeft();
        List<Margin> starts = new ArrayList<>();
        List<Margin> moderate = new ArrayList<>(ordinary);
        boolean freeSizes = Coverage.usesSizesOnlyAsNumbers(comparison.parts());
        double allowance = LARGEST_ALLOWANCE;
        for (int draw = 0;
                draw < SCATTERED
                        && found == null
                        && (draw < FEWEST_SCATTERED || before - checker.workLeft() < allowance / 3);
                draw++) {
            Instance sized = comparison.instance(draw % 3 == 2 ? draw / 3 % checker.basicInstances() : 0);
            Instance scattered = sized.scattered(FIRST_SCATTERED + draw, SPREADS[draw % SPREADS.length]);
            Optional<Margin> margin = margin(freeSizes && draw % 2 == 1 ? scattered.withWideSizes() : scattered, false);
            margin.filter(one -> one.gap() > 0).ifPresent(starts::add);
            if (draw % SPREADS.length == 0) {
                margin.filter(Margin::sharp).ifPresent(moderate::add);
            }
            double cost = (before - checker.workLeft()) / (draw + 1.0);
            allowance = Math.min(
                    LARGEST_ALLOWANCE,
                    Math.max(FEWEST_EVALUATIONS * cost, Math.min(EVALUATIONS * cost, USUAL_ALLOWANCE)));
        }
        List<Margin> touching = moderate.stream().filter(Margin::touches).toList();
        if (strict && found == null && 4 * touching.size() >= moderate.size()) {
            found = comparison
                    .reasons()
                    .notStrict(
                            touching.get(0).instance(),
                            comparison.left().shape().isNumber());
        }
        descend(starts, Math.max(0, allowance - (before - checker.workLeft())));
    }

    /** The worst draws are often far out, where nothing changes any more, so plain ones take turns with them. */
    private void descend(List<Margin> starts, double allowance) {
        Checker checker = comparison.checker();
        double end = checker.workLeft() - allowance;
        List<Margin> worst = starts.stream()
                .sorted(Comparator.comparingDouble(Margin::relative))
                .toList();
        if (!starts.isEmpty() && !starts.get(0).instance().kinks().isEmpty()) {
            stopAt = checker.workLeft() - allowance / 4;
            new KinkSearch(instance -> margin(instance, false).isPresent(), this::isFinished)
                    .from(starts.get(0).instance());
        }
        for (int turn = 0;
                turn < DESCENTS && turn / 2 < starts.size() && found == null && checker.workLeft() > end;
                turn++) {
            stopAt = turn == DESCENTS - 1 ? end : (checker.workLeft() + end) / 2;
            boolean relative = turn != 3
                    && turn != 4
                    && (summands.size() > 1 || !comparison.left().shape().isNumber());
            ToDoubleFunction<Instance> objective = instance -> margin(instance, false)
                    .filter(margin -> margin.gap() > 0)
                    .map(margin -> relative ? margin.relative() : margin.gap())
                    .orElse(Double.POSITIVE_INFINITY);
            new Descent((turn % 2 == 0 ? starts : worst).get(turn / 2).instance(), objective, this::isFinished).run();
        }
    }

    private boolean isFinished() {
        return found != null || comparison.checker().workLeft() <= stopAt;
    }

    /** Nothing where a side has no value. A counterexample, or a reason to give up, goes into {@link #found}. */
    private Optional<Margin> margin(Instance instance, boolean ordinary) {
        Side side = Side.FIRST;
        try {
            List<RealMatrix> lefts = instance.values(comparison.left(), comparison.right());
            side = Side.SECOND;
            List<RealMatrix> rights = instance.values(comparison.right(), comparison.left());
            double scale = Double.MIN_NORMAL;
            for (Term summand : summands) {
                scale += summand.isIndexed()
                        ? 0
                        : instance.values(summand, summand).get(0).magnitude();
            }
            Margin least = null;
            for (int i = 0; i < lefts.size() && found == null; i++) {
                Margin margin = margin(instance, lefts.get(i), rights.get(i), scale, ordinary);
                least = least == null || margin.relative() < least.relative() ? margin : least;
            }
            return Optional.ofNullable(least);
        } catch (NoValue failure) {
            note(failure, side, instance, ordinary);
            return Optional.empty();
        }
    }

    private Margin margin(Instance instance, RealMatrix left, RealMatrix right, double summed, boolean ordinary) {
        if (ordinary && !(left.mayEqual(left.transposed()) && right.mayEqual(right.transposed()))) {
            found = comparison.reasons().notSymmetric(left.mayEqual(left.transposed()) ? Side.SECOND : Side.FIRST);
        }
        RealMatrix difference = leftIsLarger ? left.minus(right) : right.minus(left);
        instance.work().spend(40 + 5.0 * difference.count() * difference.rows());
        double scale = Math.max(summed, left.magnitude() + right.magnitude());
        Eigenvalues eigenvalues = new Eigenvalues(difference);
        Real least = eigenvalues.least();
        if (found == null && least.high() < -clearGap * scale && !least.mayBeZero()) {
            found = comparison.reasons().wrongOrder(instance, left, right, least, leftIsLarger);
        }
        double zero = Real.MARGIN * difference.error() * difference.rows()
                + (difference.count() == 1 ? 0 : 1e-13 * difference.magnitude());
        boolean sharp = Real.MARGIN * difference.error() <= RESOLUTION * Math.max(1, scale);
        return new Margin(instance, eigenvalues.leastBeyond(zero), scale, least.magnitude() <= zero, sharp);
    }

    /** A side that leaves its domain where the other has a value is a counterexample, as it is for an equation. */
    private void note(NoValue failure, Side side, Instance instance, boolean ordinary) {
        Reasons reasons = comparison.reasons();
        if (found != null) {
            return;
        }
        if (failure.kind() == Cause.UNDECIDABLE
                && (ordinary || comparison.checker().isExhausted())) {
            found = reasons.undecided(side, failure);
        } else if (ordinary
                && failure.kind() == Cause.DOMAIN
                && (side == Side.SECOND || hasValue(comparison.right(), instance))) {
            found = reasons.outsideDomain(side, failure, instance);
        } else if (ordinary && doubt == null) {
            boolean senseless = failure.kind() == Cause.DEGENERATE || failure.kind() == Cause.DOMAIN;
            doubt = senseless ? reasons.meaningless(side, failure, instance) : reasons.undecided(side, failure);
        }
    }

    private static boolean hasValue(Term term, Instance instance) {
        try {
            instance.values(term, term);
            return true;
        } catch (NoValue failure) {
            return false;
        }
    }
}
