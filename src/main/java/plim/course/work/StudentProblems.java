package plim.course.work;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Timetables;
import plim.course.assignments.Window;
import plim.course.scores.Scores;
import plim.course.store.Database;

/** A student's way to their problems. Whatever they may not see yet is {@link NotFound}. */
public final class StudentProblems {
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
        Window window = studentItem.visibleWindow(timetables, at);
        return read(studentItem, window, at, variants.open(studentItem, at));
    }

    /** What {@link #open} would give. Nothing is stored. */
    public StudentProblem peek(StudentItem studentItem, Instant at) {
        Window window = studentItem.visibleWindow(timetables, at);
        return variants.current(studentItem)
                .map(stored -> read(studentItem, window, at, stored))
                .orElseGet(() -> new StudentProblem(
                        studentItem,
                        window,
                        at,
                        null,
                        variants.foresee(studentItem),
                        new History(List.of()),
                        Map.of(),
                        Instant.EPOCH));
    }

    /** The variant alone, of a problem that the student has opened. */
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

    /** Sends the student's last answer to a part to staff. Asking twice counts once. */
    public void askReview(StudentItem studentItem, String partId, String message, Instant at) {
        if (message.length() > LONGEST_MESSAGE) {
            throw new Refusal("A message can have " + LONGEST_MESSAGE + " characters at most.");
        }
        database.update(handle -> {
            new Scores(database).lock(studentItem.assignment().courseId(), studentItem.studentId());
            StudentProblem studentProblem = peek(studentItem, at);
            Answer last = studentProblem.history().counted(partId).stream()
                    .reduce((earlier, later) -> later)
                    .orElseThrow(NotFound::new);
            if (last.review() == Answer.Review.REQUESTED) {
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

    private StudentProblem read(StudentItem studentItem, Window window, Instant at, StoredVariant stored) {
        List<Drafts.Draft> drafts = new Drafts(database).of(stored.id());
        Instant savedAt = drafts.stream()
                .map(Drafts.Draft::savedAt)
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        return new StudentProblem(
                studentItem,
                window,
                at,
                stored,
                variants.load(stored),
                new Marks(database).history(stored.id()),
                Drafts.byPart(drafts),
                savedAt);
    }
}
