package plim.course.studio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import plim.course.Digest;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.problem.ProblemFile;

/**
 * What a problem's data files and images mean for the other problems of its folder, which can hold only one file of a
 * name. Replacing a file that they share replaces it for all of them.
 *
 * @param clashes sentences on files that have the name of another problem's, without ever having been the same file
 */
record SharedFiles(List<Sharer> sharers, List<String> clashes) {
    /** Another problem as it would be with the new files. */
    record Sharer(ProblemFile file, long revisionId, Set<String> replaced) {}

    static SharedFiles of(
            Database database, ProblemBank bank, long courseId, ProblemFile file, Optional<Revision> current) {
        Map<String, byte[]> before =
                current.map(bank::file).map(ProblemFile::attachments).orElse(Map.of());
        List<Sharer> sharers = new ArrayList<>();
        List<String> clashes = new ArrayList<>();
        differing(database, courseId, file).forEach((revisionId, names) -> {
            ProblemFile other = bank.file(bank.revision(revisionId));
            Map<String, byte[]> files = new TreeMap<>(other.attachments());
            for (String name : names) {
                if (!Arrays.equals(files.put(name, file.attachments().get(name)), before.get(name))) {
                    clashes.add("The problem " + other.name() + ".md has another file named " + name
                            + ", and a folder can hold only one. Upload yours under a new name.");
                }
            }
            sharers.add(new Sharer(new ProblemFile(other.name(), other.text(), files), revisionId, names));
        });
        return new SharedFiles(clashes.isEmpty() ? sharers : List.of(), clashes);
    }

    List<Long> revisionIds() {
        return sharers.stream().map(Sharer::revisionId).toList();
    }

    /** For the current revisions in the same folder, the names of their files that differ from this problem's. */
    private static Map<Long, Set<String>> differing(Database database, long courseId, ProblemFile file) {
        String folder = file.name().substring(0, file.name().indexOf('/') + 1);
        Map<Long, Set<String>> names = new TreeMap<>();
        file.attachments()
                .forEach((name, content) -> database
                        .read(handle -> handle.select("""
                SELECT p.path, r.id
                FROM problem p JOIN revision r ON r.problem_id = p.id JOIN revision_file f ON f.revision_id = r.id
                WHERE p.course_id = ? AND p.path <> ? AND f.name = ? AND f.digest <> ?
                    AND r.number = (SELECT MAX(number) FROM revision WHERE problem_id = p.id)""", courseId, file.name() + ".md", name, Digest.of(content))
                                .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                                .list())
                        .stream()
                        .filter(other -> other.getKey().startsWith(folder))
                        .forEach(other -> names.computeIfAbsent(other.getValue(), id -> new TreeSet<>())
                                .add(name)));
        return names;
    }
}
