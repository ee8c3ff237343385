package plim.course.marking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import plim.course.accounts.Sections;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;
import plim.course.scores.ScoringRule;
import plim.course.store.Database;

/**
 * What waits for staff: requests for review, and written answers that can still decide a score. Those are a student's
 * last answer to a part, and also the last one on time, since late work never lowers what was earned on time.
 */
public final class MarkingQueue {
    private static final String WAITING = """
            SELECT s.id AS submission_id, m.part_id, t.id AS assignment_id, t.ordinal AS assignment_ordinal, i.id AS item_id,
                i.ordinal AS item_ordinal, v.id AS variant_id, v.problem_id, r.title AS problem, v.student_id,
                p.name AS student,  s.received_at, COALESCE(q.ordinal, 0) AS part_number, %s AS review
            FROM %s
            JOIN submission s ON s.id = m.submission_id
            JOIN variant v ON v.id = s.variant_id
            JOIN item i ON i.id = v.item_id
            JOIN assignment t ON t.id = i.assignment_id
            JOIN enrolment e ON e.course_id = t.course_id AND e.person_id = v.student_id
            JOIN person p ON p.id = v.student_id
            JOIN revision r ON r.id = v.revision_id
            LEFT JOIN revision_part q ON q.revision_id = v.revision_id AND q.part_id = m.part_id
            WHERE t.course_id = ? AND e.role = 'STUDENT' AND NOT e.dropped AND NOT v.practice AND v.retired_at IS NULL
                AND %s""";
    private static final String WRITTEN =
            WAITING.formatted("FALSE", "mark m", "m.status = 'PENDING' AND m.superseded = FALSE");
    private static final String REVIEWS = WAITING.formatted("TRUE", "review_request m", "m.resolved_at IS NULL");
    private static final String QUEUE = """
            SELECT w.*, (SELECT MIN(n.received_at) FROM submission n JOIN answer a ON a.submission_id = n.id
                WHERE n.variant_id = w.variant_id AND n.id > w.submission_id AND a.part_id = w.part_id AND a.counted) AS replaced_at
            FROM (%s UNION ALL %s) w
            ORDER BY assignment_ordinal, assignment_id, item_ordinal, problem_id, part_number, submission_id""".formatted(WRITTEN, REVIEWS);

    /**
     * One answer in the queue.
     *
     * @param partNumber from 1; 0 if the problem no longer has the part
     * @param review whether the student asked for it; otherwise it is a written answer
     * @param replacedAt when the student next answered that part, if they did
     */
    public record Waiting(
            long submissionId,
            String partId,
            int partNumber,
            long assignmentId,
            long itemId,
            long problemId,
            String problem,
            long studentId,
            String student,
            Instant receivedAt,
            boolean review,
            @Nullable Instant replacedAt) {
        public AnswerId id() {
            return new AnswerId(submissionId, partId);
        }
    }

    /** The answers that wait for one part of one problem, oldest first. */
    public record Pile(String assignment, String problem, int partNumber, List<Waiting> answers) {}

    private final Database database;

    public MarkingQueue(Database database) {
        this.database = database;
    }

    /** In the order of the course, so that one part is marked for everyone before the next. An empty section is all. */
    public List<Pile> piles(long courseId, String section) {
        Map<Long, Assignment> assignments =
                new Assignments(database).of(courseId).stream().collect(Collectors.toMap(Assignment::id, each -> each));
        Map<Long, List<String>> sections = section.isEmpty() ? Map.of() : new Sections(database).byMember(courseId);
        Map<Long, Timetable> timetables = new HashMap<>();
        Map<List<Object>, Pile> piles = new LinkedHashMap<>();
        for (Waiting waiting : database.read(handle ->
                handle.select(QUEUE, courseId, courseId).mapTo(Waiting.class).list())) {
            Assignment assignment = assignments.get(waiting.assignmentId());
            if (assignment != null
                    && (section.isEmpty()
                            || sections.getOrDefault(waiting.studentId(), List.of())
                                    .contains(section))
                    && matters(
                            waiting,
                            timetables.computeIfAbsent(
                                    assignment.id(), id -> new Timetables(database).of(assignment)))) {
                piles.computeIfAbsent(
                                List.of(assignment.id(), waiting.problemId(), waiting.partId()),
                                key -> new Pile(
                                        assignment.title(), waiting.problem(), waiting.partNumber(), new ArrayList<>()))
                        .answers()
                        .add(waiting);
            }
        }
        return List.copyOf(piles.values());
    }

    /** The rest of the queue as seen from one answer, waiting or not: those after it, then those before it. */
    public List<Waiting> after(long courseId, String section, AnswerToMark from) {
        List<Waiting> all = piles(courseId, section).stream()
                .flatMap(pile -> pile.answers().stream())
                .collect(Collectors.toCollection(ArrayList::new));
        int[] samePart = IntStream.range(0, all.size())
                .filter(i ->
                        all.get(i).itemId() == from.studentAnswers().stored().itemId()
                                && all.get(i).problemId() == from.rubric().problemId()
                                && all.get(i).partId().equals(from.id().partId()))
                .toArray();
        if (samePart.length > 0) {
            int next = IntStream.of(samePart)
                    .filter(i -> all.get(i).submissionId() > from.id().submissionId())
                    .findFirst()
                    .orElse(samePart[samePart.length - 1] + 1);
            Collections.rotate(all, -next);
        }
        all.removeIf(waiting -> waiting.id().equals(from.id()));
        return all;
    }

    private static boolean matters(Waiting waiting, Timetable timetable) {
        Instant replacedAt = waiting.replacedAt();
        if (waiting.review() || replacedAt == null) {
            return true;
        }
        ScoringRule rule = ClassAnswers.rule(timetable.assignment(), timetable.window(waiting.studentId(), null));
        return !rule.isLate(waiting.receivedAt()) && rule.isLate(replacedAt);
    }
}
