package plim.problem.part;

import java.util.List;
import java.util.Optional;
import plim.problem.markup.RichText;

/**
 * How an answer is understood, before it is submitted.
 *
 * @param shown the answer as it was read, or the reason why it could not be
 * @param warning plain text about a readable answer, or empty
 * @param fill how a pasted answer goes into the part's own fields, if it can
 */
public record Reading(State state, RichText shown, String warning, Optional<Fill> fill) {
    /** The values of the fields, in the page's order, that say the same as a pasted text. */
    public record Fill(String pasted, List<String> values) {}

    public Reading(State state, RichText shown, String warning) {
        this(state, shown, warning, Optional.empty());
    }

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
