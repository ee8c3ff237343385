package plim.course.studio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import plim.course.NotFound;
import plim.course.accounts.People;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.problem.SearchWords;

/** A course's problems, as staff look for them. */
public final class Catalogue {
    /** The title is that of the folder's assignment, or else the folder's name. */
    public record Shelf(String folder, String title, List<Entry> entries) {}

    /** {@code kinds} are those of its parts, each once. */
    public record Entry(Revision revision, int parts, List<String> kinds, boolean assigned) {}

    /** {@code author} is empty for a revision that came with the course. */
    public record Signed(Revision revision, String author) {}

    private record PartRow(long revisionId, String kind) {}

    private final Database database;
    private final ProblemBank bank;

    public Catalogue(Database database, ProblemBank bank) {
        this.database = database;
        this.bank = bank;
    }

    /** The problems whose path or text has the words, by folder. Without words, all of them. */
    public List<Shelf> shelves(long courseId, String words) {
        List<Assignment> assignments = new Assignments(database).of(courseId);
        List<Long> assigned = assignments.stream()
                .flatMap(assignment -> assignment.items().stream())
                .flatMap(item -> item.problemIds().stream())
                .toList();
        List<PartRow> parts = parts(courseId);
        Predicate<Revision> found = finder(courseId, SearchWords.of(words));
        List<Entry> entries = new ArrayList<>();
        for (Revision revision : bank.of(courseId)) {
            List<String> kinds = parts.stream()
                    .filter(part -> part.revisionId() == revision.id())
                    .map(PartRow::kind)
                    .toList();
            if (!kinds.isEmpty() && found.test(revision)) {
                entries.add(new Entry(
                        revision,
                        kinds.size(),
                        kinds.stream().distinct().toList(),
                        assigned.contains(revision.problemId())));
            }
        }
        return entries.stream()
                .map(entry -> entry.revision().folder())
                .distinct()
                .map(folder -> new Shelf(
                        folder,
                        title(folder, assignments),
                        entries.stream()
                                .filter(entry -> entry.revision().folder().equals(folder))
                                .toList()))
                .toList();
    }

    /** The folders of the course's problems and assignments. */
    public List<String> folders(long courseId) {
        var folders = new TreeSet<String>();
        bank.of(courseId).forEach(revision -> folders.add(revision.folder()));
        new Assignments(database).of(courseId).forEach(assignment -> folders.add(assignment.folder()));
        return List.copyOf(folders);
    }

    /** Newest first. Throws {@link NotFound} for a problem of another course. */
    public List<Revision> history(long courseId, long problemId) {
        Optional<Long> found = database.read(
                handle -> handle.select("SELECT id FROM problem WHERE id = ? AND course_id = ?", problemId, courseId)
                        .mapTo(long.class)
                        .findOne());
        return bank.history(found.orElseThrow(NotFound::new));
    }

    public Signed signed(Revision revision) {
        Long author = revision.authorId();
        return new Signed(
                revision, author == null ? "" : new People(database).get(author).name());
    }

    private Predicate<Revision> finder(long courseId, SearchWords words) {
        if (words.isEmpty()) {
            return revision -> true;
        }
        Map<Long, String> sources = database.read(handle -> handle.select("""
                        SELECT p.id, r.source FROM problem p JOIN revision r ON r.problem_id = p.id
                        WHERE p.course_id = ? AND r.number = (SELECT MAX(number) FROM revision WHERE problem_id = p.id)""", courseId)
                .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        return revision -> words.areIn(revision.path(), sources.get(revision.problemId()));
    }

    private List<PartRow> parts(long courseId) {
        return database.read(handle -> handle.select("""
                        SELECT t.revision_id, t.kind
                        FROM problem p JOIN revision r ON r.problem_id = p.id JOIN revision_part t ON t.revision_id = r.id
                        WHERE p.course_id = ? AND r.number = (SELECT MAX(number) FROM revision WHERE problem_id = p.id)
                        ORDER BY t.revision_id, t.ordinal""", courseId)
                .map((row, context) -> new PartRow(row.getLong(1), row.getString(2)))
                .list());
    }

    private static String title(String folder, List<Assignment> assignments) {
        return assignments.stream()
                .filter(assignment -> assignment.folder().equals(folder))
                .map(Assignment::title)
                .findFirst()
                .orElse(folder);
    }
}
