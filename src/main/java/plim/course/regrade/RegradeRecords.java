package plim.course.regrade;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.NotFound;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.problems.Revision;
import plim.course.store.Database;

/** The records of regrades. They live in the database, so any server can show one that another is running. */
public final class RegradeRecords {
    private static final String REGRADES = """
            SELECT g.id, g.problem_id, g.revision_id, r.number AS revision_number, r.title, g.state, g.never_lower, g.reason,
                w.name AS started_by, g.touched_at, g.done, g.total, g.answers, g.fault, g.caveat, g.undoable
            FROM regrade g
            JOIN problem p ON p.id = g.problem_id
            JOIN revision r ON r.id = g.revision_id
            JOIN person w ON w.id = g.started_by
            WHERE p.course_id = ?\s""";

    private final Database database;

    public RegradeRecords(Database database) {
        this.database = database;
    }

    /** Newest first. */
    public List<Regrade> of(long courseId) {
        return database.read(handle -> handle.select(REGRADES + "ORDER BY g.id DESC", courseId)
                .mapTo(Regrade.class)
                .list());
    }

    /** The biggest losses first, then the gains, after any variant that cannot be graded. */
    public List<Outcome> outcomes(Regrade regrade) {
        return database.read(handle -> handle.select("""
                        SELECT o.student_id, p.name AS student, o.assignment_id, a.title AS assignment, o.was, o.becomes,
                            o.unlowered, o.unread, o.fault,
                            COALESCE(i.overridden IS NOT NULL OR i.excused OR t.overridden IS NOT NULL OR t.excused, FALSE) AS overridden
                        FROM regrade_outcome o
                        JOIN person p ON p.id = o.student_id
                        JOIN assignment a ON a.id = o.assignment_id
                        LEFT JOIN item_score i ON i.student_id = o.student_id AND i.item_id = o.item_id
                        LEFT JOIN assignment_score t ON t.student_id = o.student_id AND t.assignment_id = o.assignment_id
                        WHERE o.regrade_id = ? ORDER BY LOWER(p.sort_name), p.id""", regrade.id()).mapTo(Outcome.class).list().stream()
                .sorted(Comparator.comparing(
                                (Outcome outcome) -> outcome.fault().isEmpty())
                        .thenComparing(outcome -> outcome.becomes().subtract(outcome.was())))
                .toList());
    }

    /** The problems with a mark from before their current revision, which has not been applied. */
    public Set<Long> outdated(long courseId) {
        return database.read(
                handle -> handle.select("""
                        SELECT p.id FROM problem p JOIN revision r ON r.problem_id = p.id
                        WHERE p.course_id = ? AND r.number > 1
                            AND r.number = (SELECT MAX(number) FROM revision WHERE problem_id = p.id)
                            AND NOT EXISTS (SELECT 1 FROM regrade g WHERE g.revision_id = r.id AND g.state = 'APPLIED')
                            AND EXISTS (
                                SELECT 1 FROM variant v JOIN submission s ON s.variant_id = v.id
                                WHERE v.problem_id = p.id AND NOT v.practice AND v.retired_at IS NULL
                                    AND EXISTS (SELECT 1 FROM mark m WHERE m.submission_id = s.id AND m.revision_id <> r.id))""", courseId).mapTo(long.class).set());
    }

    /** Why a regrade cannot be undone now, if it cannot. */
    public Optional<String> obstacleToUndo(long courseId, Regrade regrade) {
        if (regrade.state() != Regrade.State.APPLIED) {
            return Optional.of("This regrade is not in force.");
        }
        if (!regrade.undoable()) {
            return Optional.of(
                    "An earlier version of plim applied this regrade, and kept nothing by which to undo it.");
        }
        Comparator<Regrade> byTime = Comparator.comparing(Regrade::touchedAt).thenComparingLong(Regrade::id);
        return of(courseId).stream()
                .filter(other -> other.problemId() == regrade.problemId() && other.state() == Regrade.State.APPLIED)
                .filter(other -> byTime.compare(other, regrade) > 0)
                .findFirst()
                .map(later -> "The problem was regraded again, under revision " + later.revisionNumber()
                        + ". Undo that regrade first.");
    }

    /** Adds a dry run that is under way. */
    long add(Revision revision, long personId, Instant at) {
        return database.write(handle -> handle.createUpdate("""
        INSERT INTO regrade (problem_id, revision_id, state, never_lower, reason, started_by,
                             touched_at, done, total, answers, fault)
        VALUES (?, ?, 'TRYING', FALSE, '', ?, ?, 0, 0, 0, '')""")
                .bind(0, revision.problemId())
                .bind(1, revision.id())
                .bind(2, personId)
                .bind(3, at)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one());
    }

    void advance(long id, Regrade.State from, Regrade.State to, Instant at) {
        if (database.write(handle -> handle.execute(
                        "UPDATE regrade SET state = ?, touched_at = ? WHERE id = ? AND state = ?", to, at, id, from))
                == 0) {
            throw new Refusal("The regrade showed no progress for too long, and was stopped. Start it again.");
        }
    }

    /** How many points each student loses by the stored outcomes, for those who lose any. */
    Map<Long, BigFraction> losses(long id) {
        return database.read(handle -> handle.select(
                        "SELECT student_id, was, becomes FROM regrade_outcome WHERE regrade_id = ?", id)
                .map((row, context) -> Map.entry(
                        row.getLong(1), Points.ofExact(row.getString(2)).subtract(Points.ofExact(row.getString(3)))))
                .filter(loss -> loss.getValue().compareTo(BigFraction.ZERO) > 0)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, BigFraction::add)));
    }

    Regrade get(long courseId, long id) {
        return database.read(handle -> handle.select(REGRADES + "AND g.id = ?", courseId, id)
                        .mapTo(Regrade.class)
                        .findOne())
                .orElseThrow(NotFound::new);
    }
}
