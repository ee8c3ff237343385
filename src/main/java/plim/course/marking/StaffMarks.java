package plim.course.marking;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.statement.PreparedBatch;
import plim.course.Points;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Timetables;
import plim.course.store.Database;
import plim.course.work.Coursework;
import plim.course.work.Marks;
import plim.problem.part.Mark;

/** Reads and stores what lies behind the marks by staff: their ticks, adjustments and comments. */
public final class StaffMarks {
    private static final String FROM = """
            FROM variant v
            JOIN item i ON i.id = v.item_id
            JOIN submission s ON s.variant_id = v.id
            JOIN mark m ON m.submission_id = s.id
            JOIN staff_mark h ON h.mark_id = m.id
            """;
    private static final String CURRENT =
            " AND NOT v.practice AND v.retired_at IS NULL AND i.assignment_id IS NOT NULL";

    private record Stored(
            long id,
            AnswerId answer,
            long assignmentId,
            long markerId,
            BigFraction credit,
            BigFraction adjustment,
            String remark,
            long gradersId,
            Mark graders) {}

    private final Database database;
    private final Rubrics rubrics;

    public StaffMarks(Coursework work) {
        this.database = work.database();
        this.rubrics = new Rubrics(database, work.bank());
    }

    /** The last mark by staff of each answer to a problem, even where a regrade has since replaced it. */
    public Map<AnswerId, StaffMark> latest(long courseId, long problemId, Instant at) {
        return read(courseId, problemId, "v.problem_id", problemId, at);
    }

    Optional<StaffMark> latest(long courseId, long problemId, AnswerId answer, Instant at) {
        return Optional.ofNullable(
                read(courseId, problemId, "s.id", answer.submissionId(), at).get(answer));
    }

    /** Call it once the marks themselves stand. */
    public void attach(Map<AnswerId, StaffMark> marks) {
        String standing = " FROM mark WHERE submission_id = ? AND part_id = ? AND NOT superseded";
        database.update(handle -> {
            PreparedBatch entries = handle.prepareBatch(
                    "INSERT INTO staff_mark (mark_id, remark, adjustment, graders_mark_id) SELECT id, ?, ?, ?"
                            + standing);
            PreparedBatch ticks = handle.prepareBatch("INSERT INTO rubric_tick SELECT id, ?" + standing);
            marks.forEach((answer, mark) -> {
                Judgement judgement = mark.judgement();
                entries.add(
                        judgement.remark(),
                        Points.exact(judgement.adjustment()),
                        mark.gradersId(),
                        answer.submissionId(),
                        answer.partId());
                judgement.ticks().forEach(line -> ticks.add(line, answer.submissionId(), answer.partId()));
            });
            entries.execute();
            ticks.execute();
        });
    }

    /** Takes back every mark by staff of an answer, so that no regrade restores one. Supersede the one that stands too. */
    public void withdraw(AnswerId answer) {
        database.update(handle -> handle.execute(
                "DELETE FROM staff_mark WHERE mark_id IN (SELECT id FROM mark WHERE submission_id = ? AND part_id = ?)",
                answer.submissionId(),
                answer.partId()));
    }

    /** The comments that stand on a part's answers, the commonest first and then the newest. */
    public List<String> remarks(Rubric rubric, int limit) {
        return database.read(handle -> handle.select(
                        "SELECT h.remark " + FROM
                                + "WHERE v.problem_id = ? AND m.part_id = ? AND NOT m.superseded AND h.remark <> ''"
                                + " GROUP BY h.remark ORDER BY COUNT(*) DESC, MAX(m.id) DESC LIMIT ?",
                        rubric.problemId(),
                        rubric.partId(),
                        limit)
                .mapTo(String.class)
                .list());
    }

    /** How many marks that stand have ticked each line, by its id. */
    public Map<Long, Integer> uses(Rubric rubric) {
        return database.read(handle -> handle.select(
                        "SELECT t.line_id, COUNT(*) " + FROM + "JOIN rubric_tick t ON t.mark_id = m.id"
                                + " WHERE v.problem_id = ? AND m.part_id = ? AND NOT m.superseded" + CURRENT
                                + " GROUP BY t.line_id",
                        rubric.problemId(),
                        rubric.partId())
                .map((row, context) -> Map.entry(row.getLong(1), row.getInt(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Whether nobody can submit any more. */
    public boolean isClosed(Assignment assignment, Instant at) {
        return new Timetables(database)
                .of(assignment)
                .lastClose()
                .filter(at::isAfter)
                .isPresent();
    }

    private Map<AnswerId, StaffMark> read(long courseId, long problemId, String column, long value, Instant at) {
        rubrics.catchUp(problemId);
        String where = " WHERE " + column + " = ?" + CURRENT;
        List<Stored> stored = database.read(handle -> handle.select(
                        """
                SELECT m.id, m.submission_id, m.part_id, i.assignment_id, m.marker_id, m.credit AS given, h.adjustment, h.remark,
                    h.graders_mark_id, g.status, g.credit, g.feedback, g.mistake, g.reviewable, g.carried
                """ + FROM + "JOIN mark g ON g.id = h.graders_mark_id" + where + " ORDER BY m.id", value)
                .map((row, context) -> stored(row))
                .list());
        Map<Long, Set<Long>> ticks = database.read(handle -> handle.select(
                        "SELECT m.id, t.line_id " + FROM + "JOIN rubric_tick t ON t.mark_id = m.id" + where, value)
                .map((row, context) -> Map.entry(row.getLong(1), row.getLong(2)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toSet()))));
        Map<String, Rubric> byPart = new HashMap<>();
        Map<Long, Boolean> closed = new HashMap<>();
        Map<AnswerId, StaffMark> latest = new HashMap<>();
        for (Stored mark : stored) {
            Rubric rubric = byPart.computeIfAbsent(mark.answer().partId(), part -> rubrics.of(problemId, part));
            Set<Long> ticked = ticks.getOrDefault(mark.id(), Set.of());
            // Points that were given without the rubric keep their share if the part's worth changes.
            BigFraction adjustment = ticked.isEmpty() ? mark.credit().multiply(rubric.full()) : mark.adjustment();
            latest.put(
                    mark.answer(),
                    new StaffMark(
                            mark.markerId(),
                            new Judgement(ticked, adjustment, mark.remark()),
                            rubric,
                            mark.gradersId(),
                            mark.graders(),
                            closed.computeIfAbsent(
                                    mark.assignmentId(),
                                    id -> isClosed(new Assignments(database).get(courseId, id), at))));
        }
        return latest;
    }

    private static Stored stored(ResultSet row) throws SQLException {
        return new Stored(
                row.getLong("id"),
                new AnswerId(row.getLong("submission_id"), row.getString("part_id")),
                row.getLong("assignment_id"),
                row.getLong("marker_id"),
                Points.ofExact(row.getString("given")),
                Points.ofExact(row.getString("adjustment")),
                row.getString("remark"),
                row.getLong("graders_mark_id"),
                Marks.mark(row));
    }
}
