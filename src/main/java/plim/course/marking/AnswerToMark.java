package plim.course.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Person;
import plim.course.scores.Attempt;
import plim.course.work.Answer;
import plim.course.work.LoadedVariant;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.problem.part.Status;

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
        Rubric rubric,
        Optional<StaffMark> earlier) {

    public AnswerId id() {
        return AnswerId.of(answer);
    }

    public boolean isPending() {
        return answer.mark().status() == Status.PENDING;
    }

    /** Whether a published rubric gives its ticks other points than the mark has, as it does until a regrade. */
    public boolean isBehindRubric() {
        return earlier.filter(
                        staff -> !staff.mark().credit().equals(answer.mark().credit()))
                .isPresent();
    }

    /** Whether the part would earn another share of its points with this mark in place of the one that stands. */
    boolean movesScore(Mark mark) {
        List<Answer> answers = studentAnswers.history().counted(answer.partId());
        List<Attempt> before = answers.stream().map(Answer::attempt).toList();
        List<Attempt> after = new ArrayList<>(before);
        after.set(
                answers.indexOf(answer),
                answer.marked(mark, answer.revisionId(), answer.markerId()).attempt());
        return !studentAnswers.rule().share(before).equals(studentAnswers.rule().share(after));
    }

    /** Changes when the mark or the problem does, so that a form can tell that it is out of date. */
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
        return answer.mark().credit().multiply(rubric.full());
    }
}
