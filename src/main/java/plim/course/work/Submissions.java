package plim.course.work;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Sitting;
import plim.course.assignments.Timetables;
import plim.course.assignments.Window;
import plim.course.scores.Scores;
import plim.course.scores.ScoringRule;
import plim.course.store.Database;
import plim.problem.Variant;

/**
 * Takes a student's drafts and submissions. Each is one transaction under the student's lock, in which the dates, the
 * attempts and the variant are read afresh, so racing requests take turns.
 */
public final class Submissions {
    /** The parts that now have a draft, and whether saving changed any. */
    public record Saved(Set<String> parts, boolean changed) {}

    private final Database database;
    private final Variants variants;
    private final Assignments assignments;
    private final Timetables timetables;
    private final Scores scores;
    private final Marks marks;
    private final Drafts drafts;

    public Submissions(Database database, Variants variants) {
        this.database = database;
        this.variants = variants;
        this.assignments = new Assignments(database);
        this.timetables = new Timetables(database);
        this.scores = new Scores(database);
        this.marks = new Marks(database);
        this.drafts = new Drafts(database);
    }

    /**
     * Grades the new answers. It returns once they, their marks and the student's score are on disk.
     *
     * @param form reads the answers, given the student's variant
     */
    public Receipt submit(StudentItemId studentItemId, Function<Variant, AnswerForm> form, Instant arrival) {
        var grading = new Grading();
        return grading.around(() -> database.write(handle -> {
            scores.lock(studentItemId.courseId(), studentItemId.studentId());
            Graded graded = database.compute(() -> {
                WorkState state = admit(studentItemId, arrival);
                return Graded.of(handle, state, state.take(form), false, grading::marks);
            });
            return store(handle, graded, arrival);
        }));
    }

    public Receipt submit(StudentItem studentItem, AnswerForm entry, Instant arrival) {
        return submit(studentItem.studentItemId(), variant -> entry, arrival);
    }

    public Saved saveDraft(StudentItem studentItem, AnswerForm entry, Instant arrival) {
        return saveDraft(studentItem.studentItemId(), variant -> entry, arrival);
    }

    public Saved saveDraft(StudentItemId studentItemId, Function<Variant, AnswerForm> form, Instant arrival) {
        return database.write(handle -> {
            scores.lock(studentItemId.courseId(), studentItemId.studentId());
            WorkState state = admit(studentItemId, arrival);
            AnswerForm entry = state.take(form);
            Map<String, String> fresh = entry.newTo(state.history());
            fresh.keySet().removeIf(part -> !state.hasAttemptLeft(part));
            Sitting sitting = state.window().sitting();
            if (sitting != null && sitting.collected()) {
                // It arrived in time, and was overtaken by the collection.
                handle.execute(
                        "UPDATE sitting SET collected = FALSE WHERE assignment_id = ? AND student_id = ?",
                        sitting.assignmentId(),
                        sitting.studentId());
            }
            return new Saved(
                    fresh.keySet(),
                    drafts.replace(entry.variantId(), entry.answers().keySet(), fresh, arrival));
        });
    }

    /** Submits the drafts at a place as of the time that they were last saved. The caller holds the lock. */
    void handIn(StudentItem studentItem, Window window) {
        variants.current(studentItem).ifPresent(stored -> {
            List<Drafts.Draft> left = drafts.of(stored.id());
            left.stream()
                    .map(Drafts.Draft::savedAt)
                    .max(Comparator.naturalOrder())
                    .ifPresent(savedAt -> {
                        History history = marks.history(stored.id());
                        var entry = new AnswerForm(stored.id(), history.lastSubmission(), Drafts.byPart(left));
                        var state = new WorkState(studentItem, window, stored, variants.load(stored), history);
                        database.update(handle -> store(
                                handle,
                                database.compute(() -> Graded.of(
                                        handle, state, entry, true, (now, fresh) -> Grading.atOnce(now, fresh, true))),
                                savedAt));
                    });
        });
    }

    private WorkState admit(StudentItemId studentItemId, Instant arrival) {
        Assignment assignment = assignments.get(studentItemId.courseId(), studentItemId.assignmentId());
        var studentItem = new StudentItem(
                assignment,
                assignment.item(studentItemId.itemId()).orElseThrow(NotFound::new),
                studentItemId.studentId(),
                studentItemId.practice());
        Window window = studentItem.visibleWindow(timetables, arrival);
        if (!studentItem.practice() && !window.phase(arrival).acceptsWork()) {
            throw new Refusal("This assignment is closed, so these answers were not taken.");
        }
        StoredVariant stored = variants.current(studentItem).orElseThrow(NotFound::new);
        return new WorkState(studentItem, window, stored, variants.load(stored), marks.history(stored.id()));
    }

    private Receipt store(Handle handle, Graded graded, Instant at) {
        if (graded.receipt().repeated()) {
            return graded.receipt();
        }
        long variantId = graded.state().stored().id();
        if (!graded.marks().isEmpty()) {
            long id = handle.createUpdate(
                            "INSERT INTO submission (variant_id, token, received_at, automatic) VALUES (?, ?, ?, ?)")
                    .bind(0, variantId)
                    .bind(1, graded.token())
                    .bind(2, at)
                    .bind(3, graded.automatic())
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            List<Answer> answers = graded.answers(id, at);
            insert(handle, answers, at);
            score(handle, graded.state(), answers);
        }
        drafts.replace(variantId, graded.entry().answers().keySet(), graded.unreadable(), at);
        return graded.receipt();
    }

    private static void insert(Handle handle, List<Answer> answers, Instant at) {
        PreparedBatch batch = handle.prepareBatch(
                "INSERT INTO answer (submission_id, part_id, typed, counted, options) VALUES (?, ?, ?, ?, ?)");
        for (Answer answer : answers) {
            batch.bind(0, answer.submissionId())
                    .bind(1, answer.partId())
                    .bind(2, answer.typed())
                    .bind(3, answer.counted())
                    .bind(4, answer.options())
                    .add();
        }
        batch.execute();
        Marks.insert(handle, answers, at);
    }

    private void score(Handle handle, WorkState state, List<Answer> answers) {
        LoadedVariant loaded = state.loaded();
        StudentItem studentItem = state.studentItem();
        if (loaded.revision().id() != state.stored().revisionId()) {
            handle.execute(
                    "UPDATE variant SET revision_id = ? WHERE id = ?",
                    loaded.revision().id(),
                    state.stored().id());
        }
        if (!studentItem.practice()) {
            var history = new History(Stream.concat(state.history().answers().stream(), answers.stream())
                    .toList());
            var rule = new ScoringRule(
                    state.window().policy(), state.window().schedule().due());
            scores.keep(
                    studentItem.assignment(),
                    studentItem.item(),
                    studentItem.studentId(),
                    history.tally(rule, studentItem.item(), loaded.variant().problem()));
        }
    }
}
