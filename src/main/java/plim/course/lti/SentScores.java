package plim.course.lti;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.store.Database;

/** What became of each student's score at each line item. */
public final class SentScores {
    public enum State {
        SENT,
        WAITING,
        /** The student may not see it yet. */
        HELD,
        REFUSED
    }

    /** {@code score} and {@code stampedAt} are of the last try. */
    public record SentScore(
            long studentId,
            State state,
            String fault,
            String score,
            @Nullable Instant stampedAt) {}

    private final Database database;

    SentScores(Database database) {
        this.database = database;
    }

    List<SentScore> of(long lineItemId) {
        return database.read(handle -> handle.select("SELECT * FROM lti_score WHERE line_item_id = ?", lineItemId)
                .mapTo(SentScore.class)
                .list());
    }

    Optional<SentScore> find(long lineItemId, long studentId) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM lti_score WHERE line_item_id = ? AND student_id = ?", lineItemId, studentId)
                .mapTo(SentScore.class)
                .findOne());
    }

    /**
     * Stores a timestamp before it is sent, a whole second or more after the last. A platform then refuses an older request
     * that arrives late, even one from before a crash.
     */
    Instant stamp(long lineItemId, long studentId, String score, Instant now) {
        return database.write(handle -> {
            set(lineItemId, studentId, State.WAITING, "");
            Instant second = now.truncatedTo(ChronoUnit.SECONDS);
            Instant stamp = find(lineItemId, studentId)
                    .map(SentScore::stampedAt)
                    .map(last -> last.plusSeconds(1))
                    .filter(second::isBefore)
                    .orElse(second);
            handle.execute(
                    "UPDATE lti_score SET score = ?, stamped_at = ? WHERE line_item_id = ? AND student_id = ?",
                    score,
                    stamp,
                    lineItemId,
                    studentId);
            return stamp;
        });
    }

    void set(long lineItemId, long studentId, State state, String fault) {
        database.update(handle -> {
            handle.execute(
                    "INSERT INTO lti_score VALUES (?, ?, 'WAITING', '', '', NULL) ON CONFLICT DO NOTHING",
                    lineItemId,
                    studentId);
            handle.execute(
                    "UPDATE lti_score SET state = ?, fault = ? WHERE line_item_id = ? AND student_id = ?",
                    state.name(),
                    fault,
                    lineItemId,
                    studentId);
        });
    }

    void forget(long lineItemId, long studentId) {
        database.update(handle -> handle.execute(
                "DELETE FROM lti_score WHERE line_item_id = ? AND student_id = ?", lineItemId, studentId));
    }
}
