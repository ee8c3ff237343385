package plim.course.regrade;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import plim.course.marking.AnswerId;
import plim.course.marking.ClassAnswers;
import plim.course.marking.StaffMark;
import plim.course.marking.StaffMarks;
import plim.course.marking.StudentAnswers;
import plim.course.problems.Revision;
import plim.course.work.Coursework;
import plim.course.work.History;
import plim.course.work.Replay;
import plim.course.work.StoredVariant;
import plim.problem.Draw;
import plim.problem.ProblemException;
import plim.problem.SimulateChanges;

/**
 * Grades every student's answers to a problem under one revision, on the data that they had. It changes nothing, and
 * keeps its grading: taken again, it grades only the answers of students whose history has changed since.
 */
final class RegradeRun {
    /** Hears how many of how many variants are done. Several threads may call it. */
    interface Progress {
        void report(int done, int total);
    }

    private record Graded(History history, List<Replay.Regraded> replay, String fault) {}

    private final Coursework work;
    private final long courseId;
    private final Revision revision;
    private final Map<Long, Graded> graded = new ConcurrentHashMap<>();

    RegradeRun(Coursework work, long courseId, Revision revision) {
        this.work = work;
        this.courseId = courseId;
        this.revision = revision;
    }

    /** Uses every core. */
    List<RegradedVariant> take(Progress progress, Instant at) {
        List<StudentAnswers> classAnswers = classAnswers();
        Map<AnswerId, StaffMark> staffMarks = staffMarks(at);
        var done = new AtomicInteger();
        progress.report(0, classAnswers.size());
        return classAnswers.parallelStream()
                .map(studentAnswers -> {
                    RegradedVariant regraded = regrade(studentAnswers, staffMarks);
                    progress.report(done.incrementAndGet(), classAnswers.size());
                    return regraded;
                })
                .toList();
    }

    /** Stays on this thread's connection: while the class is locked, waiting submissions may hold all the others. */
    List<RegradedVariant> retake(Instant at) {
        Map<AnswerId, StaffMark> staffMarks = staffMarks(at);
        return classAnswers().stream().map(each -> regrade(each, staffMarks)).toList();
    }

    /** What of the revision cannot reach these variants, or empty. The oldest are the furthest from it. */
    String caveat(List<RegradedVariant> variants) {
        List<Draw> draws = variants.stream()
                .map(variant -> variant.studentAnswers().stored())
                .filter(stored -> stored.drawnRevisionId() != revision.id())
                .limit(SimulateChanges.DRAWS_TO_TRY)
                .map(work.variants()::drawOf)
                .toList();
        return SimulateChanges.of(work.bank().problem(revision), draws).inWords();
    }

    private RegradedVariant regrade(StudentAnswers studentAnswers, Map<AnswerId, StaffMark> staffMarks) {
        Graded known = graded.get(studentAnswers.stored().id());
        if (known == null || !known.history().equals(studentAnswers.history())) {
            known = grade(studentAnswers.stored(), studentAnswers.history());
            graded.put(studentAnswers.stored().id(), known);
        }
        return known.fault().isEmpty()
                ? RegradedVariant.of(studentAnswers, known.replay(), staffMarks)
                : RegradedVariant.failed(studentAnswers, known.fault());
    }

    private Graded grade(StoredVariant stored, History history) {
        try {
            return new Graded(
                    history, Replay.of(work.variants().load(stored, revision).variant(), history), "");
        } catch (ProblemException fault) {
            return new Graded(history, List.of(), String.valueOf(fault.getMessage()));
        }
    }

    private List<StudentAnswers> classAnswers() {
        return new ClassAnswers(work.database()).toProblem(courseId, revision.problemId());
    }

    private Map<AnswerId, StaffMark> staffMarks(Instant at) {
        return new StaffMarks(work).latest(courseId, revision.problemId(), at);
    }
}
