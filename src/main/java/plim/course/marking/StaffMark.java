package plim.course.marking;

import org.apache.commons.math3.fraction.BigFraction;
import plim.problem.markup.RichText;
import plim.problem.part.Mark;
import plim.problem.part.Status;

/**
 * A mark by staff, with all that it is made from.
 *
 * @param graders the grader's mark that staff replaced, whose id is {@code gradersId}
 * @param closed whether nobody can submit any more
 */
public record StaffMark(
        long markerId, Judgement judgement, Rubric rubric, long gradersId, Mark graders, boolean closed) {

    /** What the judgement earns by the rubric as it is now. */
    public Mark mark() {
        return earning(judgement.credit(rubric));
    }

    /** A mark that staff confirm keeps the grader's feedback, and stays counted as the known mistake that it was. */
    Mark earning(BigFraction credit) {
        boolean confirmed = credit.equals(graders.credit()) && graders.status() != Status.PENDING;
        RichText feedback = confirmed ? graders.feedback() : RichText.EMPTY;
        return Mark.earning(credit, feedback.then(judgement.feedback(rubric, closed)))
                .forMistake(confirmed ? graders.mistake() : "");
    }
}
