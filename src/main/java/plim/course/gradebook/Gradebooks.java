package plim.course.gradebook;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.Enrolment;
import plim.course.NotFound;
import plim.course.Points;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;
import plim.course.scores.Adjustment;
import plim.course.scores.AssignmentScore;
import plim.course.store.Database;

/** Reads gradebooks from the kept scores. An assignment has a column once it has dates. */
public final class Gradebooks {
    private static final String SCORES = """
            SELECT student_id, earned, waived, overridden, excused, submitted, pending, late
            FROM assignment_score WHERE assignment_id = ?""";

    private final Database database;
    private final Courses courses;
    private final Assignments assignments;
    private final Timetables timetables;
    private final Schemes schemes;
    private final TypedColumns typedColumns;

    public Gradebooks(Database database) {
        this.database = database;
        this.courses = new Courses(database);
        this.assignments = new Assignments(database);
        this.timetables = new Timetables(database);
        this.schemes = new Schemes(database);
        this.typedColumns = new TypedColumns(database);
    }

    /** The current students, by name. */
    public List<Enrolment> students(long courseId) {
        return courses.enrolments(courseId).stream()
                .filter(member -> member.role() == Role.STUDENT && !member.dropped())
                .toList();
    }

    /** A student, current or dropped. Throws {@link NotFound} for anyone else. */
    public Enrolment student(long courseId, long personId) {
        return courses.enrolment(courseId, personId)
                .filter(member -> member.role() == Role.STUDENT)
                .orElseThrow(NotFound::new);
    }

    /** The whole class as staff see it, with the scores that are held back from students. */
    public Gradebook ofClass(long courseId, Instant at) {
        List<Enrolment> students = students(courseId);
        return assemble(courseId, students, strips(courseId, students, at, false));
    }

    /** One student's line as staff see it. */
    public Gradebook of(Enrolment student, Instant at) {
        return assemble(student.courseId(), List.of(student), strips(student.courseId(), List.of(student), at, false));
    }

    /** What a student may see. Unreleased scores are gone before the total is formed, so it cannot betray them. */
    public Gradebook seenBy(Enrolment student, Instant at) {
        return assemble(student.courseId(), List.of(student), strips(student.courseId(), List.of(student), at, true));
    }

    /** A column with the cell of each student. */
    private record Strip(GradeColumn column, Function<Enrolment, Cell> cells) {}

    private Gradebook assemble(long courseId, List<Enrolment> students, List<Strip> strips) {
        Scheme scheme = schemes.of(courseId);
        List<GradeColumn> columns = strips.stream().map(Strip::column).toList();
        List<Gradebook.Line> lines = new ArrayList<>();
        for (Enrolment student : students) {
            List<Cell> cells =
                    strips.stream().map(strip -> strip.cells().apply(student)).toList();
            lines.add(new Gradebook.Line(student, cells, Total.of(scheme, columns, cells)));
        }
        return new Gradebook(scheme, columns, lines);
    }

    private List<Strip> strips(long courseId, List<Enrolment> students, Instant at, boolean releasedOnly) {
        Long only = students.size() == 1 ? students.get(0).person().id() : null;
        Map<Long, Long> categories = schemes.categoryByAssignment(courseId);
        List<Strip> strips = new ArrayList<>();
        for (Assignment assignment : assignments.of(courseId)) {
            if (assignment.schedule() != null) {
                Strip strip = strip(timetables.of(assignment, only), categories.get(assignment.id()), only, at);
                if (!releasedOnly) {
                    strips.add(strip);
                } else {
                    timetables
                            .window(assignment, students.get(0).person().id())
                            .filter(window -> window.phase(at) != TimeWindow.Phase.UPCOMING)
                            .map(window -> window.showsFeedback(at) ? strip : held(strip.column()))
                            .ifPresent(strips::add);
                }
            }
        }
        for (GradeColumn column : typedColumns.of(courseId)) {
            if (column.released() || !releasedOnly) {
                Map<Long, Adjustment> entries = typedColumns.entries(column, only);
                strips.add(new Strip(
                        column,
                        student -> Cell.of(entries.getOrDefault(student.person().id(), Adjustment.NONE), column)));
            }
        }
        return strips;
    }

    private static Strip held(GradeColumn column) {
        return new Strip(column, student -> Cell.HELD);
    }

    private Strip strip(Timetable timetable, @Nullable Long categoryId, @Nullable Long only, Instant at) {
        Assignment assignment = timetable.assignment();
        boolean released = switch (assignment.policy().feedback()) {
            case AT_ONCE -> true;
            case OWN_CLOSE, LAST_CLOSE -> at.isAfter(timetable.lastClose().orElseThrow());
            case NEVER -> false;
        };
        var column =
                new GradeColumn(assignment.id(), false, assignment.title(), assignment.points(), categoryId, released);
        Map<Long, AssignmentScore> scores = scores(assignment, only);
        Predicate<Enrolment> due = isDue(timetable, at);
        return new Strip(column, student -> {
            long id = student.person().id();
            AssignmentScore score = scores.get(id);
            return Cell.of(
                    score == null ? AssignmentScore.missing(assignment.id(), id) : score,
                    column.points(),
                    due.test(student));
        });
    }

    /** Looks up each student's own deadline only at times when it can make a difference. */
    private static Predicate<Enrolment> isDue(Timetable timetable, Instant at) {
        boolean due = at.isAfter(
                Objects.requireNonNull(timetable.assignment().schedule()).due());
        if ((!due && timetable.extensions().isEmpty())
                || at.isAfter(timetable.lastClose().orElseThrow())) {
            return student -> due;
        }
        return student -> at.isAfter(timetable
                .window(student.person().id(), null)
                .orElseThrow()
                .schedule()
                .due());
    }

    private Map<Long, AssignmentScore> scores(Assignment assignment, @Nullable Long only) {
        Map<String, BigFraction> fractions = new HashMap<>();
        Function<String, BigFraction> fraction = text -> fractions.computeIfAbsent(text, Points::ofExact);
        return database.read(handle -> (only == null
                        ? handle.select(SCORES, assignment.id())
                        : handle.select(SCORES + " AND student_id = ?", assignment.id(), only))
                .map((row, context) -> new AssignmentScore(
                        assignment.id(),
                        row.getLong(1),
                        fraction.apply(row.getString(2)),
                        fraction.apply(row.getString(3)),
                        row.getString(4) == null ? null : fraction.apply(row.getString(4)),
                        row.getBoolean(5),
                        row.getBoolean(6),
                        row.getBoolean(7),
                        row.getBoolean(8)))
                .collectToMap(AssignmentScore::studentId, score -> score));
    }
}
