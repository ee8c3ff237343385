package plim.derivation;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plim.derivation.Reasons.Side;
import plim.derivation.instance.Instance;
import plim.derivation.law.GaussianFunction;
import plim.derivation.law.LawSummary;
import plim.derivation.law.LawSummary.Form;
import plim.derivation.law.Simulation;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation;
import plim.derivation.term.Size;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/** Compares the laws of two sides, exactly or in the limit, at one instance after another. */
final class LawTest {
    private static final int REDRAWS = 6;

    /** Agreement counts only if a gap of this share of the values, or of one, would have been seen. */
    private static final double RESOLUTION = 2e-3;

    private final Comparison comparison;
    private final @Nullable Size growing;
    private final long held;
    private Side side = Side.FIRST;

    private LawTest(Comparison comparison, @Nullable Size growing, long held) {
        this.comparison = comparison;
        this.growing = growing;
        this.held = held;
    }

    /**
     * A law that has noises in its parameters is one given those. A law that holds given one noise, as that of a t ratio
     * does given a normal regressor, holds without it too.
     */
    static ClaimVerdict of(Comparison comparison, @Nullable Size growing) {
        Term left = comparison.left();
        Term right = comparison.right();
        long held = right.hasLaw() ? right.varies() & Varies.NOISES : left.hasLaw() ? left.varies() & Varies.NOISES : 0;
        ClaimVerdict verdict = new LawTest(comparison, growing, held).verdict();
        if (verdict.kind() != ClaimVerdict.Kind.UNDECIDED) {
            return verdict;
        }
        Term a = left.unnamed();
        Term b = right.unnamed();
        if (a.operation() instanceof Operation.Apply
                && a.operation().equals(b.operation())
                && of(comparison.with(a.argument(0), b.argument(0)), growing).holds()) {
            return ClaimVerdict.HOLDS;
        }
        long free = left.varies() & Varies.NOISES & ~held;
        for (long rest = Long.bitCount(free) > 1 && right.hasLaw() ? free : 0; rest != 0; rest &= rest - 1) {
            if (new LawTest(comparison, growing, held | Long.lowestOneBit(rest))
                    .verdict()
                    .holds()) {
                return ClaimVerdict.HOLDS;
            }
        }
        return verdict;
    }

    private ClaimVerdict verdict() {
        Reasons reasons = comparison.reasons();
        int wanted = comparison.checker().basicInstances();
        int agreements = 0;
        ClaimVerdict doubt = reasons.imprecise();
        for (int number = 0; agreements < wanted && number < wanted + 2 * REDRAWS; number += number < wanted ? 1 : 2) {
            Instance instance = comparison.instance(number < wanted ? number : number + number % 2);
            try {
                Optional<ClaimVerdict> verdict = at(instance);
                if (verdict.isPresent() && !verdict.get().holds()) {
                    return verdict.get();
                }
                agreements += verdict.isPresent() ? 1 : 0;
            } catch (NoValue failure) {
                if (failure.kind() == Cause.UNDECIDABLE) {
                    return reasons.undecided(side, failure);
                } else if (failure.kind() == Cause.NO_LIMIT) {
                    return reasons.fails(side, failure);
                }
                boolean senseless = failure.kind() == Cause.DEGENERATE || failure.kind() == Cause.DOMAIN;
                doubt = senseless ? reasons.invalid(side, failure) : reasons.undecided(side, failure);
            }
        }
        return agreements >= EqualityTest.FEWEST_AGREEMENTS
                ? ClaimVerdict.HOLDS
                : agreements > 0 ? reasons.imprecise() : doubt;
    }

    /** Nothing, if too many digits were lost. */
    private Optional<ClaimVerdict> at(Instance instance) {
        side = Side.SECOND;
        GaussianFunction right = new GaussianFunction(comparison.right(), instance, held, growing);
        LawSummary second = LawSummary.of(right);
        side = Side.FIRST;
        GaussianFunction left = new GaussianFunction(comparison.left(), instance, held, growing);
        LawSummary first = LawSummary.of(left);
        LawReasons reasons = new LawReasons(comparison.reasons(), instance, growing != null);
        if (first.form() == Form.OTHER || second.form() == Form.OTHER) {
            side = first.form() == Form.OTHER ? Side.FIRST : Side.SECOND;
            return Optional.of(Simulation.gap(left, right)
                    .map(reasons::simulated)
                    .orElseThrow(() ->
                            new NoValue(Cause.UNDECIDABLE, "has a law that is not one of those that plim knows")));
        }
        boolean sharp = isSharp(first) && isSharp(second);
        if (first.form() != second.form()) {
            boolean onlySpreadDiffers = Set.of(first.form(), second.form()).equals(Set.of(Form.CONSTANT, Form.NORMAL));
            boolean clear = sharp
                    || (onlySpreadDiffers
                            && !first.features()
                                    .get(1)
                                    .value()
                                    .mayEqual(second.features().get(1).value()));
            return clear ? Optional.of(reasons.formsDiffer(first.form(), second.form())) : Optional.empty();
        }
        for (int i = 0; i < first.features().size(); i++) {
            LawSummary.Feature feature = first.features().get(i);
            RealMatrix other = second.features().get(i).value();
            if (!feature.value().mayEqual(other)) {
                return Optional.of(reasons.featuresDiffer(feature, other));
            }
        }
        return sharp ? Optional.of(ClaimVerdict.HOLDS) : Optional.empty();
    }

    /** Higher cumulants lose more digits, and are rarely needed. */
    private static boolean isSharp(LawSummary law) {
        return law.features().stream()
                .limit(law.form() == Form.QUADRATIC ? 2 : 4)
                .map(LawSummary.Feature::value)
                .allMatch(value -> Real.MARGIN * value.error() <= RESOLUTION * Math.max(1, value.magnitude()));
    }
}
