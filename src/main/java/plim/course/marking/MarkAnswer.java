package plim.course.marking;

import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Refusal;
import plim.course.assignments.Timetables;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.work.Answer;
import plim.course.work.Marks;
import plim.problem.markup.RichText;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Status;

/**
 * A mark by hand, which also resolves any request for review. It is a credit like the grader's, so penalties for
 * lateness and attempts apply to it.
 *
 * @param version {@link AnswerToMark#version} as the marker saw it
 */
public record MarkAnswer(Marking marking, AnswerToMark seen, String version, Judgement judgement) implements Change {

    @Override
    public String apply(ChangeContext context) {

        AnswerToMark current = marking.open(
                context.courseId(), seen.answer().submissionId(), seen.answer().partId());
        if (!current.version().equals(version)) {
            throw new Refusal("This answer was marked, or its problem corrected, while you looked at it."
                    + " Check the mark that stands, and save again to replace it.");
        }
        Answer answer = current.answer();
        new Marks(context.database())
                .supersede(
                        answer,
                        mark(context, current),
                        current.loaded().revision().id(),
                        context.authorId(),
                        context.at());
        context.database()
                .update(handle -> handle.execute(
                        "INSERT INTO staff_mark SELECT id, ?, ? FROM mark WHERE submission_id = ? AND part_id = ? AND NOT superseded",
                        judgement.criteria().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                        judgement.remark(),
                        answer.submissionId(),
                        answer.partId()));
        context.rescore(current.studentAnswers().studentItem().assignment());
        // The page names the student and shows the mark that this one replaces.
        context.alreadyShown(student -> true);
        return "The mark for " + current.student().name() + " is saved.";
    }

    @Override
    public String reason() {
        return (seen.answer().review() == Answer.Review.REQUESTED ? "Reviewed" : "Marked") + " part " + seen.number()
                + (judgement.remark().isBlank() ? "." : ": " + judgement.remark());
    }

    @Override
    public OptionalLong onlyStudent() {
        return OptionalLong.of(seen.student().id());
    }

    /** A mark that staff confirm stays counted as the known mistake that it was. */
    private Mark mark(ChangeContext context, AnswerToMark current) {
        Part part = current.question().part();
        Mark old = current.answer().mark();
        boolean closed = new Timetables(context.database())
                .of(current.studentAnswers().studentItem().assignment())
                .lastClose()
                .filter(context.at()::isAfter)
                .isPresent();
        BigFraction credit = judgement.credit(part);
        boolean confirmed = credit.equals(old.credit()) && old.status() != Status.PENDING;
        RichText graders = confirmed && current.answer().markerId() == null ? old.feedback() : RichText.EMPTY;
        return Mark.earning(credit, graders.then(judgement.feedback(part, closed)))
                .forMistake(confirmed ? old.mistake() : "");
    }
}
