package plim.course.work;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.assignments.Schedule;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetables;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.scores.AssignmentScore;
import plim.course.scores.ItemScore;
import plim.course.scores.Scores;
import plim.course.store.Database;

/** How far a student has got. It leaves out assignments that have not opened, and scores that are held back. */
public final class Progress {
    /**
     * A student's state in one item.
     *
     * @param title null until they have drawn from a pool
     * @param parts 0 until they have opened it
     * @param drafted whether they have typed something and not submitted it
     */
    public record InItem(
            Item item,
            @Nullable String title,
            int parts,
            int answered,
            boolean drafted,
            @Nullable ItemScore score) {
        public boolean isDone() {
            return parts > 0 && answered >= parts;
        }
    }

    /** A student's state in one assignment. {@code items} is empty while its problems are hidden. */
    public record InAssignment(
            Assignment assignment,
            TimeWindow window,
            TimeWindow.Phase phase,
            List<InItem> items,
            @Nullable AssignmentScore score) {
        public long done() {
            return items.stream().filter(InItem::isDone).count();
        }

        /** The problems with some parts answered, and not all. */
        public long begun() {
            return items.stream()
                    .filter(item -> item.answered() > 0 && !item.isDone())
                    .count();
        }

        public boolean isDrafted() {
            return items.stream().anyMatch(InItem::drafted);
        }
    }

    /** The opened assignments in the order that they fall due, and when the next one opens, if any does. */
    public record InCourse(
            List<InAssignment> assignments, @Nullable Instant nextOpening) {}

    /** An assignment as staff list it. */
    public record OfClass(Assignment assignment, int submitted, int students) {}

    private record Opened(long itemId, long problemId, int parts, int answered, boolean drafted) {}

    private final Database database;
    private final ProblemBank bank;
    private final Assignments assignments;
    private final Timetables timetables;
    private final Scores scores;

    public Progress(Database database, ProblemBank bank) {
        this.database = database;
        this.bank = bank;
        this.assignments = new Assignments(database);
        this.timetables = new Timetables(database);
        this.scores = new Scores(database);
    }

    public InCourse inCourse(long courseId, long studentId, Instant at) {
        List<Assignment> all = assignments.of(courseId);
        Map<Long, String> titles =
                bank.of(courseId).stream().collect(Collectors.toMap(Revision::problemId, Revision::title));
        Map<Long, Opened> opened = opened(studentId);
        return new InCourse(
                all.stream()
                        .flatMap(assignment -> find(assignment, studentId, at, opened, titles::get).stream())
                        .sorted(Comparator.comparing(
                                state -> state.window().schedule().due()))
                        .toList(),
                timetables.ofCourse(courseId, studentId).stream()
                        .filter(timetable -> !timetable.assignment().items().isEmpty())
                        .flatMap(timetable -> timetable.window(studentId, null).stream())
                        .map(window -> window.schedule().opens())
                        .filter(at::isBefore)
                        .min(Comparator.naturalOrder())
                        .orElse(null));
    }

    /** Throws {@link NotFound} if it has not opened. */
    public InAssignment inAssignment(Assignment assignment, long studentId, Instant at) {
        return find(
                        assignment,
                        studentId,
                        at,
                        opened(studentId),
                        problem -> bank.current(problem).title())
                .orElseThrow(NotFound::new);
    }

    /** In the order that they fall due, and then those without dates. */
    public List<OfClass> ofClass(long courseId) {
        return database.read(handle -> {
            int students = handle.select(
                            "SELECT COUNT(*) FROM enrolment WHERE course_id = ? AND role = 'STUDENT' AND NOT dropped",
                            courseId)
                    .mapTo(int.class)
                    .one();
            Map<Long, Integer> submitted = handle.select("""
              SELECT s.assignment_id, COUNT(*)
              FROM assignment a
              JOIN assignment_score s ON s.assignment_id = a.id
              JOIN enrolment e ON e.course_id = a.course_id AND e.person_id = s.student_id
              WHERE a.course_id = ? AND s.submitted AND e.role = 'STUDENT' AND NOT e.dropped
              GROUP BY s.assignment_id""", courseId)
                    .map((row, context) -> Map.entry(row.getLong(1), row.getInt(2)))
                    .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
            return assignments.of(courseId).stream()
                    .sorted(Comparator.comparing(Progress::due))
                    .map(assignment -> new OfClass(assignment, submitted.getOrDefault(assignment.id(), 0), students))
                    .toList();
        });
    }

    private static Instant due(Assignment assignment) {
        Schedule schedule = assignment.schedule();
        return schedule == null ? Instant.MAX : schedule.due();
    }

    private Optional<InAssignment> find(
            Assignment assignment,
            long studentId,
            Instant at,
            Map<Long, Opened> opened,
            Function<Long, @Nullable String> titles) {
        return timetables
                .window(assignment, studentId)
                .filter(window -> assignment.isVisible(window, at))
                .map(window -> {
                    boolean scored = window.showsFeedback(at);
                    List<InItem> items = new ArrayList<>();
                    if (window.showsProblems(at)) {
                        List<ItemScore> itemScores = scores.ofItems(assignment, studentId);
                        for (Item item : assignment.items()) {
                            ItemScore score = scored ? itemScores.get(items.size()) : null;
                            Opened state = opened.get(item.id());
                            items.add(
                                    state == null
                                            ? new InItem(
                                                    item,
                                                    item.isPool()
                                                            ? null
                                                            : titles.apply(item.problemIds()
                                                                    .get(0)),
                                                    0,
                                                    0,
                                                    false,
                                                    score)
                                            : new InItem(
                                                    item,
                                                    titles.apply(state.problemId()),
                                                    state.parts(),
                                                    Math.min(state.answered(), state.parts()),
                                                    state.drafted(),
                                                    score));
                        }
                    }
                    return new InAssignment(
                            assignment,
                            window,
                            window.phase(at),
                            items,
                            scored ? scores.of(assignment, studentId) : null);
                });
    }

    private Map<Long, Opened> opened(long studentId) {
        return database.read(handle ->
                handle.select("""
            SELECT v.item_id, v.problem_id,
                (SELECT COUNT(*) FROM revision_part p WHERE p.revision_id = v.revision_id) AS parts,
                (SELECT COUNT(DISTINCT a.part_id) FROM submission s JOIN answer a ON a.submission_id = s.id
                    WHERE s.variant_id = v.id AND a.counted) AS answered,
                EXISTS (SELECT 1 FROM draft d WHERE d.variant_id = v.id) AS drafted
            FROM variant v WHERE v.student_id = ? AND NOT v.practice AND v.retired_at IS NULL""", studentId).mapTo(Opened.class).collectToMap(Opened::itemId, state -> state));
    }
}
