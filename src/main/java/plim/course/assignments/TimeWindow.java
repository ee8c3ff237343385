package plim.course.assignments;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One student's times for one assignment, with their extensions.
 *
 * @param lastClose when the last student of the course can no longer submit
 * @param allowed their time limit, if it is a timed exam
 * @param startsAgain whether a make-up gives them a new clock in place of {@code sitting}
 */
public record TimeWindow(
        Policy policy,
        Schedule schedule,
        Instant lastClose,
        @Nullable Duration allowed,
        @Nullable Sitting sitting,
        boolean startsAgain) {

    /** Where a student stands at some instant. */
    public enum Phase {
        UPCOMING,
        /** A timed exam that is open, and that the student has not started. */
        READY,
        OPEN,
        LATE,
        CLOSED;

        public boolean acceptsWork() {
            return this == OPEN || this == LATE;
        }
    }

    /** The last instant at which work is accepted. */
    public Instant ends() {
        if (allowed == null || sitting == null || startsAgain) {
            return schedule.closes();
        }
        Instant finished = Objects.requireNonNullElse(sitting.finishedAt(), Instant.MAX);
        return Collections.min(List.of(schedule.closes(), sitting.startedAt().plus(allowed), finished));
    }

    public Phase phase(Instant at) {
        if (at.isBefore(schedule.opens())) {
            return Phase.UPCOMING;
        }
        if (at.isAfter(ends())) {
            return Phase.CLOSED;
        }
        if (allowed != null) {
            if (sitting == null || startsAgain) {
                return Phase.READY;
            }
            if (sitting.finishedAt() != null) {
                return Phase.CLOSED;
            }
        }
        return at.isAfter(schedule.due()) ? Phase.LATE : Phase.OPEN;
    }

    /** Someone who missed an exam may yet be allowed to sit it, so they wait for the solutions. */
    public boolean showsProblems(Instant at) {
        return switch (phase(at)) {
            case UPCOMING, READY -> false;
            case OPEN, LATE -> true;
            case CLOSED -> allowed == null || sitting != null || showsSolutions(at);
        };
    }

    /** Scores are feedback too: show a student neither unless this holds. */
    public boolean showsFeedback(Instant at) {
        return released(policy.feedback(), at);
    }

    public boolean showsSolutions(Instant at) {
        return released(policy.solutions(), at);
    }

    public boolean allowsPractice(Instant at) {
        return switch (policy.practice()) {
            case NEVER -> false;
            case AFTER_CLOSE -> at.isAfter(lastClose) && showsFeedback(at);
            case ALWAYS -> showsProblems(at);
        };
    }

    private boolean released(Policy.Release release, Instant at) {
        return switch (release) {
            case AT_ONCE -> true;
            case OWN_CLOSE -> phase(at) == TimeWindow.Phase.CLOSED;
            case LAST_CLOSE -> at.isAfter(lastClose);
            case NEVER -> false;
        };
    }
}
