package plim.course.studio;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.problem.ProblemFile;
import plim.problem.markup.ImageFile;
import plim.table.DataSet;
import plim.table.TableException;

/**
 * The drafts of problems. Each person has their own, so two people never write to the same text: their work meets when
 * the second of them publishes. Every change names the version that it saw, and throws {@link StaleDraft} if there is a
 * newer one.
 */
public final class ProblemDrafts {
    private static final int LONGEST_TEXT = 200_000;
    private static final int MOST_LINES = 5_000;
    private static final int MOST_FILES = 10;
    private static final int MOST_BYTES = 20_000_000;

    private static final String SELECT = """
            SELECT d.id, d.course_id, d.author_id, p.name AS author_name, d.path, d.base_id, d.version, d.saved_at
            FROM problem_draft d JOIN person p ON p.id = d.author_id WHERE d.course_id = ?\s""";

    private final Database database;
    private final ProblemBank bank;

    public ProblemDrafts(Database database, ProblemBank bank) {
        this.database = database;
        this.bank = bank;
    }

    /** Everyone's drafts that hold some work, the latest first. */
    public List<ProblemDraft> of(long courseId) {
        return select("ORDER BY d.saved_at DESC, d.id", courseId).stream()
                .filter(draft -> !draft.isUntouched())
                .toList();
    }

    /** Throws {@link NotFound} for anyone but its author. */
    public ProblemDraft get(long courseId, Person author, long id) {
        return find(courseId, author, id).orElseThrow(NotFound::new);
    }

    public Optional<ProblemDraft> find(long courseId, Person author, long id) {
        return select("AND d.author_id = ? AND d.id = ?", courseId, author.id(), id).stream()
                .findFirst();
    }

    public ProblemFile file(ProblemDraft draft) {
        return database.read(handle -> {
            String source = handle.select("SELECT source FROM problem_draft WHERE id = ?", draft.id())
                    .mapTo(String.class)
                    .findOne()
                    .orElseThrow(NotFound::new);
            Map<String, byte[]> files = new TreeMap<>();
            handle.select("SELECT name, content FROM problem_draft_file WHERE draft_id = ?", draft.id())
                    .map((row, context) -> Map.entry(row.getString(1), row.getBytes(2)))
                    .forEach(file -> files.put(file.getKey(), file.getValue()));
            return new ProblemFile(draft.name(), source, files);
        });
    }

    /** The person's draft of a published problem, which starts from {@code current} if they have none with work in it. */
    public ProblemDraft edit(long courseId, Person author, Revision current, Instant at) {
        return database.write(handle -> {
            lock(handle, author);
            Optional<ProblemDraft> own = own(courseId, author, current.path());
            if (own.isPresent()) {
                if (!own.get().isUntouched() || Objects.equals(own.get().baseId(), current.id())) {
                    return own.get();
                }
                discard(own.get(), 0);
            }
            return insert(handle, courseId, author, bank.file(current), current.id(), at);
        });
    }

    /** A draft of a new problem, {@code folder/name.md}, that starts as a copy of {@code original}. */
    public ProblemDraft create(
            long courseId, Person author, String folder, String name, ProblemFile original, Instant at) {
        String path = ProblemFiles.path(folder, name);
        return database.write(handle -> {
            lock(handle, author);
            if (bank.of(courseId).stream().anyMatch(problem -> problem.path().equalsIgnoreCase(path))
                    || of(courseId).stream().anyMatch(draft -> draft.path().equalsIgnoreCase(path))) {
                throw new Refusal("There is already a problem or a draft named " + path + ".");
            }
            var copy = new ProblemFile(path.replaceFirst("\\.md$", ""), original.text(), original.attachments());
            return insert(handle, courseId, author, copy, null, at);
        });
    }

    /**
     * A draft for an editor that is still open on one that was published or discarded. It is the person's newer draft of
     * that problem if they have one. Otherwise it builds on the old draft's base, so that what has been published since
     * can be merged.
     */
    public ProblemDraft reopen(long courseId, Person author, String path, @Nullable Long baseId, Instant at) {
        return database.write(handle -> {
            lock(handle, author);
            Optional<ProblemDraft> own = own(courseId, author, path);
            if (own.isPresent() && !own.get().isUntouched()) {
                return own.get();
            }
            own.ifPresent(untouched -> discard(untouched, 0));
            Optional<Revision> current = bank.of(courseId).stream()
                    .filter(problem -> problem.path().equals(path))
                    .findFirst();
            if (current.isEmpty()) {
                String folder = path.substring(0, Math.max(0, path.indexOf('/')));
                return create(
                        courseId,
                        author,
                        folder,
                        path.substring(path.indexOf('/') + 1),
                        new ProblemFile("", "", Map.of()),
                        at);
            }
            Optional<Revision> base = bank.history(current.get().problemId()).stream()
                    .filter(revision -> Objects.equals(baseId, revision.id()))
                    .findFirst();
            return insert(
                    handle,
                    courseId,
                    author,
                    bank.file(base.orElse(current.get())),
                    base.map(Revision::id).orElse(null),
                    at);
        });
    }

    /** Saves a text, if it is not the one that the draft has. */
    public ProblemDraft save(ProblemDraft draft, int seenVersion, String typed, Instant at) {
        String text = typed.replace("\r\n", "\n").replace('\r', '\n');
        if (text.length() > LONGEST_TEXT || text.lines().count() > MOST_LINES) {
            throw new Refusal(
                    "A problem can have " + LONGEST_TEXT + " characters in " + MOST_LINES + " lines at most.");
        }
        if (file(draft).text().equals(text)) {
            return draft;
        }
        return database.write(handle -> {
            advance(handle, draft, seenVersion, at);
            handle.execute("UPDATE problem_draft SET source = ? WHERE id = ?", text, draft.id());
            return reread(draft);
        });
    }

    /** Adds a data file or an image, or replaces the one of that name. */
    public ProblemDraft attach(ProblemDraft draft, String name, byte[] content, Instant at) {
        if (!ProblemFiles.isPortable(name) || name.toLowerCase(Locale.ROOT).endsWith(".md")) {
            throw new Refusal(
                    "Give the file a plain name, such as wages.csv: letters, digits, hyphens and underscores.");
        }
        requireReadable(name, content);
        Map<String, byte[]> files = new TreeMap<>(file(draft).attachments());
        files.put(name, content);
        if (files.size() > MOST_FILES
                || files.values().stream().mapToLong(bytes -> bytes.length).sum() > MOST_BYTES) {
            throw new Refusal("A problem can have " + MOST_FILES + " data files and images, of 20 MB in all.");
        }
        return database.write(handle -> {
            ProblemDraft changed = detach(draft, name, at);
            handle.execute("INSERT INTO problem_draft_file VALUES (?, ?, ?)", draft.id(), name, content);
            return changed;
        });
    }

    private static void requireReadable(String name, byte[] content) {
        if (ImageFile.isName(name)) {
            ImageFile.fault(name, content).ifPresent(fault -> {
                throw new Refusal(fault);
            });
            return;
        }
        try {
            DataSet.read(content);
        } catch (TableException fault) {
            throw new Refusal(name + " cannot be read as data. " + fault.getMessage(), fault);
        }
    }

    public ProblemDraft detach(ProblemDraft draft, String name, Instant at) {
        return database.write(handle -> {
            advance(handle, draft, draft.version(), at);
            handle.execute("DELETE FROM problem_draft_file WHERE draft_id = ? AND name = ?", draft.id(), name);
            return reread(draft);
        });
    }

    public void discard(ProblemDraft draft, int seenVersion) {
        database.update(handle -> {
            if (handle.execute("DELETE FROM problem_draft WHERE id = ? AND version = ?", draft.id(), seenVersion)
                    == 0) {
                throw new StaleDraft();
            }
        });
    }

    /** Gives the draft other content, which builds on {@code base}. */
    ProblemDraft replace(ProblemDraft draft, ProblemFile content, Revision base, Instant at) {
        return database.write(handle -> {
            advance(handle, draft, draft.version(), at);
            handle.execute(
                    "UPDATE problem_draft SET source = ?, base_id = ? WHERE id = ?",
                    content.text(),
                    base.id(),
                    draft.id());
            handle.execute("DELETE FROM problem_draft_file WHERE draft_id = ?", draft.id());
            insertFiles(handle, draft.id(), content);
            return reread(draft);
        });
    }

    private ProblemDraft insert(
            Handle handle, long courseId, Person author, ProblemFile content, @Nullable Long baseId, Instant at) {
        long id = handle.createUpdate("""
                        INSERT INTO problem_draft (course_id, author_id, path, base_id, source, version, saved_at)
                        VALUES (:course, :author, :path, :base, :source, 0, :at)""")
                .bind("course", courseId)
                .bind("author", author.id())
                .bind("path", content.name() + ".md")
                .bind("base", baseId)
                .bind("source", content.text())
                .bind("at", at)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
        insertFiles(handle, id, content);
        return get(courseId, author, id);
    }

    private static void insertFiles(Handle handle, long draftId, ProblemFile content) {
        content.attachments()
                .forEach((name, bytes) ->
                        handle.execute("INSERT INTO problem_draft_file VALUES (?, ?, ?)", draftId, name, bytes));
    }

    private static void advance(Handle handle, ProblemDraft draft, int seenVersion, Instant at) {
        String update = "UPDATE problem_draft SET version = version + 1, saved_at = ? WHERE id = ? AND version = ?";
        if (handle.execute(update, at, draft.id(), seenVersion) == 0) {
            throw new StaleDraft();
        }
    }

    /** Makes a double click take turns. */
    private static void lock(Handle handle, Person author) {
        handle.select("SELECT id FROM person WHERE id = ? FOR UPDATE", author.id())
                .mapTo(long.class)
                .one();
    }

    private Optional<ProblemDraft> own(long courseId, Person author, String path) {
        return select("AND d.author_id = ? AND d.path = ?", courseId, author.id(), path).stream()
                .findFirst();
    }

    private ProblemDraft reread(ProblemDraft draft) {
        return select("AND d.id = ?", draft.courseId(), draft.id()).get(0);
    }

    private List<ProblemDraft> select(String condition, Object... arguments) {
        return database.read(handle -> handle.select(SELECT + condition, arguments)
                .mapTo(ProblemDraft.class)
                .list());
    }
}
