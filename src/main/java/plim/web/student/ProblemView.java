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
import plim.course.work.Place;
import plim.course.work.StoredVariant;
import plim.course.work.Worksheet;
import plim.problem.Variant;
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
 * @param solutionHtml null until it is out
 */
public record ProblemView(
        String address,
        Place place,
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
        @Nullable String solutionHtml,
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
            String echoHtml,
            @Nullable Mark mark,
            boolean byStaff,
            boolean underReview,
            boolean mayAskReview) {}

    /** {@code unsaved} holds answers that were just refused, which stay in their fields. */
    static ProblemView of(
            Worksheet sheet, @Nullable ItemScore score, boolean readOnly, Map<String, String> unsaved, String error) {
        Variant variant = sheet.posed().variant();
        boolean editable = sheet.acceptsWork() && !readOnly;
        List<PartView> parts = new ArrayList<>();
        for (Question question : variant.questions()) {
            String id = question.part().id();
            parts.add(part(sheet, question, parts.size() + 1, unsaved.getOrDefault(id, sheet.typed(id)), editable));
        }
        List<AnswerView> past = sheet.history().answers().stream()
                .filter(answer -> variant.question(answer.partId()).isPresent())
                .map(answer -> answer(sheet, answer))
                .sorted(Comparator.comparing(AnswerView::receivedAt).reversed().thenComparing(AnswerView::part))
                .toList();
        StoredVariant stored = sheet.stored();
        return new ProblemView(
                Addresses.of(sheet.place()),
                sheet.place(),
                sheet.window(),
                sheet.window().phase(sheet.at()),
                sheet.at(),
                sheet.posed().revision().title(),
                stored == null ? 0 : stored.id(),
                sheet.history().lastSubmission(),
                sheet.draftsSavedAt(),
                editable,
                sheet.isCorrected() ? sheet.posed().revision().createdAt() : null,
                DataCard.of(variant, tag(sheet)),
                parts,
                variant.closingHtml(),
                sheet.showsFeedback() ? score : null,
                past,
                sheet.showsSolution() ? variant.solutionHtml() : null,
                error);
    }

    static String tag(Worksheet sheet) {
        StoredVariant stored = sheet.stored();
        return stored == null
                ? "unopened" + sheet.place().studentId()
                : (stored.practice() ? "practice" : "v") + stored.id();
    }

    private static PartView part(Worksheet sheet, Question question, int number, String typed, boolean editable) {
        Part part = question.part();
        List<Answer> counted = sheet.history().counted(part.id());
        Answer last = counted.isEmpty() ? null : counted.get(counted.size() - 1);
        Integer left = sheet.attemptsLeft(part.id());
        boolean open = left == null || left > 0;
        BigFraction points = sheet.points(part);
        BigFraction next = sheet.nextWorth(question);
        boolean improvable = last == null || last.mark().status() != Status.CORRECT;
        boolean drafted =
                !typed.isBlank() && (last == null || !last.typed().strip().equals(typed.strip()));
        return new PartView(
                part.id(),
                number,
                part.kind(),
                sheet.posed().variant().promptHtml(part.id()),
                question.form(typed),
                question.read(typed),
                points,
                last != null && sheet.showsFeedback() && last.mark().status() != Status.PENDING
                        ? sheet.earned(part)
                        : null,
                left,
                open && editable && sheet.showsFeedback() && improvable && !next.equals(points) ? next : null,
                !(open && editable),
                drafted,
                last == null ? null : answer(sheet, last));
    }

    private static AnswerView answer(Worksheet sheet, Answer answer) {
        Variant variant = sheet.posed().variant();
        Question question = variant.question(answer.partId()).orElseThrow();
        boolean shown = sheet.showsFeedback() || !answer.counted();
        return new AnswerView(
                variant.questions().indexOf(question) + 1,
                answer.receivedAt(),
                sheet.isLate(answer),
                answer.automatic(),
                question.echo(answer.typed()),
                shown ? answer.mark() : null,
                shown && answer.markerId() != null,
                answer.review() == Answer.Review.REQUESTED,
                sheet.mayAskReview(answer));
    }
}
