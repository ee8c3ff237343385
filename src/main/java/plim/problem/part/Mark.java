package plim.problem.part;

import org.apache.commons.math3.fraction.BigFraction;

/**
 * The judgement of one answer.
 *
 * @param credit the share of the part's points, from 0 to 1
 * @param feedback HTML, perhaps empty
 * @param mistake the known mistake that was made, by a label that is the same in every variant, or empty
 * @param reviewable whether the student is offered a review by staff
 * @param carried whether the credit rests on an error in an earlier part
 */
public record Mark(
        Status status, BigFraction credit, String feedback, String mistake, boolean reviewable, boolean carried) {
    public static final Mark BLANK = withoutCredit(Status.BLANK, "");

    /** Correct, partial or wrong, as the credit is 1, in between or 0. */
    public static Mark earning(BigFraction credit, String feedback) {
        Status status = credit.equals(BigFraction.ONE)
                ? Status.CORRECT
                : credit.equals(BigFraction.ZERO) ? Status.WRONG : Status.PARTIAL;
        return new Mark(status, credit, feedback, "", false, false);
    }

    public static Mark correct(String feedback) {
        return earning(BigFraction.ONE, feedback);
    }

    public static Mark wrong(String feedback) {
        return earning(BigFraction.ZERO, feedback);
    }

    public static Mark withoutCredit(Status status, String feedback) {
        return new Mark(status, BigFraction.ZERO, feedback, "", false, false);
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
