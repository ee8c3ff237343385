package plim.web.student;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.TimeWindow;
import plim.course.scores.ItemScore;
import plim.course.work.AnswerForm;
import plim.course.work.ShownAnswer;
import plim.course.work.ShownPart;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.course.work.StudentProblem;
import plim.problem.Variant;
import plim.problem.code.Listing;
import plim.problem.markup.RichText;
import plim.web.Addresses;
import plim.web.DataCard;

/**
 * All that a problem's page shows.
 *
 * @param variantId 0 when staff look at a problem that the student has not opened
 * @param editable false once it is closed, and when staff look
 * @param correctedAt when the problem was corrected, if that was after the student first opened it
 * @param earlierWeights whether the score goes by the points that the parts had before that
 * @param score null while feedback is held, and in practice
 * @param solution null until it is out
 * @param code empty until the solution is out
 */
public record ProblemView(
        String address,
        StudentItem studentItem,
        TimeWindow window,
        TimeWindow.Phase phase,
        Instant now,
        String title,
        long variantId,
        long seen,
        boolean editable,
        @Nullable Instant correctedAt,
        boolean earlierWeights,
        BigFraction earnedByRemovedParts,
        List<DataCard> files,
        List<ShownPart> parts,
        String closingHtml,
        @Nullable ItemScore score,
        List<ShownAnswer> past,
        @Nullable RichText solution,
        List<Listing> code,
        boolean classStudy,
        Unsent unsent) {

    /**
     * What a form held that was not stored, and goes back into the page.
     *
     * @param messages for staff, by part
     * @param error why it was refused, or empty
     */
    public record Unsent(Map<String, AnswerForm.Field> answers, Map<String, String> messages, String error) {
        static final Unsent NOTHING = new Unsent(Map.of(), Map.of(), "");
    }

    static ProblemView of(StudentProblem problem, @Nullable ItemScore score, boolean readOnly, Unsent unsent) {
        Variant variant = problem.loaded().variant();
        StoredVariant stored = problem.stored();
        return new ProblemView(
                Addresses.of(problem.studentItem()),
                problem.studentItem(),
                problem.window(),
                problem.window().phase(problem.at()),
                problem.at(),
                problem.loaded().revision().title(),
                stored == null ? 0 : stored.id(),
                problem.lastSubmission(),
                problem.acceptsWork() && !readOnly,
                problem.isCorrected() ? problem.loaded().revision().createdAt() : null,
                problem.hasEarlierWeights(),
                problem.earnedByRemovedParts(),
                DataCard.of(variant, tag(problem)),
                problem.parts(unsent.answers()),
                variant.closingHtml(),
                score,
                problem.pastAnswers(),
                problem.showsSolution() ? variant.solution() : null,
                problem.showsSolution() ? DataCard.code(variant, tag(problem)) : List.of(),
                problem.showsClassStudy(),
                unsent);
    }

    /** What tells the names of this variant's files from those of any other. */
    static String tag(StudentProblem problem) {
        StoredVariant stored = problem.stored();
        return stored == null
                ? "unopened" + problem.studentItem().studentId()
                : (stored.practice() ? "practice" : "v") + stored.id();
    }
}
