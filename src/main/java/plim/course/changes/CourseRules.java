package plim.course.changes;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.course.Enrolment;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.assignments.Schedule;
import plim.course.assignments.Sitting;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;
import plim.course.store.Database;

/**
 * All that decides the students' times and turns their marks into scores, at one moment.
 *
 * @param timetables by assignment, in the course's order
 * @param sections by student, with an entry for each
 * @param sittings by assignment, then by student
 */
record CourseRules(
        Map<Long, Timetable> timetables, Map<Long, List<String>> sections, Map<Long, Map<Long, Sitting>> sittings) {
    static CourseRules read(Database database, long courseId, @Nullable Long onlyStudent) {
        Map<Long, Timetable> timetables = new LinkedHashMap<>();
        new Timetables(database)
                .ofCourse(courseId, onlyStudent)
                .forEach(each -> timetables.put(each.assignment().id(), each));
        var courses = new Courses(database);
        Stream<Enrolment> members = onlyStudent == null
                ? courses.enrolments(courseId).stream()
                : courses.enrolment(courseId, onlyStudent).stream();
        return new CourseRules(
                timetables,
                members.filter(member -> member.role() == Role.STUDENT)
                        .collect(Collectors.toMap(member -> member.person().id(), Enrolment::sections)),
                sittings(database, courseId, onlyStudent));
    }

    private static Map<Long, Map<Long, Sitting>> sittings(
            Database database, long courseId, @Nullable Long onlyStudent) {
        String all = "SELECT s.* FROM assignment a JOIN sitting s ON s.assignment_id = a.id WHERE a.course_id = ?";
        return database.read(handle -> (onlyStudent == null
                        ? handle.select(all, courseId)
                        : handle.select(all + " AND s.student_id = ?", courseId, onlyStudent))
                .mapTo(Sitting.class)
                .collect(Collectors.groupingBy(
                        Sitting::assignmentId, Collectors.toMap(Sitting::studentId, sitting -> sitting))));
    }

    CourseRules without(long assignmentId) {
        Map<Long, Timetable> others = new LinkedHashMap<>(timetables);
        others.remove(assignmentId);
        return new CourseRules(others, sections, sittings);
    }

    /** Empty if the assignment has no dates, or is gone. */
    Optional<TimeWindow> window(long assignmentId, long studentId, @Nullable Sitting sitting) {
        return Optional.ofNullable(timetables.get(assignmentId))
                .flatMap(timetable -> timetable.window(studentId, sitting));
    }

    /** The students in both whose dates or time limit for the assignment differ. */
    List<Long> withOtherTimes(CourseRules other, long assignmentId) {
        return sections.keySet().stream()
                .filter(student -> other.sections.containsKey(student)
                        && !times(assignmentId, student).equals(other.times(assignmentId, student)))
                .sorted()
                .toList();
    }

    private record OwnTimes(Schedule schedule, @Nullable Duration allowed) {}

    private Optional<OwnTimes> times(long assignmentId, long studentId) {
        return window(assignmentId, studentId, null).map(window -> new OwnTimes(window.schedule(), window.allowed()));
    }
}
