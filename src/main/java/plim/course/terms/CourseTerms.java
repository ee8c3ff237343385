package plim.course.terms;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.gradebook.Schemes;
import plim.course.store.Database;

/** Renames a course, and copies it to a new term. */
public final class CourseTerms {
    private static final int FURTHEST_YEARS = 50;

    /**
     * What to make of a course for another term.
     *
     * @param firstDay when its first assignment opens; null leaves all assignments without dates
     * @param withStaff whether the other instructors and the TAs come along
     */
    public record Copy(String title, String term, @Nullable LocalDate firstDay, boolean withStaff) {}

    private final Database database;
    private final Clock clock;
    private final Courses courses;
    private final Assignments assignments;

    public CourseTerms(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.courses = new Courses(database);
        this.assignments = new Assignments(database);
    }

    /** Another zone changes how dates are shown and typed. No deadline moves. */
    public void describe(Course course, String title, String term, ZoneId zone) {
        database.update(handle -> handle.execute(
                "UPDATE course SET title = ?, term = ?, zone = ? WHERE id = ?",
                Courses.title(title),
                Courses.term(term),
                zone,
                course.id()));
    }

    /** The day on which the first assignment opens, in the course's zone. Empty if none has dates. */
    public Optional<LocalDate> firstDay(Course course) {
        return assignments.of(course.id()).stream()
                .map(Assignment::schedule)
                .filter(Objects::nonNull)
                .map(schedule -> LocalDate.ofInstant(schedule.opens(), course.zone()))
                .min(Comparator.naturalOrder());
    }

    /**
     * Makes a course with the same problems, assignments and rules, and no students, work or extensions. Every date
     * moves by the same number of days and keeps its time on the wall clock, across daylight saving.
     */
    public Course copy(Course course, Person instructor, Copy copy) {
        LocalDate first = copy.firstDay();
        if (first != null
                && Math.abs(ChronoUnit.YEARS.between(LocalDate.ofInstant(clock.instant(), course.zone()), first))
                        > FURTHEST_YEARS) {
            throw new Refusal("The year " + first.getYear() + " is too far away.");
        }
        return database.write(handle -> {
            Course next = courses.create(copy.title(), copy.term(), course.zone(), instructor);
            Optional<Long> days =
                    first == null ? Optional.empty() : firstDay(course).map(was -> ChronoUnit.DAYS.between(was, first));
            Map<Long, Long> problems = new ProblemCopy(handle, instructor, clock.instant()).copyAll(course, next);
            Map<Long, Long> copies = new HashMap<>();
            for (Assignment assignment : assignments.of(course.id())) {
                long id = assignments.create(
                        next.id(), assignment.folder(), assignment.title(), assignment.notes(), assignment.policy());
                copies.put(assignment.id(), id);
                for (Item item : assignment.items()) {
                    assignments.addItem(
                            id,
                            item.points(),
                            item.problemIds().stream().map(problems::get).toList());
                }
                if (assignment.schedule() != null && days.isPresent()) {
                    assignments.setRules(
                            id, assignment.schedule().shifted(days.get(), course.zone()), assignment.policy());
                }
            }
            new Schemes(database).copy(course.id(), next.id(), copies);
            if (copy.withStaff()) {
                courses.enrolments(course.id()).stream()
                        .filter(member -> member.role().isStaff() && !member.dropped())
                        .forEach(member -> courses.enrol(Enrolment.of(next, member.person(), member.role())));
            }
            return next;
        });
    }
}
