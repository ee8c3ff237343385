package plim.course.gradebook;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.planning.Decision;
import plim.course.scores.Adjustment;
import plim.course.scores.GradeChange;
import plim.course.scores.Scores;
import plim.course.store.Database;

/** Columns whose scores come from outside plim, such as a paper exam's. */
public final class TypedColumns {
    private static final int LONGEST_TITLE = 200;
    private static final String COLUMNS = "SELECT c.*, TRUE AS typed FROM typed_column c WHERE course_id = ?";

    /** What the instructor sets for a column. */
    public record Settings(
            String title, BigFraction points, @Nullable Long categoryId, boolean released) {
        public Settings {
            if (title.isBlank() || title.length() > LONGEST_TITLE) {
                throw new Refusal("A column needs a title of " + LONGEST_TITLE + " characters at most.");
            }
        }
    }

    private final Database database;
    private final Scores scores;

    public TypedColumns(Database database) {
        this.database = database;
        this.scores = new Scores(database);
    }

    public List<GradeColumn> of(long courseId) {
        return database.read(handle -> handle.select(COLUMNS + " ORDER BY id", courseId)
                .mapTo(GradeColumn.class)
                .list());
    }

    public GradeColumn get(long courseId, long id) {
        return of(courseId).stream()
                .filter(column -> column.id() == id)
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    /** Adds an empty column, which students do not see yet. */
    public GradeColumn add(long courseId, String title, BigFraction points, @Nullable Long categoryId) {
        var settings = new Settings(title, points, categoryId, false);
        return database.write(handle -> {
            checkCategory(courseId, settings);
            return get(
                    courseId,
                    handle.createUpdate("""
                                    INSERT INTO typed_column (course_id, title, points, category_id, released)
                                    VALUES (:course, :title, :points, :categoryId, :released)""")
                            .bind("course", courseId)
                            .bindMethods(settings)
                            .executeAndReturnGeneratedKeys("id")
                            .mapTo(long.class)
                            .one());
        });
    }

    public void change(long courseId, GradeColumn column, Settings settings, Decision decision) {
        new TotalWatch(database)
                .around(courseId, decision, "The settings of “" + column.title() + "” changed.", handle -> {
                    checkCategory(courseId, settings);
                    handle.createUpdate("""
                            UPDATE typed_column SET title = :title, points = :points, category_id = :categoryId,
                                released = :released WHERE id = :id""")
                            .bind("id", column.id())
                            .bindMethods(settings)
                            .execute();
                });
    }

    public void delete(long courseId, GradeColumn column, Decision decision) {
        database.update(handle -> {
            scores.lockClass(courseId);
            Map<Long, Adjustment> blanks = new TreeMap<>(entries(column, null));
            decision.require("This deletes “" + column.title() + "” with the scores of " + blanks.size()
                    + (blanks.size() == 1 ? " student" : " students") + ". The log keeps what they were.");
            blanks.replaceAll((student, entry) -> Adjustment.NONE);
            enter(courseId, column, blanks, decision.personId(), decision.at(), "The column was deleted.");
            handle.execute("DELETE FROM typed_column WHERE id = ?", column.id());
        });
    }

    /** By student, for one student or for all. */
    public Map<Long, Adjustment> entries(GradeColumn column, @Nullable Long only) {
        return database.read(handle -> (only == null
                        ? handle.select("SELECT * FROM typed_score WHERE column_id = ?", column.id())
                        : handle.select(
                                "SELECT * FROM typed_score WHERE column_id = ? AND student_id = ?", column.id(), only))
                .map((row, context) -> {
                    String points = row.getString("points");
                    return Map.entry(
                            row.getLong("student_id"),
                            points == null ? Adjustment.EXCUSED : Adjustment.override(Points.ofExact(points)));
                })
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /**
     * Stores all the entries or none, logs those that differ from before, and gives their number.
     *
     * @param reason may be empty if no entry replaces an earlier one
     */
    public int enter(
            long courseId,
            GradeColumn column,
            Map<Long, Adjustment> byStudent,
            long personId,
            Instant at,
            String reason) {
        return database.write(handle -> {
            scores.lockClass(courseId);
            Map<Long, Adjustment> before = entries(column, null);
            Map<Long, Adjustment> changed = new TreeMap<>(byStudent);
            changed.entrySet()
                    .removeIf(entry -> entry.getValue().equals(before.getOrDefault(entry.getKey(), Adjustment.NONE)));
            if (reason.isBlank() && changed.keySet().stream().anyMatch(before::containsKey)) {
                throw new Refusal("This replaces a score that was entered before, so give a reason for the log.");
            }
            changed.forEach((student, entry) -> {
                handle.execute("DELETE FROM typed_score WHERE column_id = ? AND student_id = ?", column.id(), student);
                if (!entry.equals(Adjustment.NONE)) {
                    handle.createUpdate("INSERT INTO typed_score VALUES (?, ?, ?)")
                            .bind(0, column.id())
                            .bind(1, student)
                            .bindByType(2, entry.points(), BigFraction.class)
                            .execute();
                }
                scores.log(new GradeChange(
                        courseId,
                        student,
                        null,
                        column.title(),
                        TypedScore.inWords(before.getOrDefault(student, Adjustment.NONE)),
                        TypedScore.inWords(entry),
                        reason.isBlank() ? "Entered." : reason,
                        personId,
                        at));
            });
            return changed.size();
        });
    }

    private void checkCategory(long courseId, Settings settings) {
        Long id = settings.categoryId();
        if (id != null
                && new Schemes(database).of(courseId).categories().stream().noneMatch(each -> each.id() == id)) {
            throw new Refusal("The categories have changed meanwhile. Choose one again.");
        }
    }
}
