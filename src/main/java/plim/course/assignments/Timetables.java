package plim.course.assignments;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import plim.course.store.Database;

/** Reads the extensions and sittings that give each student their own times. */
public final class Timetables {
    private final Database database;

    public Timetables(Database database) {
        this.database = database;
    }

    public Timetable of(Assignment assignment) {
        return new Timetable(
                assignment,
                database.read(handle -> handle.select(
                                "SELECT * FROM extension WHERE assignment_id = ? ORDER BY id", assignment.id())
                        .mapTo(Extension.class)
                        .list()));
    }

    /** Those of all the course's assignments, in their order. */
    public List<Timetable> ofCourse(long courseId) {
        Set<Long> extended = database.read(handle -> handle.select(
                        "SELECT x.assignment_id FROM assignment a JOIN extension x ON x.assignment_id = a.id WHERE a.course_id = ?",
                        courseId)
                .mapTo(long.class)
                .set());
        return new Assignments(database)
                .of(courseId).stream()
                        .map(assignment -> extended.contains(assignment.id())
                                ? of(assignment)
                                : new Timetable(assignment, List.of()))
                        .toList();
    }

    /** A student's own times. Empty while the assignment has no dates. */
    public Optional<Window> window(Assignment assignment, long studentId) {
        if (assignment.schedule() == null) {
            return Optional.empty();
        }
        return database.read(handle -> {
            Timetable timetable = of(assignment);
            String section = timetable.extensions().isEmpty()
                    ? ""
                    : handle.select(
                                    "SELECT section FROM enrolment WHERE course_id = ? AND person_id = ?",
                                    assignment.courseId(),
                                    studentId)
                            .mapTo(String.class)
                            .findOne()
                            .orElse("");
            Sitting sitting = assignment.policy().isTimed()
                    ? handle.select(
                                    "SELECT * FROM sitting WHERE assignment_id = ? AND student_id = ?",
                                    assignment.id(),
                                    studentId)
                            .mapTo(Sitting.class)
                            .findOne()
                            .orElse(null)
                    : null;
            return timetable.window(studentId, section, sitting);
        });
    }
}
