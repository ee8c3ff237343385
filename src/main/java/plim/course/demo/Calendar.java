package plim.course.demo;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import plim.course.Course;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Policy.Keep;
import plim.course.assignments.Policy.Practice;
import plim.course.assignments.Policy.Release;
import plim.course.assignments.Schedule;
import plim.course.store.Database;

/**
 * Dates a course as if today were in its fourth week. Two sets and the midterm are closed, a third set is past due,
 * and all the rest is open, so that a visitor can try any problem.
 */
final class Calendar {
    private static final int CURRENT_SET = 3;
    private static final int LATE_DAYS = 5;
    private static final Policy SET =
            new Policy(5, 10, Keep.BEST, 50, Release.AT_ONCE, Release.LAST_CLOSE, Practice.AFTER_CLOSE, null);

    private final Assignments assignments;
    private final Course course;
    private final LocalDate today;

    Calendar(Database database, Course course, Instant now) {
        this.assignments = new Assignments(database);
        this.course = course;
        this.today = LocalDate.ofInstant(now, course.zone());
    }

    void schedule() {
        int week = 0;
        for (Assignment assignment : assignments.of(course.id())) {
            if (assignment.policy().isTimed()) {
                Schedule dates = !assignment.folder().contains("final")
                        ? new Schedule(at(-6, 9, 0), at(-6, 13, 0), at(-6, 13, 0))
                        : new Schedule(at(-1, 9, 0), at(90, 17, 0), at(90, 17, 0));
                assignments.setRules(assignment.id(), dates, assignment.policy());
            } else {
                int due = 7 * (week++ - CURRENT_SET) + 4;
                assignments.setRules(
                        assignment.id(),
                        new Schedule(
                                at(Math.min(due - 10, -1), 9, 0),
                                Schedule.endOfMinute(at(due, 23, 59)),
                                Schedule.endOfMinute(at(due + LATE_DAYS, 23, 59))),
                        SET);
            }
        }
    }

    /** The assignments on which the class has worked, in the order that they fall due. */
    List<Assignment> workedOn() {
        return assignments.of(course.id()).stream()
                .filter(assignment ->
                        assignment.schedule() != null && dates(assignment).due().isBefore(at(7, 0, 0)))
                .sorted(Comparator.comparing(assignment -> dates(assignment).due()))
                .toList();
    }

    static Schedule dates(Assignment assignment) {
        return requireNonNull(assignment.schedule());
    }

    private Instant at(int days, int hour, int minute) {
        return today.plusDays(days).atTime(hour, minute).atZone(course.zone()).toInstant();
    }
}
