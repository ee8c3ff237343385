package plim.course.work;

import java.time.Instant;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Sitting;
import plim.course.assignments.Timetables;
import plim.course.assignments.Window;
import plim.course.scores.Scores;
import plim.course.store.Database;
import plim.course.store.NotSaved;

/** The clock of a timed exam. When a student's time ends, the drafts that they saved are handed in. */
public final class Exams {
    private static final Logger LOG = LoggerFactory.getLogger(Exams.class);

    private final Database database;
    private final Submissions submissions;
    private final Timetables timetables;
    private final Scores scores;

    public Exams(Database database, Submissions submissions) {
        this.database = database;
        this.submissions = submissions;
        this.timetables = new Timetables(database);
        this.scores = new Scores(database);
    }

    /** Starts the student's clock. Starting again changes nothing. */
    public void start(Assignment exam, long studentId, Instant at) {
        database.update(handle -> {
            Window.Phase phase = lockedWindow(exam, studentId, at).phase(at);
            if (phase == Window.Phase.CLOSED) {
                throw new Refusal("This exam is closed.");
            }
            if (phase == Window.Phase.READY) {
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
        if (timetables
                .window(exam, studentId)
                .filter(window -> isOver(window, now))
                .isEmpty()) {
            return;
        }
        database.update(handle -> {
            Window window = lockedWindow(exam, studentId, now);
            if (isOver(window, now)) {
                exam.items().forEach(item -> handIn(StudentItem.graded(exam, item, studentId), window));
                handle.execute(
                        "UPDATE sitting SET collected = TRUE WHERE assignment_id = ? AND student_id = ?",
                        exam.id(),
                        studentId);
            }
        });
    }

    /** {@link #collect} for every sitting on the server. */
    public void collectAll(Instant now) {
        var assignments = new Assignments(database);
        database.read(handle -> handle.select("SELECT * FROM sitting WHERE NOT collected")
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

    /** One broken problem must not hold back the other answers. Its drafts stay stored. */
    private void handIn(StudentItem studentItem, Window window) {
        try {
            submissions.handIn(studentItem, window);
        } catch (Refusal refusal) {
            LOG.error(
                    "The drafts of person {} for item {} could not be handed in",
                    studentItem.studentId(),
                    studentItem.item().id());
        }
    }

    private static boolean isOver(Window window, Instant now) {
        Sitting sitting = window.sitting();
        return sitting != null && !sitting.collected() && window.phase(now) == Window.Phase.CLOSED;
    }

    private Window lockedWindow(Assignment exam, long studentId, Instant at) {
        scores.lock(exam.courseId(), studentId);
        return timetables
                .window(exam, studentId)
                .filter(window -> window.phase(at) != Window.Phase.UPCOMING)
                .orElseThrow(NotFound::new);
    }
}
