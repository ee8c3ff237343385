package plim.course.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;

/** A course in the database as the pieces of a folder, and what each piece was when it last came from one. */
public final class CourseFiles {
    private final Database database;
    private final ProblemBank bank;

    public CourseFiles(Database database, ProblemBank bank) {
        this.database = database;
        this.bank = bank;
    }

    /** Notes that all of a course has just come from a folder, so that later differences are edits in the browser. */
    public void markLoaded(long courseId) {
        database.update(handle -> pieces(courseId).forEach(piece -> markLoaded(courseId, piece, null)));
    }

    void markLoaded(long courseId, FolderFile piece, @Nullable Long importerId) {
        database.update(handle -> {
            handle.execute("DELETE FROM folder_baseline WHERE course_id = ? AND path = ?", courseId, piece.path());
            handle.createUpdate("INSERT INTO folder_baseline VALUES (?, ?, ?, ?)")
                    .bind(0, courseId)
                    .bind(1, piece.path())
                    .bind(2, piece.digest())
                    .bind(3, importerId)
                    .execute();
        });
    }

    /** Whether a piece is a problem as one of its revisions had it. */
    boolean hasHad(long courseId, FolderFile piece) {
        return bank.of(courseId).stream()
                .filter(current -> current.path().equals(piece.path()))
                .flatMap(current -> bank.history(current.problemId()).stream())
                .anyMatch(revision ->
                        new FolderFile.Problem(bank.file(revision)).digest().equals(piece.digest()));
    }

    /** The paths that someone else than this person imported last. */
    Set<String> importedByOthers(long courseId, long personId) {
        return database.read(handle -> handle.select(
                        "SELECT path FROM folder_baseline WHERE course_id = ? AND importer_id <> ?", courseId, personId)
                .mapTo(String.class)
                .set());
    }

    /** The paths that last came from a folder of the staff's own, and not from the shipped one. */
    Set<String> importedByStaff(long courseId) {
        return database.read(handle -> handle.select(
                        "SELECT path FROM folder_baseline WHERE course_id = ? AND importer_id IS NOT NULL", courseId)
                .mapTo(String.class)
                .set());
    }

    /** Digests by path. */
    Map<String, String> baselines(long courseId) {
        Map<String, String> digests = new HashMap<>();
        return database.read(handle -> {
            handle.select("SELECT path, digest FROM folder_baseline WHERE course_id = ?", courseId)
                    .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                    .forEach(entry -> digests.put(entry.getKey(), entry.getValue()));
            return digests;
        });
    }

    /** The current revisions and the assignments, by path. */
    List<FolderFile> pieces(long courseId) {
        List<Assignment> assignments = new Assignments(database).of(courseId);
        List<FolderFile> pieces = new ArrayList<>();
        Map<Long, String> names = new HashMap<>();
        for (Revision revision : bank.of(courseId)) {
            var problem = new FolderFile.Problem(bank.file(revision));
            pieces.add(problem);
            names.put(revision.problemId(), problem.file().name());
        }
        for (Assignment assignment : assignments) {
            Integer minutes = assignment.policy().minutes();
            pieces.add(new FolderFile.Assignment(
                    assignment.folder(),
                    assignment.title(),
                    minutes == null ? OptionalInt.empty() : OptionalInt.of(minutes),
                    assignment.items().stream()
                            .map(item -> item.problemIds().stream()
                                    .map(names::get)
                                    .sorted()
                                    .toList())
                            .toList(),
                    assignment.notes()));
        }
        pieces.sort(Comparator.comparing(FolderFile::path));
        return pieces;
    }
}
