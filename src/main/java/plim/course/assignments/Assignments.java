package plim.course.assignments;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.Points;
import plim.course.store.Database;

/**
 * The stored assignments. These methods do not touch scores: once students may have worked on an
 * assignment, change it through {@code plim.course.changes.Changes}, which does.
 */
public final class Assignments {
    private record ItemRow(long assignmentId, long id, BigFraction points, long problemId) {}

    private final Database database;

    public Assignments(Database database) {
        this.database = database;
    }

    /** All of a course's assignments in their order, those without dates included. */
    public List<Assignment> of(long courseId) {
        return select("a.course_id = ?", courseId);
    }

    /** Throws {@link NotFound} if the assignment belongs to another course. */
    public Assignment get(long courseId, long id) {
        return find(id).filter(found -> found.courseId() == courseId).orElseThrow(NotFound::new);
    }

    public Optional<Assignment> find(long id) {
        return select("a.id = ?", id).stream().findFirst();
    }

    /** Adds an assignment with no items and no dates, after the others. */
    public long create(long courseId, String folder, String title, String notes, Policy policy) {
        return database.write(handle -> handle.createUpdate("""
            INSERT INTO assignment (course_id, folder, ordinal, title, notes, attempts, attempt_penalty, keep,
                late_credit, feedback, solutions, practice, minutes)
            VALUES (:course, :folder, (SELECT COALESCE(MAX(ordinal), 0) + 1 FROM assignment WHERE course_id = :course),
                :title, :notes, :attempts, :attemptPenalty, :keep, :lateCredit, :feedback, :solutions, :practice,
                :minutes)""")
                .bind("course", courseId)
                .bind("folder", folder)
                .bind("title", title)
                .bind("notes", notes)
                .bindMethods(policy)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one());
    }

    public void describe(long id, String title, String notes) {
        database.update(
                handle -> handle.execute("UPDATE assignment SET title = ?, notes = ? WHERE id = ?", title, notes, id));
    }

    public void setRules(long id, @Nullable Schedule schedule, Policy policy) {
        database.update(handle -> handle.createUpdate("""
            UPDATE assignment SET opens_at = :opens, due_at = :due, closes_at = :closes, attempts = :attempts,
                attempt_penalty = :attemptPenalty, keep = :keep, late_credit = :lateCredit, feedback = :feedback,
                solutions = :solutions, practice = :practice, minutes = :minutes
            WHERE id = :id""")
                .bind("id", id)
                .bindByType("opens", schedule == null ? null : schedule.opens(), Instant.class)
                .bindByType("due", schedule == null ? null : schedule.due(), Instant.class)
                .bindByType("closes", schedule == null ? null : schedule.closes(), Instant.class)
                .bindMethods(policy)
                .execute());
    }

    /** Adds an item after the others: one problem, or a pool of them. */
    public long addItem(long assignmentId, BigFraction points, List<Long> problemIds) {
        return database.write(handle -> {
            long id = handle.createUpdate("""
              INSERT INTO item (assignment_id, ordinal, points)
              VALUES (:id, (SELECT COALESCE(MAX(ordinal), 0) + 1 FROM item WHERE assignment_id = :id), :points)""")
                    .bind("id", assignmentId)
                    .bind("points", points)
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            problemIds.forEach(problem -> handle.execute("INSERT INTO item_problem VALUES (?, ?)", id, problem));
            return id;
        });
    }

    /** Replaces the problems from which an item's students draw. */
    public void setPool(Item item, List<Long> problemIds) {
        database.update(handle -> {
            handle.execute("DELETE FROM item_problem WHERE item_id = ?", item.id());
            problemIds.forEach(problem -> handle.execute("INSERT INTO item_problem VALUES (?, ?)", item.id(), problem));
        });
    }

    /** Gives the items the order of the list, and its points. */
    public void arrange(List<Item> items) {
        database.update(handle -> {
            for (int i = 0; i < items.size(); i++) {
                Item item = items.get(i);
                handle.execute("UPDATE item SET ordinal = ?, points = ? WHERE id = ?", i + 1, item.points(), item.id());
            }
        });
    }

    private List<Assignment> select(String condition, long argument) {
        return database.read(handle -> {
            List<ItemRow> rows = handle.select("""
              SELECT i.assignment_id, i.id, i.points, p.problem_id
              FROM assignment a JOIN item i ON i.assignment_id = a.id JOIN item_problem p ON p.item_id = i.id
              WHERE\s""" + condition + " ORDER BY i.ordinal, i.id, p.problem_id", argument)
                    .map((row, context) -> new ItemRow(
                            row.getLong(1), row.getLong(2), Points.ofExact(row.getString(3)), row.getLong(4)))
                    .list();
            return handle.select(
                            "SELECT * FROM assignment a WHERE " + condition + " ORDER BY a.ordinal, a.id", argument)
                    .map((row, context) -> assignment(row, rows))
                    .list();
        });
    }

    private static Assignment assignment(ResultSet row, List<ItemRow> itemRows) throws SQLException {
        long id = row.getLong("id");
        Schedule schedule = row.getObject("opens_at") == null
                ? null
                : new Schedule(instant(row, "opens_at"), instant(row, "due_at"), instant(row, "closes_at"));
        var policy = new Policy(
                row.getObject("attempts", Integer.class),
                row.getInt("attempt_penalty"),
                Policy.Keep.valueOf(row.getString("keep")),
                row.getInt("late_credit"),
                Policy.Release.valueOf(row.getString("feedback")),
                Policy.Release.valueOf(row.getString("solutions")),
                Policy.Practice.valueOf(row.getString("practice")),
                row.getObject("minutes", Integer.class));
        return new Assignment(
                id,
                row.getLong("course_id"),
                row.getString("folder"),
                row.getString("title"),
                row.getString("notes"),
                schedule,
                policy,
                items(id, itemRows));
    }

    private static List<Item> items(long assignmentId, List<ItemRow> rows) {
        Map<Long, List<ItemRow>> byItem = rows.stream()
                .filter(row -> row.assignmentId() == assignmentId)
                .collect(Collectors.groupingBy(ItemRow::id, LinkedHashMap::new, Collectors.toList()));
        List<Item> items = new ArrayList<>();
        byItem.forEach((id, pool) -> items.add(new Item(
                id,
                items.size() + 1,
                pool.get(0).points(),
                pool.stream().map(ItemRow::problemId).toList())));
        return items;
    }

    private static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }
}
