package plim.course.assignments;

import org.jspecify.annotations.Nullable;
import plim.course.Refusal;

/**
 * The instructor's rules for an assignment.
 *
 * @param attempts for each part; null for no limit
 * @param attemptPenalty per cent of a part's points lost for each earlier attempt that fell short
 * @param lateCredit per cent of its score that late work keeps
 * @param minutes the time limit that makes it a timed exam; null for none
 */
public record Policy(
        @Nullable Integer attempts,
        int attemptPenalty,
        Keep keep,
        int lateCredit,
        Release feedback,
        Release solutions,
        Practice practice,
        @Nullable Integer minutes) {

    /** What a new problem set starts with. */
    public static final Policy HOMEWORK =
            new Policy(5, 0, Keep.BEST, 50, Release.AT_ONCE, Release.LAST_CLOSE, Practice.NEVER, null);

    /** Which of a part's attempts gives its score. */
    public enum Keep {
        BEST,
        LAST
    }

    /** When students get to see feedback, or solutions. */
    public enum Release {
        AT_ONCE,
        /** Once the student can no longer submit. */
        OWN_CLOSE,
        /** Once nobody can, extensions included. */
        LAST_CLOSE,
        NEVER
    }

    /** When students may work on fresh variants that do not count. */
    public enum Practice {
        NEVER,
        AFTER_CLOSE,
        ALWAYS
    }

    public Policy {
        if (attempts != null && attempts < 1) {
            throw new Refusal("Allow at least one attempt.");
        }
        if (attemptPenalty < 0 || attemptPenalty > 100 || lateCredit < 0 || lateCredit > 100) {
            throw new Refusal("The penalty and the late credit are percentages from 0 to 100.");
        }
        if (minutes != null && minutes < 1) {
            throw new Refusal("A time limit must be at least one minute.");
        }
        if (solutions == Release.AT_ONCE) {
            throw new Refusal("Solutions cannot open to a student who can still submit.");
        }
        if (solutions.compareTo(feedback) < 0) {
            throw new Refusal("Solutions cannot open before feedback does.");
        }
        if (practice == Practice.ALWAYS && (minutes != null || feedback != Release.AT_ONCE)) {
            throw new Refusal("Practice would give away a timed exam or held feedback. Allow it only after the close.");
        }
    }

    public static Policy exam(int minutes) {
        return new Policy(null, 0, Keep.LAST, 100, Release.LAST_CLOSE, Release.LAST_CLOSE, Practice.NEVER, minutes);
    }

    public boolean isTimed() {
        return minutes != null;
    }

    /** Whether students work without learning if they are right. */
    public boolean holdsFeedback() {
        return feedback != Release.AT_ONCE;
    }
}
