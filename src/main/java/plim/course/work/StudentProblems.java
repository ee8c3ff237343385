package plim.course.work;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetables;
import plim.course.scores.ItemScore;
import plim.course.scores.Scores;
import plim.course.store.Database;
import plim.problem.Variant;

/** Opens a student's problems. Whatever they may not see yet is {@link NotFound}. */
public final class StudentProblems {
    private static final Duration READING_LAG = Duration.ofSeconds(20);

    /** The reference is weak, so that only the cache of variants decides how much memory they take. */
    private record Recent(WeakReference<Variant> variant, Instant until) {}

    private final Cache<StudentItemId, Recent> recent =
            Caffeine.newBuilder().maximumSize(20_000).executor(Runnable::run).build();

    private static final int MOST_PRACTICE_VARIANTS = 50;
    private static final int LONGEST_MESSAGE = 2_000;

    private final Database database;
    private final Variants variants;
    private final Timetables timetables;

    public StudentProblems(Database database, Variants variants) {
        this.database = database;
        this.variants = variants;
        this.timetables = new Timetables(database);
    }

    /** At the first view, the variant is drawn and stored. */
    public StudentProblem open(StudentItem studentItem, Instant at) {
        recent.invalidate(studentItem.id());
        TimeWindow window = studentItem.visibleWindow(timetables, at);
        return read(studentItem, window, at, variants.open(studentItem, at));
    }

    /** What {@link #open} would give. Nothing is stored. */
    public StudentProblem peek(StudentItem studentItem, Instant at) {
        TimeWindow window = studentItem.visibleWindow(timetables, at);
        return variants.current(studentItem)
                .map(stored -> read(studentItem, window, at, stored))
                .orElseGet(() -> {
                    LoadedVariant loaded = variants.foresee(studentItem);
                    return new StudentProblem(
                            studentItem,
                            window,
                            at,
                            null,
                            loaded,
                            new History(List.of()),
                            loaded.variant().problem().partPoints(),
                            Map.of());
                });
    }

    /** The problem's score. Empty in practice, and while feedback is held. */
    public Optional<ItemScore> score(StudentProblem problem) {
        StudentItem studentItem = problem.studentItem();
        return studentItem.practice() || !problem.showsFeedback()
                ? Optional.empty()
                : Optional.of(new Scores(database)
                        .ofItems(studentItem.assignment(), studentItem.studentId())
                        .get(studentItem.item().number() - 1));
    }

    /** The variant alone, of a problem that the student has opened. */
    /**
     * The variant against which to read what a student is typing. It may be some seconds out of date, since readings
     * come with every pause in typing and change nothing.
     */
    public Variant forReading(StudentItemId id, Instant at, Supplier<StudentItem> studentItem) {
        Recent known = recent.getIfPresent(id);
        Variant variant =
                known != null && at.isBefore(known.until()) ? known.variant().get() : null;
        if (variant == null) {
            variant = loaded(studentItem.get(), at).variant();
            recent.put(id, new Recent(new WeakReference<>(variant), at.plus(READING_LAG)));
        }
        return variant;
    }

    public LoadedVariant loaded(StudentItem studentItem, Instant at) {
        studentItem.visibleWindow(timetables, at);
        return variants.load(variants.current(studentItem).orElseThrow(NotFound::new));
    }

    public void practiseAgain(StudentItem studentItem, Instant at) {
        studentItem.visibleWindow(timetables, at);
        if (!studentItem.practice()) {
            throw new NotFound();
        }
        if (variants.open(studentItem, at).generation() >= MOST_PRACTICE_VARIANTS) {
            throw new Refusal("You have had all " + MOST_PRACTICE_VARIANTS + " practice variants of this problem.");
        }
        variants.renew(studentItem, at);
    }

    /** Sends the student's last answer to a part to staff. Asking twice counts once, and a new message is added to the first. */
    public void askReview(StudentItem studentItem, String partId, String message, Instant at) {
        if (message.length() > LONGEST_MESSAGE) {
            throw new Refusal("A message can have " + LONGEST_MESSAGE + " characters at most.");
        }
        database.update(handle -> {
            new Scores(database).lock(studentItem.assignment().courseId(), studentItem.studentId());
            StudentProblem studentProblem = peek(studentItem, at);
            Answer last = studentProblem.history().last(partId).orElseThrow(NotFound::new);
            if (last.review() == Answer.Review.REQUESTED) {
                addMessage(handle, last, message.strip());
                return;
            }
            if (!studentProblem.mayAskReview(last)) {
                throw new Refusal("This answer cannot be sent for review.");
            }
            handle.execute(
                    "INSERT INTO review_request (submission_id, part_id, message, requested_at) VALUES (?, ?, ?, ?)",
                    last.submissionId(),
                    partId,
                    message.strip(),
                    at);
        });
    }

    private static void addMessage(Handle handle, Answer answer, String message) {
        String sent = handle.select(
                        "SELECT message FROM review_request WHERE submission_id = ? AND part_id = ?",
                        answer.submissionId(),
                        answer.partId())
                .mapTo(String.class)
                .one();
        if (sent.contains(message)) {
            return;
        }
        if (sent.length() > LONGEST_MESSAGE) {
            throw new Refusal("Staff have your request already, and it has no room for another message.");
        }
        handle.execute(
                "UPDATE review_request SET message = ? WHERE submission_id = ? AND part_id = ?",
                (sent + "\n\n" + message).strip(),
                answer.submissionId(),
                answer.partId());
    }

    private StudentProblem read(StudentItem studentItem, TimeWindow window, Instant at, StoredVariant stored) {

        LoadedVariant loaded = variants.load(stored);
        History history = new Marks(database).history(stored.id());
        boolean scoredByEarlier = !studentItem.practice()
                && !history.standing().isEmpty()
                && stored.revisionId() != loaded.revision().id();
        return new StudentProblem(
                studentItem,
                window,
                at,
                stored,
                loaded,
                history,
                (scoredByEarlier ? variants.weighing(stored) : loaded.variant().problem()).partPoints(),
                database.read(handle -> new Drafts(handle, stored.id()).byPart()));
    }
}
