package plim.course.marking;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.work.Answer;
import plim.course.work.Marks;
import plim.problem.part.Mark;

/**
 * A mark by hand, which also resolves any request for review. It is a credit like the grader's, so penalties for
 * lateness and attempts apply to it.
 *
 * @param version {@link AnswerToMark#version} as the marker saw it
 */
public record MarkAnswer(Marking marking, AnswerToMark seen, String version, Judgement judgement) implements Change {
    private static final int LONGEST_QUOTE = 1_000;

    @Override
    public String apply(ChangeContext context) {
        AnswerToMark current = marking.open(context.courseId(), seen.id(), context.at());
        if (!current.version().equals(version)) {
            throw new Refusal("This answer was marked, or its problem corrected, while you looked at it."
                    + " Check the mark that stands, and save again to replace it.");
        }
        Rubric rubric = current.rubric();
        judgement.requireFits(rubric);
        Assignment assignment = current.studentAnswers().studentItem().assignment();
        Optional<StaffMark> earlier = current.earlier();
        var staffMark = new StaffMark(
                context.authorId(),
                judgement,
                rubric,
                earlier.map(StaffMark::gradersId).orElse(current.markId()),
                earlier.map(StaffMark::graders).orElse(current.answer().mark()),
                marking.staffMarks().isClosed(assignment, context.at()));
        Mark mark = staffMark.mark();
        new Marks(context.database())
                .supersede(current.answer(), mark, current.loaded().revision().id(), context.authorId(), context.at());
        marking.staffMarks().attach(Map.of(current.id(), staffMark));
        var desk = new MarkerDesk(context.database(), context.authorId());
        desk.discard(current.id());
        desk.step(current.id());

        context.rescore(assignment);
        // The page names the student and shows the mark that this one replaces.
        context.alreadyShown(student -> true);
        String given = outOf(judgement.points(rubric), rubric);
        if (!current.movesScore(mark)) {
            context.log(
                    current.student().id(),
                    assignment.id(),
                    "%s, problem %s, part %s"
                            .formatted(
                                    assignment.title(),
                                    current.studentAnswers()
                                            .studentItem()
                                            .item()
                                            .number(),
                                    current.number()),
                    current.isPending() ? "unmarked" : outOf(current.points(), rubric),
                    given);
        }
        return "The mark for " + current.student().name() + " is saved. It is " + given + ".";
    }

    @Override
    public String reason() {
        String remark = judgement.remark();
        return (seen.answer().review() == Answer.Review.REQUESTED ? "Reviewed" : "Marked") + " part " + seen.number()
                + (remark.isBlank()
                        ? "."
                        : ": " + (remark.length() > LONGEST_QUOTE ? remark.substring(0, LONGEST_QUOTE) + "…" : remark));
    }

    @Override
    public OptionalLong onlyStudent() {
        return OptionalLong.of(seen.student().id());
    }

    private static String outOf(BigFraction points, Rubric rubric) {
        return Points.rounded(points) + " of " + Points.rounded(rubric.full());
    }
}
