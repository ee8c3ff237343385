package plim.course.outbox;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import plim.course.store.Database;

/** Adds messages, and lists those that are not delivered yet. A subject has one row however often it changes. */
public final class Outbox {
    /**
     * A message that is not delivered.
     *
     * @param refused whether it stays until it is put again
     * @param fault why its last delivery failed, or empty
     */
    public record Undelivered(OutboxMessage message, boolean refused, int failures, String fault) {}

    private final Database database;

    public Outbox(Database database) {
        this.database = database;
    }

    /** Joins the caller's transaction, so the message exists exactly if its cause does. */
    public void put(OutboxMessage message) {
        putAt(message, Instant.EPOCH);
    }

    /** The same for a message that must wait, such as a reminder. */
    public void putAt(OutboxMessage message, Instant due) {
        database.update(handle -> {
            // Both statements miss if another transaction inserts the row between them.
            boolean written = false;
            while (!written) {
                written = replace(handle, message, due) || insert(handle, message, due);
            }
        });
    }

    public List<Undelivered> undelivered(long courseId, String topic) {
        return database.read(handle -> handle.select("""
                        SELECT subject, body, due_at IS NULL, failures, fault FROM outbox
                        WHERE topic = ? AND course_id = ? ORDER BY subject""", topic, courseId)
                .map((row, context) -> new Undelivered(
                        new OutboxMessage(topic, row.getString(1), courseId, row.getString(2)),
                        row.getBoolean(3),
                        row.getInt(4),
                        row.getString(5)))
                .list());
    }

    private static boolean replace(Handle handle, OutboxMessage message, Instant due) {
        return handle.execute("""
                UPDATE outbox SET body = ?, due_at = ?, failures = 0, fault = '', replaced = TRUE, unread_since = NULL
                WHERE topic = ? AND subject = ?""", message.body(), due, message.topic(), message.subject()) == 1;
    }

    private static boolean insert(Handle handle, OutboxMessage message, Instant due) {
        return handle.createUpdate("""
                        INSERT INTO outbox (topic, subject, course_id, body, due_at, failures, fault, replaced)
                        VALUES (?, ?, ?, ?, ?, 0, '', FALSE) ON CONFLICT DO NOTHING""")
                        .bind(0, message.topic())
                        .bind(1, message.subject())
                        .bind(2, message.courseId())
                        .bind(3, message.body())
                        .bind(4, due)
                        .execute()
                == 1;
    }
}
