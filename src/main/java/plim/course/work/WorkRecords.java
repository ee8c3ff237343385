package plim.course.work;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import plim.course.NotFound;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetables;
import plim.course.scores.Scores;
import plim.course.scores.ScoringRule;
import plim.course.store.Database;
import plim.problem.part.Mark;

/** Reads the state of a student's work on a problem, and adds graded submissions to it. */
final class WorkRecords {
    /**
     * A submission with its marks, not yet stored.
     *
     * @param automatic whether it is a draft, handed in at the end of an exam
     * @param marks of the answers to store, in the order of the parts
     */
    record Graded(
            String token, Instant receivedAt, boolean automatic, Map<String, String> typed, Map<String, Mark> marks) {}

    private final Database database;
    private final Variants variants;
    private final Assignments assignments;
    private final Timetables timetables;
    private final Scores scores;
    private final Marks marks;

    WorkRecords(Database database, Variants variants) {
        this.database = database;
        this.variants = variants;
        this.assignments = new Assignments(database);
        this.timetables = new Timetables(database);
        this.scores = new Scores(database);
        this.marks = new Marks(database);
    }

    /** A problem that the student may not see at that instant, or has not opened, is {@link NotFound}. */
    WorkState read(StudentItemId id, Instant at) {
        Assignment assignment = assignments.get(id.courseId(), id.assignmentId());
        var studentItem = new StudentItem(
                assignment, assignment.item(id.itemId()).orElseThrow(NotFound::new), id.studentId(), id.practice());
        TimeWindow window = studentItem.visibleWindow(timetables, at);
        return read(studentItem, window, variants.current(studentItem).orElseThrow(NotFound::new));
    }

    WorkState read(StudentItem studentItem, TimeWindow window, StoredVariant stored) {
        return new WorkState(studentItem, window, stored, variants.load(stored), marks.history(stored.id()));
    }

    /** Whether the variant is still the student's, and has had no submission since. It is one query. */
    boolean isCurrent(Handle handle, WorkState state) {
        return handle.select("""
                SELECT 1 FROM variant v WHERE v.id = ? AND v.retired_at IS NULL
                AND NOT EXISTS (SELECT 1 FROM submission s WHERE s.variant_id = v.id AND s.id > ?)""", state.stored().id(), state.history().lastSubmission())
                .mapTo(int.class)
                .findOne()
                .isPresent();
    }

    /** The parts that the submission with this token answered. Empty if there is none. */
    List<String> partsSubmitted(WorkState state, String token) {
        return database.read(handle -> handle.select("""
                SELECT a.part_id FROM submission s JOIN answer a ON a.submission_id = s.id
                WHERE s.variant_id = ? AND s.token = ?""", state.stored().id(), token)
                .map((row, context) -> row.getString(1))
                .list());
    }

    /** Stores submissions, their marks and the new score. The state must have been read under the student's lock. */
    void add(Handle handle, WorkState state, List<Graded> submissions) {
        List<Answer> answers = new ArrayList<>(state.history().answers());
        submissions.stream()
                .filter(graded -> !graded.marks().isEmpty())
                .forEach(graded -> answers.addAll(insert(handle, state, graded)));
        if (answers.size() > state.history().answers().size()) {
            score(handle, state, new History(answers));
        }
    }

    private static List<Answer> insert(Handle handle, WorkState state, Graded graded) {
        long id = handle.createUpdate(
                        "INSERT INTO submission (variant_id, token, received_at, automatic) VALUES (?, ?, ?, ?)")
                .bind(0, state.stored().id())
                .bind(1, graded.token())
                .bind(2, graded.receivedAt())
                .bind(3, graded.automatic())
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
        List<Answer> answers = new ArrayList<>();
        graded.marks()
                .forEach((part, mark) -> answers.add(new Answer(
                        id,
                        graded.receivedAt(),
                        graded.automatic(),
                        part,
                        Objects.requireNonNull(graded.typed().get(part)),
                        mark.status().isAttempt(),
                        state.loaded().variant().question(part).orElseThrow().options(),
                        mark,
                        state.loaded().revision().id(),
                        null,
                        Answer.Review.NONE)));
        PreparedBatch batch = handle.prepareBatch(
                "INSERT INTO answer (submission_id, part_id, typed, counted, options) VALUES (?, ?, ?, ?, ?)");
        answers.forEach(answer -> batch.add(id, answer.partId(), answer.typed(), answer.counted(), answer.options()));
        batch.execute();
        Marks.insert(handle, answers, graded.receivedAt());
        return answers;
    }

    private void score(Handle handle, WorkState state, History history) {
        LoadedVariant loaded = state.loaded();
        StudentItem studentItem = state.studentItem();
        if (loaded.revision().id() != state.stored().revisionId()) {
            handle.execute(
                    "UPDATE variant SET revision_id = ? WHERE id = ?",
                    loaded.revision().id(),
                    state.stored().id());
        }
        if (!studentItem.practice()) {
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
