package plim.course.work;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Policy;
import plim.course.assignments.Window;
import plim.course.scores.Attempt;
import plim.course.scores.ScoringRule;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Status;

/**
 * One problem as its student has it at an instant. It holds keys and held marks: the methods say what may be shown.
 *
 * @param stored null when staff look at a problem that the student has not opened
 * @param drafts by part
 * @param draftsSavedAt when a draft last changed; the epoch if there is none
 */
public record StudentProblem(
        StudentItem studentItem,
        Window window,
        Instant at,
        @Nullable StoredVariant stored,
        LoadedVariant loaded,
        History history,
        Map<String, String> drafts,
        Instant draftsSavedAt) {

    public boolean acceptsWork() {
        return studentItem.practice() || window.phase(at).acceptsWork();
    }

    public boolean showsFeedback() {
        return studentItem.practice() || window.showsFeedback(at);
    }

    /** A practice variant shares its derivations and proofs with the graded one, so its solution waits too. */
    public boolean showsSolution() {
        return window.showsSolutions(at);
    }

    /** Whether the problem has been corrected since the student first opened it. */
    public boolean isCorrected() {
        return stored != null && stored.drawnRevisionId() != loaded.revision().id();
    }

    /** The text of a part's field: its draft, or else its last counted answer. */
    public String typed(String partId) {
        return drafts.getOrDefault(partId, history.standing().getOrDefault(partId, ""));
    }

    /** Null if there is no limit. */
    public @Nullable Integer attemptsLeft(String partId) {
        Integer limit = window.policy().attempts();
        return limit == null || studentItem.practice()
                ? null
                : Math.max(0, limit - history.counted(partId).size());
    }

    /** A part's share of the item's points. */
    public BigFraction points(Part part) {
        BigFraction all = loaded.variant().problem().points();
        return all.equals(BigFraction.ZERO)
                ? all
                : studentItem.item().points().multiply(part.points()).divide(all);
    }

    public BigFraction earned(Part part) {
        return points(part).multiply(rule().share(attempts(part)));
    }

    /** The most points that one more attempt could be worth. */
    public BigFraction nextWorth(Question question) {
        Part part = question.part();
        return studentItem.practice()
                ? points(part)
                : points(part).multiply(rule().nextCeiling(attempts(part), question.options(), at));
    }

    public boolean isLate(Answer answer) {
        return rule().isLate(answer.receivedAt());
    }

    /**
     * Staff look at an answer that fell short: at once if the grader suggests it, otherwise once the student has no way
     * left to improve it.
     */
    public boolean mayAskReview(Answer answer) {
        List<Answer> counted = history.counted(answer.partId());
        Mark mark = answer.mark();
        boolean stuck = !acceptsWork() || !history.hasAttemptLeft(answer.partId(), window.policy());
        return !studentItem.practice()
                && showsFeedback()
                && !counted.isEmpty()
                && counted.get(counted.size() - 1).equals(answer)
                && answer.review() == Answer.Review.NONE
                && (mark.status() == Status.WRONG || mark.status() == Status.PARTIAL)
                && (mark.reviewable() || stuck);
    }

    private List<Attempt> attempts(Part part) {
        return history.counted(part.id()).stream().map(Answer::attempt).toList();
    }

    private ScoringRule rule() {
        return studentItem.practice()
                ? new ScoringRule(Policy.HOMEWORK, Instant.MAX)
                : new ScoringRule(window.policy(), window.schedule().due());
    }
}
