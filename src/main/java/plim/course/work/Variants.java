package plim.course.work;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Refusal;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.scores.Scores;
import plim.course.store.Database;
import plim.problem.Draw;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.Variant;

/** Draws each student's variants, stores them, and poses them again. Share one in a server, since it holds a cache. */
public final class Variants {
    private static final Logger LOG = LoggerFactory.getLogger(Variants.class);
    private static final long CACHED_BYTES = Runtime.getRuntime().maxMemory() / 4;

    private record Key(long variantId, long currentRevisionId) {}

    private final Database database;
    private final ProblemBank bank;
    private final Scores scores;
    private final MemoryLimiter memory;
    private final VariantPicker draws;
    private final Cache<Key, LoadedVariant> cache = Caffeine.newBuilder()
            .maximumWeight(CACHED_BYTES)
            .<Key, LoadedVariant>weigher(
                    (key, loaded) -> (int) Math.min(loaded.variant().weight(), Integer.MAX_VALUE))
            .executor(Runnable::run)
            .build();

    public Variants(Database database, ProblemBank bank) {
        this.database = database;
        this.bank = bank;
        this.scores = new Scores(database);
        this.memory = new MemoryLimiter(database, Runtime.getRuntime().maxMemory() / 4);
        this.draws = new VariantPicker(database, bank, memory);
    }

    /** Empty until the student has opened the problem. */
    public Optional<StoredVariant> current(StudentItem studentItem) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM variant WHERE student_id = ? AND item_id = ? AND practice = ? AND retired_at IS NULL",
                        studentItem.studentId(),
                        studentItem.item().id(),
                        studentItem.practice())
                .mapTo(StoredVariant.class)
                .findOne());
    }

    /** Every variant that the student has had there, oldest first. */
    public List<StoredVariant> all(StudentItem studentItem) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM variant WHERE student_id = ? AND item_id = ? AND practice = ? ORDER BY generation",
                        studentItem.studentId(),
                        studentItem.item().id(),
                        studentItem.practice())
                .mapTo(StoredVariant.class)
                .list());
    }

    /** The current variant, which is drawn and stored if there is none. */
    public StoredVariant open(StudentItem studentItem, Instant at) {
        return current(studentItem)
                .orElseGet(() -> draws.draw(
                        studentItem, draws.revision(studentItem), 1, drawn -> storeFirst(studentItem, drawn, at)));
    }

    /** The draw was made beforehand, so that a class that waits for a slow problem holds no connections. */
    private StoredVariant storeFirst(StudentItem studentItem, LoadedVariant foreseen, Instant at) {
        return database.write(handle -> {
            scores.lock(studentItem.assignment().courseId(), studentItem.studentId());
            return current(studentItem).orElseGet(() -> {
                boolean stands =
                        draws.revision(studentItem).id() == foreseen.revision().id();
                return store(handle, studentItem, stands ? foreseen : foresee(studentItem), 1, at);
            });
        });
    }

    /** What the student will get when they first open the problem. Nothing is stored. */
    public LoadedVariant foresee(StudentItem studentItem) {
        return draws.draw(studentItem, draws.revision(studentItem), 1, drawn -> drawn);
    }

    /** Retires the current variant and stores a fresh one. It leaves scores as they are. */
    public StoredVariant renew(StudentItem studentItem, Instant at) {
        return database.write(handle -> {
            scores.lock(studentItem.assignment().courseId(), studentItem.studentId());
            StoredVariant old =
                    current(studentItem).orElseThrow(() -> new Refusal("The student has not opened this problem yet."));
            int generation = old.generation() + 1;
            StoredVariant fresh = draws.draw(
                    studentItem,
                    draws.revision(studentItem),
                    generation,
                    drawn -> store(handle, studentItem, drawn, generation, at));
            handle.execute("UPDATE variant SET retired_at = ? WHERE id = ?", at, old.id());
            return fresh;
        });
    }

    /** The stored data under the problem's current revision or, if that does not fit them, under the newest that does. */
    public LoadedVariant load(StoredVariant stored) {
        var key = new Key(stored.id(), bank.currentId(stored.problemId()));
        LoadedVariant loaded = cache.getIfPresent(key);
        if (loaded == null) {
            loaded = poseNewest(stored, bank.revision(key.currentRevisionId()));
            cache.put(key, loaded);
        }
        return loaded;
    }

    /**
     * The stored data under one revision, past the cache.
     *
     * @throws ProblemException if that revision does not fit them
     */
    public LoadedVariant load(StoredVariant stored, Revision revision) {
        Problem problem = bank.problem(revision);
        return memory.run(
                revision.id(), () -> pose(stored, revision, problem), variant -> new LoadedVariant(revision, variant));
    }

    private Variant pose(StoredVariant stored, Revision revision, Problem problem) {
        Variant variant = problem.restore(drawOf(stored));
        return revision.id() == stored.drawnRevisionId()
                ? variant
                : variant.following(() -> poseBefore(stored, revision));
    }

    /** Under the newest revision before this one that fits the data. */
    private Optional<Variant> poseBefore(StoredVariant stored, Revision revision) {
        for (Revision older : bank.history(stored.problemId())) {
            if (older.number() < revision.number() && older.id() >= stored.drawnRevisionId()) {
                try {
                    return Optional.of(pose(stored, older, bank.problem(older)));
                } catch (ProblemException fault) {
                    LOG.debug("Revision {} does not fit variant {}", older.number(), stored.id());
                }
            }
        }
        return Optional.empty();
    }

    /**
     * A variant that is nobody's. Nothing is stored.
     *
     * @throws ProblemException if the seed gives none
     */
    public Variant draw(Revision revision, long seed) {
        Problem problem = bank.problem(revision);
        return memory.run(revision.id(), () -> problem.draw(seed), variant -> variant);
    }

    /** The problem under the revision whose parts weigh the variant's score. */
    Problem weighing(StoredVariant stored) {
        return bank.problem(bank.revision(stored.revisionId()));
    }

    public Draw drawOf(StoredVariant stored) {
        return Draw.decode(
                database.read(handle -> handle.select("SELECT draw FROM variant_draw WHERE variant_id = ?", stored.id())
                        .mapTo(byte[].class)
                        .one()));
    }

    private LoadedVariant poseNewest(StoredVariant stored, Revision current) {
        Revision revision = current;
        while (revision.id() != stored.drawnRevisionId()) {
            try {
                return rendered(load(stored, revision));
            } catch (ProblemException fault) {
                LOG.warn("Revision {} does not fit variant {}: {}", revision.number(), stored.id(), position(fault));
                int unfit = revision.number();
                revision = bank.history(stored.problemId()).stream()
                        .filter(older -> older.number() < unfit)
                        .findFirst()
                        .orElseThrow();
            }
        }
        try {
            return load(stored, revision);
        } catch (ProblemException fault) {
            throw broken(fault);
        }
    }

    /** Prose is evaluated only when it is shown, and it too may name a value that older data lack. */
    private static LoadedVariant rendered(LoadedVariant loaded) {
        Variant variant = loaded.variant();
        variant.questions()
                .forEach(question -> variant.promptHtml(question.part().id()));
        variant.closingHtml();
        variant.solution();
        variant.code();
        return loaded;
    }

    private StoredVariant store(
            Handle handle, StudentItem studentItem, LoadedVariant loaded, int generation, Instant at) {
        Revision revision = loaded.revision();
        Draw draw = loaded.variant().draw();
        long id = handle.createUpdate("""
            INSERT INTO variant
                (item_id, student_id, practice, generation, problem_id, drawn_revision_id, revision_id, seed, drawn_at)
            VALUES (:item, :student, :practice, :generation, :problem, :revision, :revision, :seed, :at)""")
                .bind("item", studentItem.item().id())
                .bind("student", studentItem.studentId())
                .bind("practice", studentItem.practice())
                .bind("generation", generation)
                .bind("problem", revision.problemId())
                .bind("revision", revision.id())
                .bind("seed", draw.seed())
                .bind("at", at)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
        handle.execute("INSERT INTO variant_draw VALUES (?, ?)", id, draw.encode());
        cache.put(new Key(id, revision.id()), loaded);
        return new StoredVariant(
                id,
                studentItem.item().id(),
                studentItem.studentId(),
                studentItem.practice(),
                generation,
                revision.problemId(),
                revision.id(),
                revision.id(),
                draw.seed(),
                at,
                null);
    }

    /** A fault's reason may quote a key, so neither the student nor the log gets it. */
    static Refusal broken(ProblemException fault) {
        LOG.error("A problem failed for a student at {}. plim check gives the cause.", position(fault));
        return new Refusal("This problem has a fault, which is not yours. Please tell the course's staff.", fault);
    }

    private static String position(ProblemException fault) {
        return fault.file() + ":" + fault.line() + ":" + fault.column();
    }
}
