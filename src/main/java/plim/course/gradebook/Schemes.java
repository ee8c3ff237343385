package plim.course.gradebook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Handle;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.assignments.Assignments;
import plim.course.planning.Decision;
import plim.course.store.Database;

/** The stored categories and letter grades of each course. */
public final class Schemes {
    private static final BigFraction WHOLE = new BigFraction(100);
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

    /** Replaces the course's scheme, and logs each total or letter that this changes. */
    public void replace(long courseId, List<Group> groups, List<Scheme.Letter> letters, Decision decision) {
        check(groups.stream().map(Group::category).toList(), letters);
        new TotalWatch(database).around(courseId, decision, "The grading scheme changed.", handle -> {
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

    private static void check(List<Scheme.Category> categories, List<Scheme.Letter> letters) {
        BigFraction sum = categories.stream().map(Scheme.Category::weight).reduce(BigFraction.ZERO, BigFraction::add);
        if (!categories.isEmpty() && !sum.equals(WHOLE)) {
            throw new Refusal("The weights add up to " + Points.rounded(sum) + "%. They must add up to 100%.");
        }
        if (repeats(categories, Scheme.Category::name)) {
            throw new Refusal("Two categories have the same name.");
        }
        if (repeats(letters, Scheme.Letter::letter) || repeats(letters, Scheme.Letter::lowest)) {
            throw new Refusal("Two letter grades have the same name or the same lowest total.");
        }
        if (!letters.isEmpty()
                && letters.stream().noneMatch(letter -> letter.lowest().equals(BigFraction.ZERO))) {
            throw new Refusal("The lowest letter grade must start at 0, so that every total has a letter.");
        }
    }

    private static <T> boolean repeats(List<T> things, Function<T, Object> aspect) {
        return things.stream().map(aspect).distinct().count() < things.size();
    }
}
