package plim.course.regrade;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.assignments.Assignments;
import plim.course.marking.ClassAnswers;
import plim.course.marking.StudentAnswers;
import plim.course.problems.Revision;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.problem.ProblemException;

/**
 * Grades every paper of a problem under one revision, on the data that each student had. It changes nothing, and keeps
 * its verdicts: taken again, it grades only the papers that have changed since.
 */
final class RegradeRun {
    /** Hears how many of how many papers are done. Several threads may call it. */
    interface Progress {
        void report(int done, int total);
    }

    private final Coursework work;
    private final long courseId;
    private final Revision revision;
    private final Map<Long, RegradedVariant> verdicts = new ConcurrentHashMap<>();

    RegradeRun(Coursework work, long courseId, Revision revision) {
        this.work = work;
        this.courseId = courseId;
        this.revision = revision;
    }

    /** Uses every core. */
    List<RegradedVariant> take(Progress progress) {
        List<StudentAnswers> classAnswers = classAnswers();
        var done = new AtomicInteger();
        progress.report(0, classAnswers.size());
        return classAnswers.parallelStream()
                .map(studentAnswers -> {
                    RegradedVariant verdict = verdict(studentAnswers);
                    progress.report(done.incrementAndGet(), classAnswers.size());
                    return verdict;
                })
                .toList();
    }

    /** Stays on this thread's connection: while the class is locked, waiting submissions may hold all the others. */
    List<RegradedVariant> retake() {
        return classAnswers().stream().map(this::verdict).toList();
    }

    private RegradedVariant verdict(StudentAnswers studentAnswers) {
        RegradedVariant known = verdicts.get(studentAnswers.stored().id());
        RegradedVariant verdict =
                known != null && known.studentAnswers().history().equals(studentAnswers.history())
                        ? known.on(studentAnswers)
                        : judge(studentAnswers);
        verdicts.put(studentAnswers.stored().id(), verdict);
        return verdict;
    }

    private RegradedVariant judge(StudentAnswers studentAnswers) {
        try {
            return RegradedVariant.of(
                    studentAnswers,
                    work.variants().load(studentAnswers.stored(), revision).variant(),
                    this::gradersCredit);
        } catch (ProblemException fault) {
            return RegradedVariant.failed(studentAnswers, String.valueOf(fault.getMessage()));
        }
    }

    private List<StudentAnswers> classAnswers() {
        var classAnswers = new ClassAnswers(work.database());
        return new Assignments(work.database())
                .of(courseId).stream()
                        .flatMap(assignment -> assignment.items().stream()
                                .filter(item -> item.problemIds().contains(revision.problemId()))
                                .flatMap(item -> classAnswers.of(assignment, item).stream()))
                        .filter(studentAnswers -> studentAnswers.stored().problemId() == revision.problemId())
                        .filter(studentAnswers ->
                                !studentAnswers.history().answers().isEmpty())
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
