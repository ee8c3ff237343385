package plim.course.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import plim.course.assignments.Policy;
import plim.course.assignments.Policy.Keep;
import plim.course.assignments.Policy.Practice;
import plim.course.assignments.Policy.Release;

class ScoringRuleTest {
    private static final Instant DUE = Instant.parse("2027-03-01T12:00:00Z");
    private static final Instant LATE = DUE.plusNanos(1000);

    private static ScoringRule rule(int penalty, Keep keep) {
        return new ScoringRule(
                new Policy(null, penalty, keep, 50, Release.AT_ONCE, Release.LAST_CLOSE, Practice.NEVER, null), DUE);
    }

    private static Attempt attempt(Instant at, int percent) {
        return new Attempt(at, percent(percent), false, 0);
    }

    private static Attempt pick(int percent, int options) {
        return new Attempt(DUE, percent(percent), false, options);
    }

    private static BigFraction percent(int percent) {
        return new BigFraction(percent, 100);
    }

    @Test
    void eachMissCostsThePenalty() {
        assertThat(rule(10, Keep.BEST).share(List.of(attempt(DUE, 0), attempt(DUE, 50), attempt(DUE, 100))))
                .isEqualTo(percent(80));
    }

    @Test
    void theBestOrTheLastAttemptCounts() {
        List<Attempt> attempts = List.of(attempt(DUE, 100), attempt(DUE, 25));
        assertThat(rule(0, Keep.BEST).share(attempts)).isEqualTo(percent(100));
        assertThat(rule(0, Keep.LAST).share(attempts)).isEqualTo(percent(25));
    }

    @Test
    void lateWorkKeepsItsShareAndNeverLowersAScore() {
        assertThat(rule(10, Keep.LAST).share(List.of(attempt(DUE, 0), attempt(LATE, 100))))
                .isEqualTo(percent(45));
        assertThat(rule(0, Keep.LAST).share(List.of(attempt(DUE, 75), attempt(LATE, 100))))
                .isEqualTo(percent(75));
    }

    @Test
    void guessingThroughAChoiceEarnsLessAndTheOptionLeftEarnsNothing() {
        assertThat(rule(0, Keep.BEST).share(List.of(pick(0, 2), pick(100, 2)))).isEqualTo(BigFraction.ZERO);
        assertThat(rule(0, Keep.BEST).share(List.of(pick(0, 4), pick(100, 4)))).isEqualTo(BigFraction.TWO_THIRDS);
    }

    @Test
    void changingARightChoiceAfterMendingAnEarlierPartCostsNothing() {
        assertThat(rule(10, Keep.LAST).share(List.of(pick(100, 2), pick(100, 2))))
                .isEqualTo(BigFraction.ONE);
    }

    @Test
    void whileFeedbackIsHeldOnlyTheLastAnswerCounts() {
        var held = new ScoringRule(
                new Policy(null, 20, Keep.BEST, 0, Release.OWN_CLOSE, Release.NEVER, Practice.NEVER, null), DUE);
        assertThat(held.share(List.of(pick(0, 2), pick(100, 2)))).isEqualTo(BigFraction.ONE);
        assertThat(held.share(List.of(pick(100, 2), pick(0, 2)))).isEqualTo(BigFraction.ZERO);
    }

    @Test
    void sixSixthsAreFullMarks() {
        Map<String, BigFraction> parts = new HashMap<>();
        Map<String, List<Attempt>> attempts = new HashMap<>();
        for (String part : List.of("a", "b", "c", "d", "e", "f")) {
            parts.put(part, BigFraction.ONE);
            attempts.put(part, List.of(attempt(DUE, 100)));
        }
        assertThat(rule(0, Keep.BEST).tally(BigFraction.ONE, parts, attempts))
                .isEqualTo(new Tally(BigFraction.ONE, true, false, false));
    }

    @Property(tries = 200, seed = "1")
    void anotherAttemptNeverLowersTheBestScoreOrLiftsItAboveTheCeiling(
            @ForAll @Size(max = 8) List<@IntRange(min = 0, max = 100) Integer> credits,
            @ForAll @IntRange(min = 0, max = 100) int penalty,
            @ForAll @IntRange(min = 0, max = 5) int options) {
        ScoringRule rule = rule(penalty, Keep.BEST);
        List<Attempt> attempts = new ArrayList<>();
        for (int credit : credits) {
            BigFraction before = rule.share(attempts);
            BigFraction ceiling = rule.nextCeiling(attempts, options, DUE);
            attempts.add(pick(credit, options));
            assertThat(rule.share(attempts)).isBetween(before, Collections.max(List.of(before, ceiling)));
        }
    }
}
