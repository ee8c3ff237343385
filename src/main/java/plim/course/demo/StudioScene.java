package plim.course.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import plim.course.assignments.Assignments;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.studio.ProblemDraft;
import plim.course.studio.ProblemDrafts;
import plim.course.work.Coursework;
import plim.problem.ProblemFile;

/** The TA has added a hint to a problem that students had opened, and is at work on a draft of it and on a new problem. */
public final class StudioScene implements Demo.Scene {
    private static final String HINT =
            "\nIf an answer of yours is nearly right, check which convention your software follows.\n";

    @Override
    public void play(Coursework coursework, Cast cast, Instant now) {
        long course = cast.course().id();
        ProblemBank bank = coursework.bank();
        List<Long> problems = new Assignments(coursework.database())
                .of(course).stream()
                        .filter(assignment -> assignment.schedule() != null
                                && !assignment.policy().isTimed()
                                && assignment.schedule().opens().isBefore(now))
                        .limit(3)
                        .flatMap(assignment -> assignment.items().stream())
                        .map(item -> item.problemIds().get(0))
                        .toList();
        if (problems.isEmpty()) {
            return;
        }
        Revision first = bank.current(problems.get(problems.size() - 1));
        ProblemFile original = bank.file(first);
        Revision hinted = bank.publish(
                course,
                new ProblemFile(original.name(), original.text() + HINT, original.attachments()),
                cast.assistant().id(),
                "Add a hint, after questions in office hours.",
                now.minus(Duration.ofHours(3)));

        var drafts = new ProblemDrafts(coursework.database(), bank);
        Instant lately = now.minus(Duration.ofMinutes(40));
        ProblemDraft draft = drafts.edit(course, cast.assistant(), hinted, lately);
        drafts.save(
                draft,
                draft.version(),
                original.text() + HINT + "The notes of this set name the usual ones.\n",
                lately);
        drafts.create(course, cast.assistant(), first.folder(), "for-the-resit", original, lately);
    }
}
