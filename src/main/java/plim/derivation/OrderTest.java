package plim.derivation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import plim.derivation.Reasons.Side;
import plim.derivation.instance.Instance;
import plim.derivation.instance.InstanceView;
import plim.derivation.numeric.Eigenvalues;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation;
import plim.derivation.term.Size;
import plim.derivation.term.Statistics;
import plim.derivation.term.Term;

/**
 * An equation with order terms. It is read from left to right: whatever the terms on the left are, those on the right
 * must be able to make up the difference. So the test follows what is left over, divided by how far the order terms can
 * move the right side, as the sample grows and the small quantities shrink. That ratio must stay bounded.
 */
final class OrderTest {
    private static final int REDRAWS = 8;

    /** How fast the logarithm of an o(1) falls at each step. On the right it is slower than anything that is written. */
    private static final double LEFT_DECAY = 0.2;

    private static final double RIGHT_DECAY = 0.05;
    private static final double LITTLE = 1e-3;

    /** Rises of the ratio's logarithm in one step. */
    private static final double FLAT = 0.02;

    private static final double RISING = 0.035;

    /** What is lost in rounding counts as zero if it is at most this share of what is allowed. */
    private static final double NEGLIGIBLE = 1e-2;

    private final Comparison comparison;
    private final UnaryOperator<RealMatrix> excess;
    private final List<Term> chosen;
    private final List<Term> free;
    private Side side = Side.FIRST;

    /** Logarithms, at one step of a path. */
    private record Reading(double leftOver, double allowed) {
        double ratio() {
            return leftOver - allowed;
        }
    }

    private OrderTest(Comparison comparison, UnaryOperator<RealMatrix> excess) {
        this.comparison = comparison;
        this.excess = excess;
        this.chosen = comparison.left().placeholders(Operation.Order.class);
        this.free = comparison.right().placeholders(Operation.Order.class).stream()
                .filter(order -> !chosen.contains(order))
                .toList();
    }

    static ClaimVerdict equal(Comparison comparison) {
        return comparison.sizesFit()
                ? new OrderTest(comparison.fitted(), gap -> gap).verdict()
                : comparison.reasons().sizesDiffer(comparison.left(), comparison.right());
    }

    /** For an inequality, only what is left over on the wrong side counts. */
    static ClaimVerdict bounded(Comparison comparison, boolean leftIsLarger) {
        return new OrderTest(comparison, gap -> {
                    Real least = new Eigenvalues(gap.times(Real.of(leftIsLarger ? 1 : -1))).least();
                    return RealMatrix.of(least.high() > 0 && !least.mayBeZero() ? Real.ZERO : least);
                })
                .verdict();
    }

    private ClaimVerdict verdict() {
        Reasons reasons = comparison.reasons();
        Optional<Size> count = comparison.growing();
        if (count.isPresent()
                && !(Statistics.canGrow(comparison.left(), count.get())
                        && Statistics.canGrow(comparison.right(), count.get()))) {
            return new SeriesOrder(comparison, count.get()).verdict();
        }
        Optional<String> obstacle = LimitPath.obstacle(comparison);
        if (obstacle.isPresent()) {
            return reasons.undecided(Side.FIRST, new NoValue(Cause.UNDECIDABLE, obstacle.get()));
        }
        int wanted = comparison.checker().basicInstances();
        int agreements = 0;
        ClaimVerdict suspicion = null;
        ClaimVerdict doubt =
                reasons.undecided(Side.FIRST, new NoValue(Cause.IMPRECISE, "has an order that is too close to tell"));
        for (int number = 0; number < wanted + REDRAWS && (agreements < wanted || suspicion != null); number++) {
            Instance instance = comparison.instance(number < wanted ? number : 2 * number);
            try {
                Optional<ClaimVerdict> verdict = along(new LimitPath(comparison, instance, number));
                if (verdict.isPresent() && !verdict.get().holds()) {
                    // Once may be bad luck: a leading coefficient near zero delays the limit.
                    if (suspicion != null) {
                        return suspicion;
                    }
                    suspicion = verdict.get();
                }
                agreements += verdict.filter(ClaimVerdict::holds).isPresent() ? 1 : 0;
            } catch (NoValue failure) {
                if (failure.kind() == Cause.UNDECIDABLE) {
                    return reasons.undecided(side, failure);
                }
                boolean senseless = failure.kind() == Cause.DEGENERATE
                        && !(side == Side.FIRST ? comparison.left() : comparison.right()).hasOrder();
                doubt = senseless && agreements == 0
                        ? reasons.invalid(side, failure)
                        : reasons.undecided(side, failure);
            }
        }
        return agreements >= EqualityTest.FEWEST_AGREEMENTS ? ClaimVerdict.HOLDS : doubt;
    }

    /** Judges by the last three steps in a row at which rounding leaves the values clear. */
    private Optional<ClaimVerdict> along(LimitPath path) {
        List<Reading> readings = new ArrayList<>();
        int zeros = 0;
        for (int step = path.steps() - 1; step >= 0 && readings.size() < 3; step--) {
            InstanceView view = path.at(step);
            InstanceView plain = view.with(factors(step, false));
            side = Side.FIRST;
            List<RealMatrix> lefts = plain.values(comparison.left(), comparison.right());
            side = Side.SECOND;
            List<RealMatrix> rights = plain.values(comparison.right(), comparison.left());
            List<RealMatrix> moved = free.isEmpty()
                    ? rights
                    : view.with(factors(step, true)).values(comparison.right(), comparison.left());
            double leftOver = 0;
            double error = 0;
            double allowed = 0;
            for (int i = 0; i < lefts.size(); i++) {
                RealMatrix gap = excess.apply(lefts.get(i).minus(rights.get(i)));
                leftOver = Math.max(leftOver, gap.magnitude());
                error = Math.max(error, Real.MARGIN * gap.error());
                allowed = Math.max(allowed, moved.get(i).minus(rights.get(i)).magnitude());
            }
            if (free.isEmpty()) {
                return Optional.of(
                        leftOver <= error
                                ? ClaimVerdict.HOLDS
                                : comparison.reasons().noRoomForOrders());
            }
            if (leftOver > 10 * error && allowed > 1e-29 * rights.get(0).magnitude()) {
                readings.add(new Reading(StrictMath.log(leftOver), StrictMath.log(allowed)));
            } else {
                readings.clear();
                zeros += leftOver + error <= NEGLIGIBLE * allowed ? 1 : 0;
            }
            if (zeros >= 2) {
                return Optional.of(ClaimVerdict.HOLDS);
            }
        }
        return readings.size() < 3 ? Optional.empty() : trend(readings, path);
    }

    /** The readings run backward, from the last. */
    private Optional<ClaimVerdict> trend(List<Reading> readings, LimitPath path) {
        double later = readings.get(0).ratio() - readings.get(1).ratio();
        double earlier = readings.get(1).ratio() - readings.get(2).ratio();
        if (later >= RISING && earlier >= RISING && later >= earlier / 2) {
            return Optional.of(comparison
                    .reasons()
                    .tooLarge(path.describe(
                            readings.get(0).leftOver() - readings.get(1).leftOver())));
        }
        return later <= FLAT && earlier <= 0.5 ? Optional.of(ClaimVerdict.HOLDS) : Optional.empty();
    }

    /** Each order term is its rate times a factor of its own, so that no two cancel. */
    private Map<Term, RealMatrix> factors(int step, boolean rightMoves) {
        Map<Term, RealMatrix> factors = new HashMap<>();
        for (Term order : Stream.concat(chosen.stream(), free.stream()).toList()) {
            boolean isChosen = factors.size() < chosen.size();
            double factor = isChosen || rightMoves ? Math.sqrt(0.3 + factors.size()) : 0;
            if (order.operation().equals(new Operation.Order(true))) {
                factor *= LITTLE * StrictMath.exp(-step * (isChosen ? LEFT_DECAY : RIGHT_DECAY));
            }
            factors.put(order, RealMatrix.of(Real.of(factor)));
        }
        return factors;
    }
}
