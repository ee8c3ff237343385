package plim.course.work;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Sitting;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetables;
import plim.course.scores.Scores;
import plim.course.store.Database;
import plim.course.store.NotSaved;

/** The clock of a timed exam. When a student's time ends, the drafts that they saved are handed in. */
public final class Exams {
    private static final Logger LOG = LoggerFactory.getLogger(Exams.class);
    private static final Duration RETRY = Duration.ofMinutes(1);

    /** A problem of an exam for which a student's drafts could not be graded. They are kept, and tried again. */
    public record FailedHandIn(long assignmentId, int itemNumber, long problemId, String student) {}

    private final Database database;
    private final ExamCollector collector;
    private final Timetables timetables;
    private final Scores scores;

    public Exams(Database database, Variants variants) {
        this.database = database;
        this.collector = new ExamCollector(database, variants);
        this.timetables = new Timetables(database);
        this.scores = new Scores(database);
    }

    /** Starts the student's clock. Starting again changes nothing. */
    public void start(Assignment exam, long studentId, Instant at) {
        database.update(handle -> {
            TimeWindow.Phase phase = lockedWindow(exam, studentId, at).phase(at);
            if (phase == TimeWindow.Phase.CLOSED) {
                throw new Refusal("This exam is closed.");
            }
            if (phase == TimeWindow.Phase.READY) {
                // A make-up replaces an earlier sitting.
                handle.execute("DELETE FROM sitting WHERE assignment_id = ? AND student_id = ?", exam.id(), studentId);
                handle.execute(
                        "INSERT INTO sitting (assignment_id, student_id, started_at, collected) VALUES (?, ?, ?, FALSE)",
                        exam.id(),
                        studentId,
                        at);
            }
        });
    }

    /** Ends the student's exam before their time is up. */
    public void finish(Assignment exam, long studentId, Instant at) {
        database.update(handle -> {
            if (lockedWindow(exam, studentId, at).phase(at).acceptsWork()) {
                handle.execute(
                        "UPDATE sitting SET finished_at = ? WHERE assignment_id = ? AND student_id = ?",
                        at,
                        exam.id(),
                        studentId);
            }
        });
        collect(exam, studentId, at);
    }

    /** Hands in the student's drafts, if their time is up and that is not done yet. */
    public void collect(Assignment exam, long studentId, Instant now) {
        collector.collect(exam, studentId, now);
    }

    /** By assignment, problem and name. */
    public List<FailedHandIn> failedHandIns(long courseId) {
        return database.read(handle -> handle.select("""
                SELECT i.assignment_id, i.ordinal, v.problem_id, p.name
                FROM failed_hand_in f
                JOIN variant v ON v.id = f.variant_id
                JOIN item i ON i.id = v.item_id
                JOIN assignment a ON a.id = i.assignment_id
                JOIN person p ON p.id = v.student_id
                WHERE a.course_id = ? ORDER BY i.assignment_id, i.ordinal, p.name""", courseId)
                .map((row, context) ->
                        new FailedHandIn(row.getLong(1), row.getInt(2), row.getLong(3), row.getString(4)))
                .list());
    }

    /** {@link #collect} for every sitting on the server, except those that failed in the last minute. */
    public void collectAll(Instant now) {
        var assignments = new Assignments(database);
        database.read(handle -> handle.select("""
                SELECT * FROM sitting s WHERE NOT collected AND NOT EXISTS (
                    SELECT 1 FROM failed_hand_in f JOIN variant v ON v.id = f.variant_id JOIN item i ON i.id = v.item_id
                    WHERE v.student_id = s.student_id AND i.assignment_id = s.assignment_id AND f.failed_at > ?)""", now.minus(RETRY))
                        .mapTo(Sitting.class)
                        .collect(Collectors.groupingBy(Sitting::assignmentId)))
                .forEach((id, sittings) -> assignments
                        .find(id)
                        .ifPresent(exam -> sittings.forEach(sitting -> collectOrLog(exam, sitting.studentId(), now))));
    }

    /** One sitting that fails must not hold back the class. It is tried again at the next run. */
    private void collectOrLog(Assignment exam, long studentId, Instant now) {
        try {
            collect(exam, studentId, now);
        } catch (NotSaved outage) {
            throw outage;
        } catch (RuntimeException e) {
            LOG.error("Exam {} of person {} could not be collected", exam.id(), studentId, e);
        }
    }

    private TimeWindow lockedWindow(Assignment exam, long studentId, Instant at) {
        scores.lock(exam.courseId(), studentId);
        return timetables
                .window(exam, studentId)
                .filter(window -> exam.isVisible(window, at))
                .orElseThrow(NotFound::new);
    }
}
