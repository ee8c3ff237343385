package plim.course.marking;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Person;
import plim.course.work.Answer;
import plim.course.work.LoadedVariant;
import plim.problem.part.Question;

/**
 * One answer as a marker sees it.
 *
 * @param markId the mark that stands
 * @param message what the student wrote when asking for a review
 * @param earlier what the last marker entered, if the mark that stands is by staff
 */
public record AnswerToMark(
        StudentAnswers studentAnswers,
        Person student,
        LoadedVariant loaded,
        Question question,
        Answer answer,
        long markId,
        String message,
        Optional<Judgement> earlier) {

    /** Changes when the mark or the rubric does, so that a form can tell that it is out of date. */
    public String version() {
        return markId + "-" + loaded.revision().id();
    }

    /** The part's position in the problem, from 1. */
    public int number() {
        return loaded.variant().questions().indexOf(question) + 1;
    }

    public boolean isLate() {
        return studentAnswers.rule().isLate(answer.receivedAt());
    }

    /** The student's other counted answers to this part. */
    public List<Answer> others() {
        return studentAnswers.history().counted(answer.partId()).stream()
                .filter(other -> !other.equals(answer))
                .toList();
    }

    /** The mark that stands, in the part's own points. */
    public BigFraction points() {
        return answer.mark().credit().multiply(question.part().points());
    }
}
