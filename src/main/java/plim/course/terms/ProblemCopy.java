package plim.course.terms;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Update;
import plim.course.Course;
import plim.course.Person;

/** Copies the current revision of each problem into another course, where it starts a history of its own. */
final class ProblemCopy {
    record Current(long problemId, String path, long revisionId, boolean retired) {}

    private final Handle handle;
    private final Person author;
    private final Instant now;

    ProblemCopy(Handle handle, Person author, Instant now) {
        this.handle = handle;
        this.author = author;
        this.now = now;
    }

    /** The id of each copy, by the id of its original. A retired problem comes only if an assignment has it. */
    Map<Long, Long> copyAll(Course from, Course to) {
        String note = "Copied from " + from.title() + (from.term().isEmpty() ? "" : ", " + from.term());
        Map<Long, Long> copies = new HashMap<>();
        handle.select("""
                        SELECT p.id AS problem_id, p.path, r.id AS revision_id, p.retired
                        FROM problem p JOIN revision r ON r.problem_id = p.id
                        WHERE p.course_id = ? AND r.number = (SELECT MAX(number) FROM revision WHERE problem_id = p.id)
                          AND (NOT p.retired OR EXISTS (SELECT 1 FROM item_problem t JOIN item i ON i.id = t.item_id
                                                        WHERE t.problem_id = p.id AND i.assignment_id IS NOT NULL))
                        ORDER BY p.id""", from.id())
                .mapTo(Current.class)
                .list()
                .forEach(current -> copies.put(current.problemId(), copy(current, to, note)));
        // So that a later import, or a newer shipped set, can still tell which files were edited.
        handle.execute("""
                INSERT INTO folder_baseline (course_id, path, digest, importer_id)
                SELECT CAST(? AS BIGINT), path, digest, importer_id FROM folder_baseline WHERE course_id = ?""", to.id(), from.id());
        return copies;
    }

    private long copy(Current current, Course to, String note) {
        long problem = inserted(
                handle.createUpdate("INSERT INTO problem (course_id, path, retired) VALUES (:course, :path, :retired)")
                        .bind("retired", current.retired())
                        .bind("course", to.id())
                        .bind("path", current.path()));
        long revision = inserted(handle.createUpdate("""
                        INSERT INTO revision (problem_id, number, title, source, author_id, note, created_at)
                        VALUES (:problem, 1, (SELECT title FROM revision WHERE id = :original),
                            (SELECT source FROM revision WHERE id = :original), :author, :note, :now)""")
                .bind("problem", problem)
                .bind("original", current.revisionId())
                .bind("author", author.id())
                .bind("note", note)
                .bind("now", now));
        handle.execute("""
                INSERT INTO revision_part (revision_id, part_id, ordinal, kind, points)
                SELECT ?, part_id, ordinal, kind, points FROM revision_part WHERE revision_id = ?""", revision, current.revisionId());
        handle.execute("""
                INSERT INTO revision_file (revision_id, name, digest)
                SELECT ?, name, digest FROM revision_file WHERE revision_id = ?""", revision, current.revisionId());
        return problem;
    }

    private static long inserted(Update insert) {
        return insert.executeAndReturnGeneratedKeys("id").mapTo(long.class).one();
    }
}
