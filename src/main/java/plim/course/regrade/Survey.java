package plim.course.regrade;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.assignments.Assignments;
import plim.course.marking.Paper;
import plim.course.marking.Papers;
import plim.course.problems.Revision;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.problem.ProblemException;

/**
 * Grades every paper of a problem under one revision, on the data that each student had. It changes nothing, and keeps
 * its verdicts: taken again, it grades only the papers that have changed since.
 */
final class Survey {
    /** Hears how many of how many papers are done. Several threads may call it. */
    interface Progress {
        void report(int done, int total);
    }

    private final Coursework work;
    private final long courseId;
    private final Revision revision;
    private final Map<Long, Verdict> verdicts = new ConcurrentHashMap<>();

    Survey(Coursework work, long courseId, Revision revision) {
        this.work = work;
        this.courseId = courseId;
        this.revision = revision;
    }

    /** Uses every core. */
    List<Verdict> take(Progress progress) {
        List<Paper> papers = papers();
        var done = new AtomicInteger();
        progress.report(0, papers.size());
        return papers.parallelStream()
                .map(paper -> {
                    Verdict verdict = verdict(paper);
                    progress.report(done.incrementAndGet(), papers.size());
                    return verdict;
                })
                .toList();
    }

    /** Stays on this thread's connection: while the class is locked, waiting submissions may hold all the others. */
    List<Verdict> retake() {
        return papers().stream().map(this::verdict).toList();
    }

    private Verdict verdict(Paper paper) {
        Verdict known = verdicts.get(paper.stored().id());
        Verdict verdict =
                known != null && known.paper().history().equals(paper.history()) ? known.on(paper) : judge(paper);
        verdicts.put(paper.stored().id(), verdict);
        return verdict;
    }

    private Verdict judge(Paper paper) {
        try {
            return Verdict.of(
                    paper, work.variants().pose(paper.stored(), revision).variant(), this::gradersCredit);
        } catch (ProblemException fault) {
            return Verdict.failed(paper, String.valueOf(fault.getMessage()));
        }
    }

    private List<Paper> papers() {
        var papers = new Papers(work.database());
        return new Assignments(work.database())
                .of(courseId).stream()
                        .flatMap(assignment -> assignment.items().stream()
                                .filter(item -> item.problemIds().contains(revision.problemId()))
                                .flatMap(item -> papers.of(assignment, item).stream()))
                        .filter(paper -> paper.stored().problemId() == revision.problemId())
                        .filter(paper -> !paper.history().answers().isEmpty())
                        .toList();
    }

    /** What the grader last gave an answer. */
    private BigFraction gradersCredit(Answer answer) {
        return work.database()
                .read(handle -> handle.select("""
                        SELECT credit FROM mark WHERE submission_id = ? AND part_id = ? AND marker_id IS NULL
                        ORDER BY id DESC LIMIT 1""", answer.submissionId(), answer.partId())
                        .mapTo(BigFraction.class)
                        .one());
    }
}
