package plim.problem.part;

import java.util.Optional;
import plim.problem.markup.RichText;

/**
 * How an answer is understood, before it is submitted.
 *
 * @param shown the answer as it was read, or the reason why it could not be
 * @param warning plain text about a readable answer, or empty
 */
public record Reading(State state, RichText shown, String warning) {
    public enum State {
        BLANK,
        READABLE,
        UNREADABLE
    }

    public static final Reading BLANK = new Reading(State.BLANK, RichText.EMPTY, "");

    public static Reading of(RichText shown) {
        return new Reading(State.READABLE, shown, "");
    }

    /** The reason is plain text, with code between backticks. */
    public static Reading unreadable(String reason) {
        return new Reading(State.UNREADABLE, RichText.withCode(reason), "");
    }

    /** The mark of an answer that is blank or unreadable. */
    public Optional<Mark> ungraded() {
        return switch (state) {
            case BLANK -> Optional.of(Mark.BLANK);
            case UNREADABLE -> Optional.of(Mark.withoutCredit(Status.UNREADABLE, shown));
            case READABLE -> Optional.empty();
        };
    }
}
