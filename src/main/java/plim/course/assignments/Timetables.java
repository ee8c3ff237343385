package plim.course.assignments;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.accounts.Sections;
import plim.course.store.Database;

/** Reads the extensions, sections, time factors and sittings that give each student their own times. */
public final class Timetables {
    private static final String EXTENSIONS = """
            SELECT x.*, s.name AS section,
                CASE WHEN x.section_id IS NULL
                    THEN EXISTS (SELECT 1 FROM enrolment e WHERE e.course_id = :course AND e.person_id = x.student_id AND NOT e.dropped)
                    ELSE EXISTS (SELECT 1 FROM section_member m WHERE m.section_id = x.section_id AND EXISTS (
                        SELECT 1 FROM enrolment e WHERE e.course_id = :course AND e.person_id = m.person_id AND NOT e.dropped))
                END AS in_force
            FROM extension x LEFT JOIN section s ON s.id = x.section_id WHERE x.assignment_id = :assignment ORDER BY x.id""";

    /** {@code inForce} says whether it covers anyone who is not dropped. */
    record ExtensionRow(
            @Nullable Long studentId,
            @Nullable String section,
            @Nullable Instant opensAt,
            @Nullable Instant dueAt,
            @Nullable Instant closesAt,
            int extraMinutes,
            String reason,
            boolean inForce) {
        Extension extension() {
            return new Extension(studentId, section, opensAt, dueAt, closesAt, extraMinutes, reason);
        }
    }

    record FactorRow(long studentId, BigFraction timeFactor, boolean dropped) {}

    private final Database database;

    public Timetables(Database database) {
        this.database = database;
    }

    /** For the whole class. */
    public Timetable of(Assignment assignment) {
        return read(assignment, extensions(assignment), null);
    }

    /** One that gives the right times to this student only, and reads less for it. Null stands for the whole class. */
    public Timetable of(Assignment assignment, @Nullable Long onlyStudent) {
        return read(assignment, extensions(assignment), onlyStudent);
    }

    /** Those of all the course's assignments, in their order. */
    public List<Timetable> ofCourse(long courseId, @Nullable Long onlyStudent) {
        Set<Long> extended = database.read(handle -> handle.select(
                        "SELECT x.assignment_id FROM assignment a JOIN extension x ON x.assignment_id = a.id WHERE a.course_id = ?",
                        courseId)
                .mapTo(long.class)
                .set());
        return new Assignments(database)
                .of(courseId).stream()
                        .map(assignment -> read(
                                assignment,
                                extended.contains(assignment.id()) ? extensions(assignment) : List.of(),
                                onlyStudent))
                        .toList();
    }

    /** A student's own times. Empty while the assignment has no dates. */
    public Optional<TimeWindow> window(Assignment assignment, long studentId) {
        if (assignment.schedule() == null) {
            return Optional.empty();
        }
        return database.read(handle -> {
            Sitting sitting = assignment.policy().isTimed()
                    ? handle.select(
                                    "SELECT * FROM sitting WHERE assignment_id = ? AND student_id = ?",
                                    assignment.id(),
                                    studentId)
                            .mapTo(Sitting.class)
                            .findOne()
                            .orElse(null)
                    : null;
            return of(assignment, studentId).window(studentId, sitting);
        });
    }

    private Timetable read(Assignment assignment, List<ExtensionRow> rows, @Nullable Long onlyStudent) {
        List<FactorRow> factors = assignment.policy().isTimed() ? factors(assignment.courseId()) : List.of();
        Set<Long> dropped = new HashSet<>();
        Set<String> attended = new HashSet<>();
        // The last close depends on the sections of those who have times of their own.
        Set<Long> withOwnTimes = new HashSet<>();
        for (ExtensionRow row : rows) {
            if (row.studentId() != null) {
                (row.inForce() ? withOwnTimes : dropped).add(row.studentId());
            } else if (row.inForce()) {
                attended.add(row.section());
            }
        }
        factors.forEach(row -> (row.dropped() ? dropped : withOwnTimes).add(row.studentId()));
        Map<Long, List<String>> sections = Map.of();
        if (rows.stream().anyMatch(row -> row.section() != null)) {
            var stored = new Sections(database);
            sections = onlyStudent == null
                    ? stored.byMember(assignment.courseId())
                    : stored.byMember(
                            assignment.courseId(),
                            Stream.concat(Stream.of(onlyStudent), withOwnTimes.stream())
                                    .toList());
        }
        return new Timetable(
                assignment,
                rows.stream().map(ExtensionRow::extension).toList(),
                new Entitlements(
                        sections,
                        factors.stream().collect(Collectors.toMap(FactorRow::studentId, FactorRow::timeFactor)),
                        dropped,
                        attended));
    }

    private List<ExtensionRow> extensions(Assignment assignment) {
        return database.read(handle -> handle.createQuery(EXTENSIONS)
                .bind("course", assignment.courseId())
                .bind("assignment", assignment.id())
                .mapTo(ExtensionRow.class)
                .list());
    }

    private List<FactorRow> factors(long courseId) {
        return database.read(
                handle -> handle.select("""
                SELECT a.student_id, a.time_factor,
                    (SELECT e.dropped FROM enrolment e WHERE e.course_id = a.course_id AND e.person_id = a.student_id) AS dropped
                FROM accommodation a WHERE a.course_id = ?""", courseId).mapTo(FactorRow.class).list());
    }
}
