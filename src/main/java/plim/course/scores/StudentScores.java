package plim.course.scores;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.outbox.Outbox;
import plim.course.outbox.OutboxMessage;

/** One student's kept scores for one assignment, as a transaction that holds their lock changes them. */
final class StudentScores {
    private final ScoreTables tables;
    private final Assignment assignment;
    private final long studentId;
    private final Map<Long, ItemScore> items;
    private final @Nullable AssignmentScore stored;

    StudentScores(
            ScoreTables tables,
            Assignment assignment,
            long studentId,
            Map<Long, Map<Long, ItemScore>> itemScores,
            Map<Long, AssignmentScore> totals) {
        this.tables = tables;
        this.assignment = assignment;
        this.studentId = studentId;
        this.items = new HashMap<>(itemScores.getOrDefault(studentId, Map.of()));
        this.stored = totals.get(studentId);
    }

    static StudentScores read(ScoreTables tables, Assignment assignment, long studentId) {
        return new StudentScores(
                tables,
                assignment,
                studentId,
                tables.itemScores(assignment.id(), studentId),
                tables.assignmentScores(assignment.id(), studentId));
    }

    ItemScore item(Item item) {
        return items.getOrDefault(item.id(), ItemScore.missing(studentId, item.id()));
    }

    AssignmentScore total() {
        return storedOrMissing().summing(assignment, items);
    }

    /** Writes nothing if the score is as it was. The total is then out of date until it is saved too. */
    void save(Item item, ItemScore score) {
        if (!score.equals(item(item))) {
            tables.save(score, items.containsKey(item.id()));
            items.put(item.id(), score);
        }
    }

    /** Call it last. This is the only place that writes a total, so every change of one reaches the outbox. */
    void saveTotal(AssignmentScore total, Outbox outbox) {
        if (!total.equals(storedOrMissing())) {
            tables.save(total, stored != null);
            outbox.put(OutboxMessage.ofScore(assignment.courseId(), false, assignment.id(), studentId));
        }
    }

    private AssignmentScore storedOrMissing() {
        return stored != null ? stored : AssignmentScore.missing(assignment.id(), studentId);
    }
}
