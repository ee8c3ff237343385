package plim.course.planning;

import plim.course.Enrolment;
import plim.course.Refusal;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Extension;
import plim.course.assignments.Schedule;
import plim.course.assignments.Timetables;
import plim.course.assignments.Window;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Gives more time. For one student it also reopens an exam that they ended early, if they have time left. */
public record GrantExtension(long assignmentId, Extension extension) implements Change {
    public GrantExtension {
        if (extension.reason().isBlank()) {
            throw new Refusal("Give a reason. Only staff see it.");
        }
    }

    @Override
    public String apply(ChangeContext context) {

        check(context, context.assignment(assignmentId));
        context.database().update(handle -> {
            handle.createUpdate("""
        INSERT INTO extension (assignment_id, student_id, section, due_at, closes_at, extra_minutes,
                               reason, granted_by, granted_at)
        VALUES (:assignment, :studentId, :section, :dueAt, :closesAt, :extraMinutes, :reason, :by, :at)""")
                    .bindMethods(extension)
                    .bind("assignment", assignmentId)
                    .bind("by", context.authorId())
                    .bind("at", context.at())
                    .execute();
            handle.execute("UPDATE sitting SET collected = FALSE WHERE assignment_id = ?", assignmentId);
            if (extension.studentId() != null) {
                handle.execute(
                        "UPDATE sitting SET finished_at = NULL WHERE assignment_id = ? AND student_id = ?",
                        assignmentId,
                        extension.studentId());
            }
        });
        return "The extension is granted.";
    }

    @Override
    public String reason() {
        return "An extension was granted: " + extension.reason();
    }

    private void check(ChangeContext context, Assignment assignment) {
        Schedule schedule = assignment.schedule();
        if (schedule == null) {
            throw new Refusal("Give the assignment its dates first.");
        }
        if ((extension.dueAt() != null && extension.dueAt().isBefore(schedule.due()))
                || (extension.closesAt() != null && extension.closesAt().isBefore(schedule.closes()))) {
            throw new Refusal("An extension's dates cannot be earlier than the assignment's own.");
        }
        Enrolment covered = new Courses(context.database())
                .enrolments(context.courseId()).stream()
                        .filter(member -> extension.covers(member.person().id(), member.section()))
                        .findFirst()
                        .orElseThrow(() -> new Refusal("Nobody in this course matches that student or section."));
        Window window = new Timetables(context.database())
                .window(assignment, covered.person().id())
                .orElseThrow();
        if (window.showsSolutions(context.at())) {
            context.warn(
                    "The worked solutions are already out. They close again while the extension runs, but may have been read.");
        } else if (assignment.policy().holdsFeedback() && window.showsFeedback(context.at())) {
            context.warn(
                    "The held feedback is already out. It is hidden again while the extension runs, but may have been read.");
        }
    }
}
