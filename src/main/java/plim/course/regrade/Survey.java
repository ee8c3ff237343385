package plim.course.regrade;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Points;
import plim.course.assignments.Assignments;
import plim.course.marking.Paper;
import plim.course.marking.Papers;
import plim.course.problems.Revision;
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
        Map<List<Object>, BigFraction> graders = gradersCredits();
        var done = new AtomicInteger();
        progress.report(0, papers.size());
        return papers.parallelStream()
                .map(paper -> {
                    Verdict verdict = verdict(paper, graders);
                    progress.report(done.incrementAndGet(), papers.size());
                    return verdict;
                })
                .toList();
    }

    /** Stays on this thread's connection: while the class is locked, waiting submissions may hold all the others. */
    List<Verdict> retake() {
        Map<List<Object>, BigFraction> graders = gradersCredits();
        return papers().stream().map(paper -> verdict(paper, graders)).toList();
    }

    private Verdict verdict(Paper paper, Map<List<Object>, BigFraction> graders) {
        Verdict known = verdicts.get(paper.stored().id());
        Verdict verdict = known != null && known.paper().history().equals(paper.history())
                ? known.on(paper)
                : judge(paper, graders);
        verdicts.put(paper.stored().id(), verdict);
        return verdict;
    }

    private Verdict judge(Paper paper, Map<List<Object>, BigFraction> graders) {
        try {
            return Verdict.of(
                    paper,
                    work.variants().pose(paper.stored(), revision).variant(),
                    answer -> graders.getOrDefault(List.of(answer.submissionId(), answer.partId()), BigFraction.ZERO));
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

    /** By submission and part, for the answers that staff have marked. */
    private Map<List<Object>, BigFraction> gradersCredits() {
        return work.database()
                .read(handle -> handle.select("""
                        SELECT g.submission_id, g.part_id, g.credit
                        FROM staff_mark h
                        JOIN mark m ON m.id = h.mark_id
                        JOIN revision r ON r.id = m.revision_id
                        JOIN mark g ON g.submission_id = m.submission_id AND g.part_id = m.part_id
                        WHERE r.problem_id = ? AND NOT m.superseded AND g.marker_id IS NULL ORDER BY g.id""", revision.problemId())
                        .map((row, context) -> Map.entry(
                                List.<Object>of(row.getLong(1), row.getString(2)), Points.ofExact(row.getString(3))))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (earlier, later) -> later)));
    }
}
