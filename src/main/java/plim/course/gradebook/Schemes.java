package plim.course.gradebook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import plim.course.assignments.Assignments;
import plim.course.changes.ChangeContext;
import plim.course.store.Database;

/** The stored categories and letter grades of each course. */
public final class Schemes {

    private static final String ASSIGN = "INSERT INTO assignment_category (category_id, assignment_id) VALUES (?, ?)";

    /** A category to store, with the keys of the columns in it. */
    public record Group(Scheme.Category category, Set<String> columns) {}

    private final Database database;

    public Schemes(Database database) {
        this.database = database;
    }

    public Scheme of(long courseId) {
        return database.read(handle -> new Scheme(
                handle.select("SELECT * FROM grade_category WHERE course_id = ? ORDER BY id", courseId)
                        .mapTo(Scheme.Category.class)
                        .list(),
                handle.select("SELECT * FROM letter_grade WHERE course_id = ?", courseId)
                        .mapTo(Scheme.Letter.class)
                        .list()));
    }

    /** Every column that a category could hold, assignments without dates included. */
    public List<GradeColumn> columns(long courseId) {
        Map<Long, Long> categories = categoryByAssignment(courseId);
        return Stream.concat(
                        new Assignments(database)
                                .of(courseId).stream()
                                        .map(each -> new GradeColumn(
                                                each.id(),
                                                false,
                                                each.title(),
                                                each.points(),
                                                categories.get(each.id()),
                                                false)),
                        new TypedColumns(database).of(courseId).stream())
                .toList();
    }

    /** Writes a scheme in place of the course's own. */
    void store(ChangeContext context, List<Group> groups, List<Scheme.Letter> letters) {
        long courseId = context.courseId();
        database.update(handle -> {
            List<GradeColumn> columns = columns(courseId);
            handle.execute("DELETE FROM grade_category WHERE course_id = ?", courseId);
            handle.execute("DELETE FROM letter_grade WHERE course_id = ?", courseId);
            for (Group group : groups) {
                long id = insert(handle, courseId, group.category());
                columns.stream()
                        .filter(column -> group.columns().contains(column.key()))
                        .forEach(column -> handle.execute(
                                column.typed() ? "UPDATE typed_column SET category_id = ? WHERE id = ?" : ASSIGN,
                                id,
                                column.id()));
            }
            letters.forEach(letter -> insert(handle, courseId, letter));
        });
    }

    /** Gives a new course the scheme and the typed columns of another, unreleased and without scores. */
    public void copy(long fromCourse, long toCourse, Map<Long, Long> newAssignmentByOld) {
        database.update(handle -> {
            Scheme scheme = of(fromCourse);
            Map<Long, Long> categories = new HashMap<>();
            scheme.categories().forEach(category -> categories.put(category.id(), insert(handle, toCourse, category)));
            scheme.letters().forEach(letter -> insert(handle, toCourse, letter));
            categoryByAssignment(fromCourse)
                    .forEach((assignment, category) ->
                            handle.execute(ASSIGN, categories.get(category), newAssignmentByOld.get(assignment)));
            var columns = new TypedColumns(database);
            columns.of(fromCourse)
                    .forEach(column -> columns.add(
                            toCourse, column.title(), column.points(), categories.get(column.categoryId())));
        });
    }

    Map<Long, Long> categoryByAssignment(long courseId) {
        return database.read(handle -> handle.select("""
                        SELECT a.assignment_id, a.category_id
                        FROM grade_category c JOIN assignment_category a ON a.category_id = c.id WHERE c.course_id = ?""", courseId)
                .map((row, context) -> Map.entry(row.getLong(1), row.getLong(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static long insert(Handle handle, long courseId, Scheme.Category category) {
        return handle.createUpdate("""
                        INSERT INTO grade_category (course_id, name, weight, drop_lowest)
                        VALUES (:course, :name, :weight, :dropLowest)""")
                .bind("course", courseId)
                .bindMethods(category)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    private static void insert(Handle handle, long courseId, Scheme.Letter letter) {
        handle.execute("INSERT INTO letter_grade VALUES (?, ?, ?)", courseId, letter.letter(), letter.lowest());
    }
}
