package plim.course.lti;

import java.util.List;
import java.util.Optional;
import plim.course.NotFound;
import plim.course.outbox.Outbox;
import plim.course.outbox.OutboxMessage;
import plim.course.store.Database;

/** The columns of platforms' gradebooks that plim knows of. */
public final class LineItems {
    /** {@code description} is what the platform was last told of the column. */
    public record LineItem(long id, String columnKey, String url, String description) {}

    private final Database database;

    LineItems(Database database) {
        this.database = database;
    }

    List<LineItem> of(LmsCourse course) {
        return database.read(
                handle -> handle.select("SELECT * FROM lti_line_item WHERE context_id = ? ORDER BY id", course.id())
                        .mapTo(LineItem.class)
                        .list());
    }

    List<LineItem> of(LmsCourse course, String columnKey) {
        return of(course).stream()
                .filter(item -> item.columnKey().equals(columnKey))
                .toList();
    }

    /** A line item that is new, or that stood for another column, gets the scores so far. */
    void attach(LmsCourse course, LmsColumn column, String url) {
        Optional<LineItem> known =
                of(course).stream().filter(item -> item.url().equals(url)).findFirst();
        if (known.isPresent() && known.get().columnKey().equals(column.key())) {
            return;
        }
        database.update(handle -> {
            known.ifPresent(item -> forget(course, item.id()));
            handle.execute(
                    """
                    INSERT INTO lti_line_item (context_id, column_key, url, description) VALUES (?, ?, ?, ?)
                    ON CONFLICT DO NOTHING""", course.id(), column.key(), url, column.describe().toString());
            queueColumn(course, column.key());
        });
    }

    void forget(LmsCourse course, long id) {
        database.update(handle -> {
            if (of(course).stream().noneMatch(item -> item.id() == id)) {
                throw new NotFound();
            }
            handle.execute("DELETE FROM lti_score WHERE line_item_id = ?", id);
            handle.execute("DELETE FROM lti_line_item WHERE id = ?", id);
        });
    }

    void noteDescribed(LineItem item, String description) {
        database.update(handle ->
                handle.execute("UPDATE lti_line_item SET description = ? WHERE id = ?", description, item.id()));
    }

    /** Has each student's score looked at again. One that the platform already has is not sent twice. */
    void queueColumn(LmsCourse course, String columnKey) {
        database.update(handle -> handle.select(
                        "SELECT person_id FROM lti_member WHERE context_id = ? AND role = 'STUDENT' ORDER BY person_id",
                        course.id())
                .mapTo(long.class)
                .list()
                .forEach(student -> queue(course.courseId(), columnKey, student)));
    }

    void queueStudent(LmsCourse course, long studentId) {
        database.update(handle -> of(course).forEach(item -> queue(course.courseId(), item.columnKey(), studentId)));
    }

    void queue(long courseId, String columnKey, long studentId) {
        new Outbox(database)
                .put(OutboxMessage.ofScore(
                        courseId, columnKey.startsWith("c"), Long.parseLong(columnKey.substring(1)), studentId));
    }
}
