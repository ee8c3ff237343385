package plim.course.scores;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.assignments.Policy;

/**
 * Turns a student's attempts at a part into the share of its points that they earn.
 *
 * <p>An attempt is worth {@code credit × (1 − misses × penalty) × late}, never less than 0. Misses
 * are the earlier attempts that were marked short of full credit. In a choice of k options the
 * penalty is at least {@code 1 / (k − 1)}, so the option that is left earns nothing. The best or the
 * last attempt counts, but a late one never lowers what was earned on time. While feedback is held
 * a student learns nothing from an attempt, so the last one counts and misses cost nothing.
 *
 * @param due the student's own deadline
 */
public record ScoringRule(Policy policy, Instant due) {

    /** Shares an item's points among its parts. Attempts at a part that is no longer there earn nothing. */
    public Tally tally(
            BigFraction itemPoints, Map<String, BigFraction> partPoints, Map<String, List<Attempt>> attempts) {
        BigFraction earned = BigFraction.ZERO;
        BigFraction possible = BigFraction.ZERO;
        boolean pending = false;
        boolean late = false;
        for (var part : partPoints.entrySet()) {
            List<Attempt> made = attempts.getOrDefault(part.getKey(), List.of());
            possible = possible.add(part.getValue());
            earned = earned.add(part.getValue().multiply(share(made)));
            pending |= !made.isEmpty() && made.get(made.size() - 1).pending();
            late |= made.stream().anyMatch(attempt -> isLate(attempt.receivedAt()));
        }
        BigFraction points = possible.equals(BigFraction.ZERO)
                ? possible
                : itemPoints.multiply(earned).divide(possible);
        return new Tally(points, !attempts.isEmpty(), pending, late);
    }

    /** The share, from 0 to 1, for attempts in the order that they were made. */
    public BigFraction share(List<Attempt> attempts) {
        boolean best = policy.keep() == Policy.Keep.BEST && !policy.holdsFeedback();
        BigFraction onTime = BigFraction.ZERO;
        BigFraction late = BigFraction.ZERO;
        int misses = 0;
        for (Attempt attempt : attempts) {
            BigFraction worth = attempt.credit().multiply(ceiling(misses, attempt.options(), attempt.receivedAt()));
            if (isLate(attempt.receivedAt())) {
                late = best ? max(late, worth) : worth;
            } else {
                onTime = best ? max(onTime, worth) : worth;
            }
            misses += isMiss(attempt) ? 1 : 0;
        }
        return max(onTime, late);
    }

    /** The largest share that one more attempt, made at {@code at}, could be worth. */
    public BigFraction nextCeiling(List<Attempt> attempts, int options, Instant at) {
        return ceiling((int) attempts.stream().filter(ScoringRule::isMiss).count(), options, at);
    }

    public boolean isLate(Instant receivedAt) {
        return receivedAt.isAfter(due);
    }

    private BigFraction ceiling(int misses, int options, Instant at) {
        BigFraction ceiling = BigFraction.ONE;
        if (misses > 0 && !policy.holdsFeedback()) {
            var penalty = new BigFraction(policy.attemptPenalty(), 100);
            if (options > 1) {
                penalty = max(penalty, new BigFraction(1, options - 1));
            }
            ceiling = max(BigFraction.ZERO, ceiling.subtract(penalty.multiply(misses)));
        }
        return isLate(at) ? ceiling.multiply(new BigFraction(policy.lateCredit(), 100)) : ceiling;
    }

    private static boolean isMiss(Attempt attempt) {
        return !attempt.pending() && attempt.credit().compareTo(BigFraction.ONE) < 0;
    }

    private static BigFraction max(BigFraction one, BigFraction other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
