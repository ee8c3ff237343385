package plim.course.planning;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plim.course.Enrolment;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Extension;
import plim.course.assignments.Schedule;
import plim.course.assignments.Timetables;
import plim.course.assignments.Window;
import plim.course.scores.Scores;
import plim.course.store.Database;

/** Grants and withdraws extensions. Work that was late under the old deadline is scored anew. */
public final class Extensions {
    /** A stored extension, with the names of its student (null for a section) and of who granted it. */
    public record Granted(
            long id,
            @Nullable String student,
            @Nullable String section,
            @Nullable Instant dueAt,
            @Nullable Instant closesAt,
            int extraMinutes,
            String reason,
            String grantor) {}

    private final Database database;
    private final Scores scores;
    private final Timetables timetables;

    public Extensions(Database database) {
        this.database = database;
        this.scores = new Scores(database);
        this.timetables = new Timetables(database);
    }

    public List<Granted> of(Assignment assignment) {
        return database.read(handle ->
                handle.select("""
            SELECT x.id, s.name AS student, x.section, x.due_at, x.closes_at, x.extra_minutes, x.reason, g.name AS grantor
            FROM extension x JOIN person g ON g.id = x.granted_by LEFT JOIN person s ON s.id = x.student_id
            WHERE x.assignment_id = ? ORDER BY x.id""", assignment.id()).mapTo(Granted.class).list());
    }

    /** An extension for one student also reopens an exam that they ended early, if they have time left. */
    public void grant(Assignment assignment, Extension extension, Decision decision) {
        if (extension.reason().isBlank()) {
            throw new Refusal("Give a reason. Only staff see it.");
        }
        database.update(handle -> {
            scores.lockClass(assignment.courseId());
            check(assignment, extension, decision);
            handle.createUpdate("""
              INSERT INTO extension (assignment_id, student_id, section, due_at, closes_at, extra_minutes, reason,
                  granted_by, granted_at)
              VALUES (:assignment, :studentId, :section, :dueAt, :closesAt, :extraMinutes, :reason, :by, :at)""")
                    .bindMethods(extension)
                    .bind("assignment", assignment.id())
                    .bind("by", decision.personId())
                    .bind("at", decision.at())
                    .execute();
            handle.execute("UPDATE sitting SET collected = FALSE WHERE assignment_id = ?", assignment.id());
            if (extension.studentId() != null) {
                handle.execute(
                        "UPDATE sitting SET finished_at = NULL WHERE assignment_id = ? AND student_id = ?",
                        assignment.id(),
                        extension.studentId());
            }
            scores.rescoreClass(assignment, decision.because("An extension was granted: " + extension.reason()));
        });
    }

    public void withdraw(Assignment assignment, long extensionId, Decision decision) {
        database.update(handle -> {
            scores.lockClass(assignment.courseId());
            if (handle.execute("DELETE FROM extension WHERE id = ? AND assignment_id = ?", extensionId, assignment.id())
                    == 0) {
                throw new NotFound();
            }
            decision.requireFor(scores.rescoreClass(assignment, decision.because("An extension was withdrawn.")));
            decision.require(
                    "This withdraws the extension. No score changes, but those whom it covers lose the extra time.");
        });
    }

    private void check(Assignment assignment, Extension extension, Decision decision) {
        Schedule schedule = assignment.schedule();
        if (schedule == null) {
            throw new Refusal("Give the assignment its dates first.");
        }
        if ((extension.dueAt() != null && extension.dueAt().isBefore(schedule.due()))
                || (extension.closesAt() != null && extension.closesAt().isBefore(schedule.closes()))) {
            throw new Refusal("An extension's dates cannot be earlier than the assignment's own.");
        }
        Enrolment covered = new Courses(database)
                .enrolments(assignment.courseId()).stream()
                        .filter(member -> extension.covers(member.person().id(), member.section()))
                        .findFirst()
                        .orElseThrow(() -> new Refusal("Nobody in this course matches that student or section."));
        long student = covered.person().id();
        Window window = timetables.window(assignment, student).orElseThrow();
        if (window.showsSolutions(decision.at())) {
            decision.require(
                    "The worked solutions are already out. They close again while the extension runs, but may have been read.");
        } else if (assignment.policy().holdsFeedback() && window.showsFeedback(decision.at())) {
            decision.require(
                    "The held feedback is already out. It is hidden again while the extension runs, but may have been read.");
        }
    }
}
