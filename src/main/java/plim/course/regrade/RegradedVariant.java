package plim.course.regrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.marking.AnswerId;
import plim.course.marking.StaffMark;
import plim.course.marking.StudentAnswers;
import plim.course.work.Answer;
import plim.course.work.History;
import plim.course.work.Replay;
import plim.problem.Problem;
import plim.problem.part.Mark;
import plim.problem.part.Status;

/**
 * What a revision makes of one student's answers to a problem.
 *
 * @param changed the answers whose mark would differ
 * @param unread how many answers the revision cannot read, as when a choice's option was removed; they keep their marks
 * @param fault why the revision cannot be posed on this student's data, or empty
 */
record RegradedVariant(StudentAnswers studentAnswers, List<NewMark> changed, int unread, String fault) {

    /** {@code staff} is null if the new mark is the grader's. */
    record NewMark(Answer answer, Mark mark, @Nullable StaffMark staff) {}

    /**
     * One way to apply a verdict.
     *
     * @param reweighed whether the parts now weigh what the new revision says
     */
    record Effect(List<NewMark> marks, boolean reweighed, BigFraction earned) {}

    /**
     * The last mark by staff stands, at what its ticks are now worth, unless they judged by a wrong key. So one that an
     * earlier regrade replaced comes back when its key does.
     */
    static RegradedVariant of(
            StudentAnswers studentAnswers, List<Replay.Regraded> replay, Map<AnswerId, StaffMark> staffMarks) {
        List<NewMark> changed = new ArrayList<>();
        int unread = 0;
        for (Replay.Regraded regraded : replay) {
            Answer answer = regraded.answer();
            StaffMark staff = staffMarks.get(AnswerId.of(answer));
            boolean readable = regraded.mark().status().isAttempt();
            if (!readable && answer.markerId() == null) {
                unread++;
                continue;
            }
            if (staff == null && answer.markerId() != null) {
                continue;
            }
            boolean byStaff = staff != null && !judgedByWrongKey(staff, regraded.mark());
            NewMark fresh = staff != null && byStaff
                    ? new NewMark(answer, staff.mark(), staff)
                    : new NewMark(answer, regraded.mark(), null);
            if (byStaff != (answer.markerId() != null) || !fresh.mark().saysTheSameAs(answer.mark())) {
                changed.add(fresh);
            }
        }
        return new RegradedVariant(studentAnswers, changed, unread, "");
    }

    /** Whether the new key settles the answer at more than both staff and the old key gave. */
    private static boolean judgedByWrongKey(StaffMark staff, Mark fresh) {
        return fresh.status() != Status.PENDING
                && fresh.credit().compareTo(staff.mark().credit()) > 0
                && fresh.credit().compareTo(staff.graders().credit()) > 0;
    }

    static RegradedVariant failed(StudentAnswers studentAnswers, String fault) {
        return new RegradedVariant(studentAnswers, List.of(), 0, fault);
    }

    Effect unapplied(Problem before) {
        return effect(List.of(), false, before);
    }

    Effect applied(Problem after) {
        return effect(changed, true, after);
    }

    /** Keeps every mark that would fall. If the score would fall even so, keeps the old weights, or everything. */
    Effect unlowered(Problem before, Problem after) {
        List<NewMark> kept = changed.stream()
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

    private Effect effect(List<NewMark> marks, boolean reweighed, Problem weights) {
        Map<Answer, Mark> fresh = marks.stream().collect(Collectors.toMap(NewMark::answer, NewMark::mark));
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
}
