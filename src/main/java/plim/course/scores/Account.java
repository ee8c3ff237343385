package plim.course.scores;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;

/** One student's kept scores for one assignment, as a transaction that holds their lock changes them. */
final class Account {
    private final Ledger ledger;
    private final Assignment assignment;
    private final long studentId;
    private final Map<Long, ItemScore> items;
    private final @Nullable AssignmentScore stored;

    Account(
            Ledger ledger,
            Assignment assignment,
            long studentId,
            Map<Long, Map<Long, ItemScore>> itemScores,
            Map<Long, AssignmentScore> totals) {
        this.ledger = ledger;
        this.assignment = assignment;
        this.studentId = studentId;
        this.items = new HashMap<>(itemScores.getOrDefault(studentId, Map.of()));
        this.stored = totals.get(studentId);
    }

    static Account read(Ledger ledger, Assignment assignment, long studentId) {
        return new Account(
                ledger,
                assignment,
                studentId,
                ledger.itemScores(assignment.id(), studentId),
                ledger.assignmentScores(assignment.id(), studentId));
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
            ledger.save(score, items.containsKey(item.id()));
            items.put(item.id(), score);
        }
    }

    /** The last call on an account. */
    void close(AssignmentScore total) {
        if (!total.equals(storedOrMissing())) {
            ledger.save(total, stored != null);
        }
    }

    private AssignmentScore storedOrMissing() {
        return stored != null ? stored : AssignmentScore.missing(assignment.id(), studentId);
    }
}
