package plim.course.work;

import java.time.Instant;
import plim.course.NotFound;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetables;

/** One student at one item, for a grade or for practice. */
public record StudentItem(Assignment assignment, Item item, long studentId, boolean practice) {
    public static StudentItem graded(Assignment assignment, Item item, long studentId) {
        return new StudentItem(assignment, item, studentId, false);
    }

    public StudentItemId id() {
        return new StudentItemId(assignment.courseId(), assignment.id(), item.id(), studentId, practice);
    }

    /** The student's times. A problem that they may not see at this instant is {@link NotFound}. */
    TimeWindow visibleWindow(Timetables timetables, Instant at) {
        return timetables
                .window(assignment, studentId)
                .filter(window -> practice ? window.allowsPractice(at) : window.showsProblems(at))
                .orElseThrow(NotFound::new);
    }
}
