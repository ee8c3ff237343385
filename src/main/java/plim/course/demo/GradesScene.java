package plim.course.demo;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.marking.ClassAnswers;
import plim.course.work.Coursework;
import plim.problem.part.Status;

/** The staff's share of the term so far: a grading scheme, a paper exam, marks, reviews, adjustments and regrades. */
public final class GradesScene implements Demo.Scene {
    private static final int REVIEWS = 3;

    @Override
    public void play(Coursework coursework, Cast cast, Instant now) {
        List<Assignment> all =
                new Assignments(coursework.database()).of(cast.course().id());
        List<Assignment> due = all.stream()
                .filter(assignment -> assignment.schedule() != null
                        && Calendar.dates(assignment).due().isBefore(now))
                .toList();
        List<Assignment> sets = due.stream()
                .filter(assignment -> !assignment.policy().isTimed())
                .toList();
        var staff = new Staff(coursework, cast, now);
        staff.setScheme(all);
        staff.enterPaperExam();
        staff.markWrittenAnswers(due);
        sets.stream().findFirst().ifPresent(staff::adjust);
        for (Assignment set : sets.subList(0, Math.min(2, sets.size()))) {
            staff.giveHalfCredit(set, set.equals(sets.get(0)));
        }
        sets.stream().findFirst().ifPresent(set -> askForReviews(coursework, set, now));
    }

    private static void askForReviews(Coursework coursework, Assignment set, Instant now) {
        set.items().stream()
                .flatMap(item -> new ClassAnswers(coursework.database()).of(set, item).stream())
                .filter(studentAnswers -> studentAnswers.history().answers().stream()
                        .anyMatch(answer -> answer.mark().status() == Status.WRONG))
                .map(studentAnswers -> coursework.studentProblems().peek(studentAnswers.studentItem(), now))
                .flatMap(studentProblem -> studentProblem.history().answers().stream()
                        .filter(studentProblem::mayAskReview)
                        .limit(1)
                        .map(answer -> Map.entry(studentProblem.studentItem(), answer.partId())))
                .limit(REVIEWS)
                .toList()
                .forEach(asked -> coursework
                        .studentProblems()
                        .askReview(
                                asked.getKey(),
                                asked.getValue(),
                                "I followed the notes and still get this. Could you take a look?",
                                now));
    }
}
