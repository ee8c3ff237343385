package plim.course.accounts;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import plim.course.store.Database;

/**
 * A course's sections and their members. A section comes to exist when someone joins it, and is listed while it has a
 * member or an extension. Forms and files give it by its name, in any case.
 */
public final class Sections {
    /** {@code students} leaves out the dropped. */
    public record Section(long id, String name, int students, int extensions) {}

    private static final String MEMBERS =
            "SELECT m.person_id, s.name FROM section s JOIN section_member m ON m.section_id = s.id WHERE s.course_id = ?";

    private final Database database;

    public Sections(Database database) {
        this.database = database;
    }

    /** By name. */
    public List<Section> of(long courseId) {
        return database.read(handle -> handle.select("""
                SELECT s.id, s.name,
                    (SELECT COUNT(*) FROM section_member m JOIN enrolment e ON e.person_id = m.person_id
                     WHERE m.section_id = s.id AND e.course_id = s.course_id AND e.role = 'STUDENT' AND NOT e.dropped) AS students,
                    (SELECT COUNT(*) FROM extension x WHERE x.section_id = s.id) AS extensions
                FROM section s WHERE s.course_id = ? AND (EXISTS (SELECT 1 FROM section_member m WHERE m.section_id = s.id)
                    OR EXISTS (SELECT 1 FROM extension x WHERE x.section_id = s.id))""", courseId).mapTo(Section.class).list().stream()
                .sorted(Comparator.comparing(Section::name))
                .toList());
    }

    public List<String> names(long courseId) {
        return of(courseId).stream().map(Section::name).toList();
    }

    /** The name among {@code names} that is spelt the same or, failing that, differs only in case or spacing. */
    public static Optional<String> match(String typed, Collection<String> names) {
        return names.contains(typed)
                ? Optional.of(typed)
                : names.stream()
                        .filter(name -> key(name).equals(key(typed)))
                        .sorted()
                        .findFirst();
    }

    /** The present name of each section that was renamed or merged, by its former name. */
    public Map<String, String> formerNames(long courseId) {
        return database.read(handle -> handle.select(
                        "SELECT f.name, s.name FROM section s JOIN section_former_name f ON f.section_id = s.id WHERE s.course_id = ?",
                        courseId)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first)));
    }

    /** The names of each member's sections. Someone in none has no entry. */
    public Map<Long, List<String>> byMember(long courseId) {
        return members(handle -> handle.select(MEMBERS, courseId));
    }

    /** The same for a few members. */
    public Map<Long, List<String>> byMember(long courseId, List<Long> personIds) {
        return members(
                handle -> handle.createQuery("""
        SELECT m.person_id, s.name FROM section_member m LEFT JOIN section s ON s.id = m.section_id
        WHERE m.person_id IN (<people>) AND s.course_id = :course""").bindList("people", personIds).bind("course", courseId));
    }

    /** The section that {@link #match} finds, listed or not. */
    public Optional<Long> find(long courseId, String name) {
        Map<String, Long> ids =
                database.read(handle -> handle.select("SELECT name, id FROM section WHERE course_id = ?", courseId)
                        .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                        .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
        return match(name, ids.keySet()).map(ids::get);
    }

    /** Puts a person in exactly these sections. */
    void assign(long courseId, long personId, List<String> names) {
        database.update(handle -> {
            handle.execute(
                    "DELETE FROM section_member WHERE person_id = ? AND section_id IN (SELECT id FROM section WHERE course_id = ?)",
                    personId,
                    courseId);
            names.stream()
                    .map(name -> find(courseId, name).orElseGet(() -> add(handle, courseId, name)))
                    .distinct()
                    .forEach(id -> handle.execute("INSERT INTO section_member VALUES (?, ?)", id, personId));
        });
    }

    private static long add(Handle handle, long courseId, String name) {
        return handle.createUpdate("INSERT INTO section (course_id, name) VALUES (?, ?)")
                .bind(0, courseId)
                .bind(1, name)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    private Map<Long, List<String>> members(Function<Handle, Query> query) {
        return database.read(handle -> query.apply(handle)
                .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList()))));
    }

    private static String key(String name) {
        return name.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
    }
}
