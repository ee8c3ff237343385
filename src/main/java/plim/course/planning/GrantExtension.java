package plim.course.planning;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import plim.course.Refusal;
import plim.course.accounts.Courses;
import plim.course.accounts.Sections;
import plim.course.assignments.Assignment;
import plim.course.assignments.Extension;
import plim.course.assignments.Schedule;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetables;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/**
 * Gives more time, or a make-up. For one student, more time also reopens an exam that they ended early, if they have time
 * left, and a make-up starts their clock afresh.
 */
public record GrantExtension(long assignmentId, Extension extension) implements Change {
    public GrantExtension {
        if (extension.reason().isBlank()) {
            throw new Refusal("Give a reason. Only staff see it.");
        }
    }

    @Override
    public String apply(ChangeContext context) {
        Assignment assignment = context.assignment(assignmentId);
        checkDates(assignment);
        Long sectionId = extension.section() == null
                ? null
                : new Sections(context.database())
                        .find(context.courseId(), extension.section())
                        .orElse(null);
        if (extension.studentId() == null
                ? sectionId == null
                : new Courses(context.database())
                        .enrolment(context.courseId(), extension.studentId())
                        .isEmpty()) {
            throw new Refusal("Nobody in this course matches that student or section.");
        }
        Optional<TimeWindow> before = ownWindow(context, assignment);
        context.database()
                .update(handle -> handle.createUpdate("""
                INSERT INTO extension (assignment_id, student_id, section_id, opens_at, due_at, closes_at, extra_minutes,
                                       reason, granted_by, granted_at, reopened)
                VALUES (:assignment, :studentId, :sectionId, :opensAt, :dueAt, :closesAt, :extraMinutes, :reason, :by, :at, :reopened)""")
                        .bindMethods(extension)
                        .bind("assignment", assignmentId)
                        .bind("sectionId", sectionId)
                        .bind("by", context.authorId())
                        .bind("at", context.at())
                        .bind("reopened", reopenSitting(handle))
                        .execute());
        before.ifPresent(
                window -> warn(context, window, ownWindow(context, assignment).orElseThrow()));
        return "The extension is granted.";
    }

    @Override
    public String reason() {
        return "An extension was granted: " + extension.reason();
    }

    private void checkDates(Assignment assignment) {
        Schedule schedule = assignment.schedule();
        if (schedule == null) {
            throw new Refusal("Give the assignment its dates first.");
        }
        boolean dueEarlier = extension.dueAt() != null && extension.dueAt().isBefore(schedule.due());
        boolean closesEarlier =
                extension.closesAt() != null && extension.closesAt().isBefore(schedule.closes());
        if (extension.opensAt() == null && (dueEarlier || closesEarlier)) {
            throw new Refusal(
                    "An extension's dates cannot be earlier than the assignment's own, unless it has an opening time too.");
        }
    }

    private boolean reopenSitting(Handle handle) {
        return extension.studentId() != null
                && handle.execute(
                                "UPDATE sitting SET finished_at = NULL WHERE assignment_id = ? AND student_id = ? AND finished_at IS NOT NULL",
                                assignmentId,
                                extension.studentId())
                        > 0;
    }

    private Optional<TimeWindow> ownWindow(ChangeContext context, Assignment assignment) {
        return Optional.ofNullable(extension.studentId())
                .flatMap(student -> new Timetables(context.database()).window(assignment, student));
    }

    /** Of what the whole class has seen, the door itself warns. */
    private static void warn(ChangeContext context, TimeWindow was, TimeWindow now) {
        Instant at = context.at();
        if (now.startsAgain() && !was.startsAgain()) {
            context.warn(
                    "The student has already started this exam. The make-up gives them a new clock, with the same problems and data and what they have typed.");
        }
        if (!at.isAfter(was.lastClose())
                && was.phase(at) == TimeWindow.Phase.CLOSED
                && now.phase(at) != TimeWindow.Phase.CLOSED) {
            if (was.showsSolutions(at)) {
                context.warn("The worked solutions are already out for this student. They may have been read.");
            } else if (was.policy().holdsFeedback() && was.showsFeedback(at)) {
                context.warn("The held feedback is already out for this student. It may have been read.");
            }
        }
    }
}
