package plim.course.changes;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Sitting;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;
import plim.course.assignments.Window;
import plim.course.store.Database;

/**
 * All that decides the students' times and turns their marks into scores, at one moment.
 *
 * @param timetables by assignment, in the course's order
 * @param sections by student
 */
record CourseRules(Map<Long, Timetable> timetables, Map<Long, String> sections) {
    static CourseRules read(Database database, long courseId, @Nullable Long onlyStudent) {
        Map<Long, Timetable> timetables = new LinkedHashMap<>();
        new Timetables(database)
                .ofCourse(courseId)
                .forEach(each -> timetables.put(each.assignment().id(), each));
        String students = "SELECT person_id, section FROM enrolment WHERE role = 'STUDENT' AND course_id = ?";
        return new CourseRules(
                timetables,
                database.read(handle -> (onlyStudent == null
                                ? handle.select(students, courseId)
                                : handle.select(students + " AND person_id = ?", courseId, onlyStudent))
                        .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                        .collectToMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Empty if the assignment has no dates, or is gone. */
    Optional<Window> window(long assignmentId, long studentId, @Nullable Sitting sitting) {
        return Optional.ofNullable(timetables.get(assignmentId))
                .flatMap(timetable -> timetable.window(studentId, sections.get(studentId), sitting));
    }
}
