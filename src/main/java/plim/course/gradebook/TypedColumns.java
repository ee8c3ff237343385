package plim.course.gradebook;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.ShortText;
import plim.course.forms.CourseEdits;
import plim.course.scores.Adjustment;
import plim.course.store.Database;

/** Columns whose scores come from outside plim, such as a paper exam's. */
public final class TypedColumns {
    private static final int LONGEST_TITLE = 200;
    private static final String COLUMNS = "SELECT c.*, TRUE AS typed FROM typed_column c WHERE course_id = ?";

    /** What the instructor sets for a column. */
    public record Settings(
            String title, BigFraction points, @Nullable Long categoryId, boolean released) {
        public Settings {
            title = ShortText.required("A column's title", title, LONGEST_TITLE);
        }
    }

    private final Database database;

    public TypedColumns(Database database) {
        this.database = database;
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

    /** Adds an empty column, which students do not see yet and which moves no total. */
    public GradeColumn add(long courseId, String title, BigFraction points, @Nullable Long categoryId) {
        var settings = new Settings(title, points, categoryId, false);
        return database.write(handle -> {
            new CourseEdits(database).lock(courseId);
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

    /** {@link #add} by an instructor. An older form for the scheme would take the column out of its category. */
    public GradeColumn add(long courseId, Settings settings, long editorId) {
        return database.write(handle -> {
            GradeColumn column = add(courseId, settings.title(), settings.points(), settings.categoryId());
            if (settings.categoryId() != null) {
                new CourseEdits(database).record(courseId, List.of(ReplaceScheme.SUBJECT), editorId);
            }
            return column;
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

    void checkCategory(long courseId, Settings settings) {
        Long id = settings.categoryId();
        if (id != null
                && new Schemes(database).of(courseId).categories().stream().noneMatch(each -> each.id() == id)) {
            throw new Refusal("The categories have changed meanwhile. Choose one again.");
        }
    }
}
