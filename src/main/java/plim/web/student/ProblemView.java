package plim.web.student;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Window;
import plim.course.scores.ItemScore;
import plim.course.work.Answer;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.course.work.StudentProblem;
import plim.problem.Variant;
import plim.problem.code.Listing;
import plim.problem.markup.RichText;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Reading;
import plim.problem.part.Status;
import plim.web.Addresses;
import plim.web.DataCard;

/**
 * All that a problem's page shows.
 *
 * @param variantId 0 when staff look at a problem that the student has not opened
 * @param editable false once it is closed, and when staff look
 * @param correctedAt when the problem was corrected, if that was after the student first opened it
 * @param score null while feedback is held, and in practice
 * @param solution null until it is out
 * @param code empty until the solution is out
 */
public record ProblemView(
        String address,
        StudentItem studentItem,
        Window window,
        Window.Phase phase,
        Instant now,
        String title,
        long variantId,
        long seen,
        Instant draftsSavedAt,
        boolean editable,
        @Nullable Instant correctedAt,
        List<DataCard> files,
        List<PartView> parts,
        String closingHtml,
        @Nullable ItemScore score,
        List<AnswerView> past,
        @Nullable RichText solution,
        List<Listing> code,
        String error) {

    /**
     * One part, with its field and its feedback.
     *
     * @param earned null before the first attempt, and while feedback is held
     * @param attemptsLeft null if there is no limit
     * @param nextWorth null unless another attempt would be worth less than full points
     * @param drafted whether the field holds something that is not submitted
     */
    public record PartView(
            String id,
            int number,
            String kind,
            String promptHtml,
            Record form,
            Reading reading,
            BigFraction points,
            @Nullable BigFraction earned,
            @Nullable Integer attemptsLeft,
            @Nullable BigFraction nextWorth,
            boolean disabled,
            boolean drafted,
            @Nullable AnswerView last) {}

    /** A stored answer. Its mark is null while feedback is held. */
    public record AnswerView(
            int part,
            Instant receivedAt,
            boolean late,
            boolean automatic,
            RichText echo,
            @Nullable Mark mark,
            boolean byStaff,
            boolean underReview,
            boolean mayAskReview) {}

    /** {@code unsaved} holds answers that were just refused, which stay in their fields. */
    static ProblemView of(
            StudentProblem studentProblem,
            @Nullable ItemScore score,
            boolean readOnly,
            Map<String, String> unsaved,
            String error) {
        Variant variant = studentProblem.loaded().variant();
        boolean editable = studentProblem.acceptsWork() && !readOnly;
        List<PartView> parts = new ArrayList<>();
        for (Question question : variant.questions()) {
            String id = question.part().id();
            parts.add(part(
                    studentProblem,
                    question,
                    parts.size() + 1,
                    unsaved.getOrDefault(id, studentProblem.typed(id)),
                    editable));
        }
        List<AnswerView> past = studentProblem.history().answers().stream()
                .filter(answer -> variant.question(answer.partId()).isPresent())
                .map(answer -> answer(studentProblem, answer))
                .sorted(Comparator.comparing(AnswerView::receivedAt).reversed().thenComparing(AnswerView::part))
                .toList();
        StoredVariant stored = studentProblem.stored();
        return new ProblemView(
                Addresses.of(studentProblem.studentItem()),
                studentProblem.studentItem(),
                studentProblem.window(),
                studentProblem.window().phase(studentProblem.at()),
                studentProblem.at(),
                studentProblem.loaded().revision().title(),
                stored == null ? 0 : stored.id(),
                studentProblem.history().lastSubmission(),
                studentProblem.draftsSavedAt(),
                editable,
                studentProblem.isCorrected()
                        ? studentProblem.loaded().revision().createdAt()
                        : null,
                DataCard.of(variant, tag(studentProblem)),
                parts,
                variant.closingHtml(),
                studentProblem.showsFeedback() ? score : null,
                past,
                studentProblem.showsSolution() ? variant.solution() : null,
                studentProblem.showsSolution() ? DataCard.code(variant, tag(studentProblem)) : List.of(),
                error);
    }

    static String tag(StudentProblem studentProblem) {
        StoredVariant stored = studentProblem.stored();
        return stored == null
                ? "unopened" + studentProblem.studentItem().studentId()
                : (stored.practice() ? "practice" : "v") + stored.id();
    }

    private static PartView part(
            StudentProblem studentProblem, Question question, int number, String typed, boolean editable) {
        Part part = question.part();
        List<Answer> counted = studentProblem.history().counted(part.id());
        Answer last = counted.isEmpty() ? null : counted.get(counted.size() - 1);
        Integer left = studentProblem.attemptsLeft(part.id());
        boolean open = left == null || left > 0;
        BigFraction points = studentProblem.points(part);
        BigFraction next = studentProblem.nextWorth(question);
        boolean improvable = last == null || last.mark().status() != Status.CORRECT;
        boolean drafted =
                !typed.isBlank() && (last == null || !last.typed().strip().equals(typed.strip()));
        return new PartView(
                part.id(),
                number,
                part.kind(),
                studentProblem.loaded().variant().promptHtml(part.id()),
                question.form(typed),
                question.read(typed),
                points,
                last != null && studentProblem.showsFeedback() && last.mark().status() != Status.PENDING
                        ? studentProblem.earned(part)
                        : null,
                left,
                open && editable && studentProblem.showsFeedback() && improvable && !next.equals(points) ? next : null,
                !(open && editable),
                drafted,
                last == null ? null : answer(studentProblem, last));
    }

    private static AnswerView answer(StudentProblem studentProblem, Answer answer) {
        Variant variant = studentProblem.loaded().variant();
        Question question = variant.question(answer.partId()).orElseThrow();
        boolean shown = studentProblem.showsFeedback() || !answer.counted();
        return new AnswerView(
                variant.questions().indexOf(question) + 1,
                answer.receivedAt(),
                studentProblem.isLate(answer),
                answer.automatic(),
                question.echo(answer.typed()),
                shown ? answer.mark() : null,
                shown && answer.markerId() != null,
                answer.review() == Answer.Review.REQUESTED,
                studentProblem.mayAskReview(answer));
    }
}
