package plim.course.regrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.marking.StudentAnswers;
import plim.course.work.Answer;
import plim.course.work.History;
import plim.course.work.Replay;
import plim.problem.Problem;
import plim.problem.Variant;
import plim.problem.part.Mark;

/**
 * What a revision makes of one paper.
 *
 * @param changed the answers whose mark would differ, each with its new mark
 * @param unread how many answers the revision cannot read, as when a choice's option was reworded; they keep their marks
 * @param fault why the revision cannot be posed on this paper's data, or empty
 */
record RegradedVariant(StudentAnswers studentAnswers, List<Replay.Regraded> changed, int unread, String fault) {

    /**
     * One way to apply a verdict.
     *
     * @param reweighed whether the parts now weigh what the new revision says
     */
    record Effect(List<Replay.Regraded> marks, boolean reweighed, BigFraction earned) {}

    /**
     * A mark by staff stands, unless the new revision gives more than both they and the grader did: then they judged by
     * a wrong key.
     *
     * @param gradersCredit what the grader last gave an answer that staff then marked
     */
    static RegradedVariant of(
            StudentAnswers studentAnswers, Variant variant, Function<Answer, BigFraction> gradersCredit) {
        List<Replay.Regraded> changed = new ArrayList<>();
        int unread = 0;
        for (Replay.Regraded regraded : Replay.of(variant, studentAnswers.history())) {
            Answer answer = regraded.answer();
            if (!regraded.mark().status().isAttempt()) {
                unread++;
            } else if (answer.markerId() == null
                    ? !regraded.mark().saysTheSameAs(answer.mark())
                    : raises(regraded) && regraded.mark().credit().compareTo(gradersCredit.apply(answer)) > 0) {
                changed.add(regraded);
            }
        }
        return new RegradedVariant(studentAnswers, changed, unread, "");
    }

    static RegradedVariant failed(StudentAnswers studentAnswers, String fault) {
        return new RegradedVariant(studentAnswers, List.of(), 0, fault);
    }

    /** The same for a paper with the same answers, whose deadline or points may have changed. */
    RegradedVariant on(StudentAnswers now) {
        return new RegradedVariant(now, changed, unread, fault);
    }

    Effect unapplied(Problem before) {
        return effect(List.of(), false, before);
    }

    Effect applied(Problem after) {
        return effect(changed, true, after);
    }

    /** Keeps every mark that would fall. If the score would fall even so, keeps the old weights, or everything. */
    Effect unlowered(Problem before, Problem after) {
        List<Replay.Regraded> kept = changed.stream()
                .filter(each ->
                        each.mark().credit().compareTo(each.answer().mark().credit()) >= 0)
                .toList();
        Effect was = unapplied(before);
        Effect reweighed = effect(kept, true, after);
        if (reweighed.earned().compareTo(was.earned()) >= 0) {
            return reweighed;
        }
        Effect remarked = effect(kept, false, before);
        return remarked.earned().compareTo(was.earned()) >= 0 ? remarked : was;
    }

    private Effect effect(List<Replay.Regraded> marks, boolean reweighed, Problem weights) {
        Map<Answer, Mark> fresh =
                marks.stream().collect(Collectors.toMap(Replay.Regraded::answer, Replay.Regraded::mark));
        var history = new History(studentAnswers.history().answers().stream()
                .map(answer -> answer.marked(
                        fresh.getOrDefault(answer, answer.mark()), answer.revisionId(), answer.markerId()))
                .toList());
        return new Effect(
                marks,
                reweighed,
                history.tally(
                                studentAnswers.rule(),
                                studentAnswers.studentItem().item(),
                                weights)
                        .earned());
    }

    private static boolean raises(Replay.Regraded regraded) {
        return regraded.mark().credit().compareTo(regraded.answer().mark().credit()) > 0;
    }
}
