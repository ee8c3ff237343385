package plim.course.work;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Policy;
import plim.course.assignments.TimeWindow;
import plim.course.scores.Attempt;
import plim.course.scores.ScoringRule;
import plim.problem.Variant;
import plim.problem.file.AnswerWithFiles;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Status;

/**
 * One problem as its student has it at an instant. Its components hold keys and held marks. Show a student only {@link
 * #parts} and {@link #pastAnswers}, which leave those out.
 *
 * @param stored null when staff look at a problem that the student has not opened
 * @param weights by part, the points by which the score is formed; after a correction they stay as they were until the
 *     student next submits or is regraded
 * @param drafts by part
 */
public record StudentProblem(
        StudentItem studentItem,
        TimeWindow window,
        Instant at,
        @Nullable StoredVariant stored,
        LoadedVariant loaded,
        History history,
        Map<String, BigFraction> weights,
        Map<String, PartDrafts> drafts) {

    public boolean acceptsWork() {
        return studentItem.practice() || window.phase(at).acceptsWork();
    }

    public boolean showsFeedback() {
        return studentItem.practice() || window.showsFeedback(at);
    }

    /**
     * A practice variant shares its derivations and proofs with the graded one, so its solution waits too. It also waits
     * for a first attempt, or there would be nothing to practise.
     */
    public boolean showsSolution() {
        return window.showsSolutions(at)
                && !(studentItem.practice() && history.standing().isEmpty());
    }

    /** The study shows keys, classmates' too, so it waits for the solution and for the last student's close. */
    public boolean showsClassStudy() {
        return !studentItem.practice()
                && showsSolution()
                && at.isAfter(window.lastClose())
                && loaded.variant().problem().hasClassStudy();
    }

    /** Whether the problem has been corrected since the student first opened it. */
    public boolean isCorrected() {
        return stored != null && stored.drawnRevisionId() != loaded.revision().id();
    }

    /** Whether a correction has changed the parts' points, and the score still goes by the earlier ones. */
    public boolean hasEarlierWeights() {
        return !weights.equals(loaded.variant().problem().partPoints());
    }

    /** What the score still holds for parts that a correction has removed. Zero while feedback is held. */
    public BigFraction earnedByRemovedParts() {
        return weights.keySet().stream()
                .filter(part ->
                        showsFeedback() && loaded.variant().question(part).isEmpty())
                .map(part -> points(part, weights)
                        .multiply(rule().share(history.attempts().getOrDefault(part, List.of()))))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** The id of the latest submission, or 0. */
    public long lastSubmission() {
        return history.lastSubmission();
    }

    /** The parts in order. {@code unsaved} holds fields that were just refused, which go back into their inputs. */
    public List<ShownPart> parts(Map<String, AnswerForm.Field> unsaved) {
        return loaded.variant().questions().stream()
                .map(question -> show(question, unsaved.get(question.part().id())))
                .toList();
    }

    /** Every answer to a part that the problem still has, newest first. */
    public List<ShownAnswer> pastAnswers() {
        return history.answers().stream()
                .filter(answer -> loaded.variant().question(answer.partId()).isPresent())
                .map(this::show)
                .sorted(Comparator.comparing(ShownAnswer::receivedAt).reversed().thenComparing(ShownAnswer::part))
                .toList();
    }

    /**
     * Staff look at an answer that fell short: at once if the grader suggests it, otherwise once the student has no way
     * left to improve it.
     */
    public boolean mayAskReview(Answer answer) {
        Mark mark = answer.mark();
        boolean stuck = !acceptsWork() || !history.hasAttemptLeft(answer.partId(), window.policy());
        boolean fellShort = mark.status() == Status.WRONG || mark.status() == Status.PARTIAL;
        boolean unasked = answer.review() == Answer.Review.NONE
                && answer.equals(history.last(answer.partId()).orElse(null));
        return !studentItem.practice() && showsFeedback() && unasked && fellShort && (mark.reviewable() || stuck);
    }

    private ShownPart show(Question question, AnswerForm.@Nullable Field unsaved) {
        Part part = question.part();
        Answer last = history.last(part.id()).orElse(null);
        PartDrafts saved = drafts.getOrDefault(part.id(), PartDrafts.NONE);
        String standing = last == null ? "" : last.typed();
        String kept = saved.current() == null ? standing : saved.current().typed();
        String typed = unsaved == null ? kept : unsaved.text(question);
        Integer left = attemptsLeft(part.id());
        boolean open = acceptsWork() && (left == null || left > 0);
        boolean scored = last != null && showsFeedback() && last.mark().status() != Status.PENDING;
        boolean improvable =
                open && showsFeedback() && (last == null || last.mark().status() != Status.CORRECT);
        List<Attempt> attempts =
                history.counted(part.id()).stream().map(Answer::attempt).toList();
        BigFraction points = points(part);
        BigFraction share = rule().share(attempts);
        BigFraction ceiling =
                studentItem.practice() ? BigFraction.ONE : rule().nextCeiling(attempts, question.options(), at);
        return new ShownPart(
                part.id(),
                number(question),
                part.kind(),
                loaded.variant().promptHtml(part.id()),
                question.form(typed),
                question.takesFiles(),
                AnswerWithFiles.of(typed).files(),
                unsaved == null || unsaved.base() == null ? Draft.version(kept) : unsaved.base(),
                question.read(typed),
                points,
                scored ? points.multiply(share) : null,
                scored && last != null && share.compareTo(last.mark().credit()) > 0,
                left,
                improvable && !points.multiply(ceiling).equals(points) ? points.multiply(ceiling) : null,
                open,
                !typed.isBlank() && !question.normalised(typed).equals(question.normalised(standing)),
                versions(question, saved),
                last == null ? null : show(last));
    }

    private static List<ShownPart.Version> versions(Question question, PartDrafts saved) {
        return saved.others().isEmpty()
                ? List.of()
                : saved.all().stream()
                        .map(draft -> new ShownPart.Version(
                                draft.version(),
                                draft.savedAt(),
                                draft.equals(saved.current()),
                                question.echo(draft.typed())))
                        .toList();
    }

    /** The reason why an answer could not be read gives nothing away, so it is never held. */
    private ShownAnswer show(Answer answer) {
        Variant variant = loaded.variant();
        Question question = variant.question(answer.partId()).orElseThrow();
        boolean shown = showsFeedback() || !answer.counted();
        return new ShownAnswer(
                number(question),
                answer.receivedAt(),
                rule().isLate(answer.receivedAt()),
                answer.automatic(),
                question.echo(answer.typed()),
                shown ? answer.mark() : null,
                shown && answer.markerId() != null,
                answer.review() == Answer.Review.REQUESTED,
                mayAskReview(answer));
    }

    private int number(Question question) {
        return loaded.variant().questions().indexOf(question) + 1;
    }

    /** Null if there is no limit. */
    private @Nullable Integer attemptsLeft(String partId) {
        Integer limit = window.policy().attempts();
        return limit == null || studentItem.practice()
                ? null
                : Math.max(0, limit - history.counted(partId).size());
    }

    /** A part's share of the item's points. A part that the score does not know yet shows what it will be worth. */
    private BigFraction points(Part part) {
        return points(
                part.id(),
                weights.containsKey(part.id())
                        ? weights
                        : loaded.variant().problem().partPoints());
    }

    private BigFraction points(String partId, Map<String, BigFraction> among) {
        BigFraction all = among.values().stream().reduce(BigFraction.ZERO, BigFraction::add);
        return all.equals(BigFraction.ZERO)
                ? all
                : studentItem
                        .item()
                        .points()
                        .multiply(among.getOrDefault(partId, BigFraction.ZERO))
                        .divide(all);
    }

    private ScoringRule rule() {
        return studentItem.practice()
                ? new ScoringRule(Policy.HOMEWORK, Instant.MAX)
                : new ScoringRule(window.policy(), window.schedule().due());
    }
}
