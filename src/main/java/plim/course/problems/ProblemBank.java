package plim.course.problems;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.Digest;
import plim.course.NotFound;
import plim.course.store.Database;
import plim.problem.Problem;
import plim.problem.ProblemFile;
import plim.problem.part.Part;

/** The problems of every course, with their revisions. Share one in a server, since it holds a cache. */
public final class ProblemBank {
    private static final String REVISIONS = """
      SELECT r.id, r.problem_id, p.path, r.number, r.title, r.author_id, r.note, r.created_at, p.retired
        FROM problem p JOIN revision r ON r.problem_id = p.id WHERE\s""";
    private static final String CURRENT = " AND r.number = (SELECT MAX(number) FROM revision WHERE problem_id = p.id)";

    private static final long CACHED_BYTES = Runtime.getRuntime().maxMemory() / 10;

    private record Parsed(Problem problem, long bytes) {}

    private final Database database;
    private final Cache<Long, Parsed> parsed = Caffeine.newBuilder()
            .maximumWeight(CACHED_BYTES)
            .<Long, Parsed>weigher((id, entry) -> (int) Math.min(entry.bytes(), Integer.MAX_VALUE))
            .build();

    public ProblemBank(Database database) {
        this.database = database;
    }

    /** The current revision of each of a course's problems, by path. */
    public List<Revision> of(long courseId) {
        return select("p.course_id = ?" + CURRENT + " ORDER BY p.path", courseId);
    }

    public Revision current(long problemId) {
        return select("p.id = ?" + CURRENT, problemId).stream().findFirst().orElseThrow(NotFound::new);
    }

    /** The id of {@link #current}, at a fraction of its cost. */
    public long currentId(long problemId) {
        return database.read(handle -> handle.select(
                                "SELECT id FROM revision WHERE problem_id = ? ORDER BY number DESC LIMIT 1", problemId)
                        .map((row, context) -> row.getLong(1))
                        .findOne())
                .orElseThrow(NotFound::new);
    }

    /** Newest first. */
    public List<Revision> history(long problemId) {
        return select("p.id = ? ORDER BY r.number DESC", problemId);
    }

    public Revision revision(long id) {
        return select("r.id = ?", id).stream().findFirst().orElseThrow(NotFound::new);
    }

    /** The sum of the points of a revision's parts. */
    public BigFraction points(long revisionId) {
        return database.read(
                handle -> handle.select("SELECT points FROM revision_part WHERE revision_id = ?", revisionId)
                        .mapTo(BigFraction.class)
                        .reduce(BigFraction.ZERO, BigFraction::add));
    }

    /** A revision's text and data files, as they would lie in a course folder. */
    public ProblemFile file(Revision revision) {
        return database.read(handle -> {
            String source = handle.select("SELECT source FROM revision WHERE id = ?", revision.id())
                    .mapTo(String.class)
                    .one();
            Map<String, byte[]> attachments = new TreeMap<>();
            handle.select(
                            "SELECT f.name, a.content FROM revision_file f JOIN attachment a ON a.digest = f.digest WHERE f.revision_id = ?",
                            revision.id())
                    .map((row, context) -> Map.entry(row.getString(1), row.getBytes(2)))
                    .forEach(file -> attachments.put(file.getKey(), file.getValue()));
            return new ProblemFile(revision.path().replaceFirst("\\.md$", ""), source, attachments);
        });
    }

    /** A revision, parsed. Revisions never change, so each server may keep it. */
    public Problem problem(Revision revision) {
        Parsed entry = parsed.getIfPresent(revision.id());
        if (entry == null) {
            ProblemFile file = file(revision);
            long data = file.attachments().values().stream()
                    .mapToLong(bytes -> bytes.length)
                    .sum();
            // A class that arrives together waits for one parse. The sizes are rough: the tree, and a data file with
            // its columns.
            entry = parsed.get(
                    revision.id(),
                    id -> new Parsed(file.parse(), 20L * file.text().length() + 4 * data));
        }
        return entry.problem();
    }

    /**
     * Makes the file the current revision of the course's problem of that name, which is added if it is new.
     *
     * @param authorId null if it comes from a course folder
     * @throws plim.problem.ProblemException if the text cannot be parsed
     */
    public Revision publish(long courseId, ProblemFile file, @Nullable Long authorId, String note, Instant at) {
        Problem problem = file.parse();
        String path = file.name() + ".md";
        return database.write(handle -> {
            handle.execute(
                    "INSERT INTO problem (course_id, path) VALUES (?, ?) ON CONFLICT DO NOTHING", courseId, path);
            long problemId = handle.select(
                            "SELECT id FROM problem WHERE course_id = ? AND path = ? FOR UPDATE", courseId, path)
                    .mapTo(long.class)
                    .one();
            long id = handle.createUpdate("""
                    INSERT INTO revision (problem_id, number, title, source, author_id, note, created_at)
                    VALUES (:problem, (SELECT COALESCE(MAX(number), 0) + 1 FROM revision WHERE problem_id = :problem),
                        :title, :source, :author, :note, :at)""")
                    .bind("problem", problemId)
                    .bind("title", problem.title())
                    .bind("source", file.text())
                    .bind("author", authorId)
                    .bind("note", note)
                    .bind("at", at)
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            int ordinal = 0;
            for (Part part : problem.parts()) {
                handle.execute(
                        "INSERT INTO revision_part VALUES (?, ?, ?, ?, ?)",
                        id,
                        part.id(),
                        ++ordinal,
                        part.kind(),
                        part.points());
            }
            file.attachments().forEach((name, content) -> {
                String digest = Digest.of(content);
                handle.execute("INSERT INTO attachment VALUES (?, ?) ON CONFLICT DO NOTHING", digest, content);
                handle.execute("INSERT INTO revision_file VALUES (?, ?, ?)", id, name, digest);
            });
            return revision(id);
        });
    }

    private List<Revision> select(String condition, long id) {
        return database.read(handle ->
                handle.select(REVISIONS + condition, id).mapTo(Revision.class).list());
    }
}
