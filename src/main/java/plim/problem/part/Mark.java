package plim.problem.part;

import org.apache.commons.math3.fraction.BigFraction;
import plim.problem.markup.RichText;

/**
 * The judgement of one answer.
 *
 * @param credit the share of the part's points, from 0 to 1
 * @param feedback perhaps empty
 * @param mistake the known mistake that was made, by a label that is the same in every variant, or empty
 * @param reviewable whether the student is offered a review by staff
 * @param carried whether the credit rests on an error in an earlier part
 */
public record Mark(
        Status status, BigFraction credit, RichText feedback, String mistake, boolean reviewable, boolean carried) {
    public static final Mark BLANK = withoutCredit(Status.BLANK, "");

    /** Correct, partial or wrong, as the credit is 1, in between or 0. */
    public static Mark earning(BigFraction credit, RichText feedback) {
        Status status = credit.equals(BigFraction.ONE)
                ? Status.CORRECT
                : credit.equals(BigFraction.ZERO) ? Status.WRONG : Status.PARTIAL;
        return new Mark(status, credit, feedback, "", false, false);
    }

    /** Here and below, a message in a string is read as {@link RichText#sentence} does. */
    public static Mark earning(BigFraction credit, String message) {
        return earning(credit, RichText.sentence(message));
    }

    public static Mark correct(RichText feedback) {
        return earning(BigFraction.ONE, feedback);
    }

    public static Mark correct(String message) {
        return correct(RichText.sentence(message));
    }

    public static Mark wrong(RichText feedback) {
        return earning(BigFraction.ZERO, feedback);
    }

    public static Mark wrong(String message) {
        return wrong(RichText.sentence(message));
    }

    public static Mark withoutCredit(Status status, RichText feedback) {
        return new Mark(status, BigFraction.ZERO, feedback, "", false, false);
    }

    public static Mark withoutCredit(Status status, String message) {
        return withoutCredit(status, RichText.sentence(message));
    }

    public Mark withFeedback(RichText other) {
        return new Mark(status, credit, other, mistake, reviewable, carried);
    }

    /** Whether both say the same, even if one holds its feedback as the HTML that release 0.1.0 stored. */
    public boolean saysTheSameAs(Mark other) {
        return equals(other)
                || (withFeedback(other.feedback).equals(other)
                        && feedback.plain().equals(other.feedback.plain()));
    }

    public Mark forMistake(String label) {
        return new Mark(status, credit, feedback, label, reviewable, carried);
    }

    public Mark openToReview() {
        return new Mark(status, credit, feedback, mistake, true, carried);
    }

    Mark carriedForward() {
        return new Mark(status, credit, feedback, mistake, reviewable, true);
    }
}
