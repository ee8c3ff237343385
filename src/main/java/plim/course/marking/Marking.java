package plim.course.marking;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import plim.course.NotFound;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignments;
import plim.course.store.Database;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.course.work.LoadedVariant;
import plim.course.work.Marks;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;

/** Reads an answer with all that a marker needs. {@link MarkAnswer} stores their mark. */
public final class Marking {
    private final Coursework work;
    private final Database database;
    private final Marks marks;

    public Marking(Coursework work) {
        this.work = work;
        this.database = work.database();
        this.marks = new Marks(database);
    }

    /** Any counted answer to a current, graded variant of the course. Anything else is {@link NotFound}. */
    public AnswerToMark open(long courseId, AnswerId id, Instant at) {
        // Read first: if the answer is marked in the meantime, the form is then taken for stale, and not for fresh.
        Map.Entry<Long, String> markAndMessage =
                database.read(handle -> handle.select("""
                SELECT m.id, COALESCE(r.message, '') FROM mark m
                LEFT JOIN review_request r ON r.submission_id = m.submission_id AND r.part_id = m.part_id
                WHERE m.submission_id = ? AND m.part_id = ? AND NOT m.superseded""", id.submissionId(), id.partId())
                        .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                        .findOne()
                        .orElseThrow(NotFound::new));
        StudentAnswers studentAnswers = database.read(handle -> studentAnswers(handle, courseId, id.submissionId()));
        Answer answer = studentAnswers.history().counted(id.partId()).stream()
                .filter(each -> each.submissionId() == id.submissionId())
                .findFirst()
                .orElseThrow(NotFound::new);
        LoadedVariant loaded = load(studentAnswers.stored(), answer);
        long problemId = studentAnswers.stored().problemId();
        return new AnswerToMark(
                studentAnswers,
                new Courses(database)
                        .enrolment(courseId, studentAnswers.studentItem().studentId())
                        .orElseThrow(NotFound::new)
                        .person(),
                loaded,
                loaded.variant().question(id.partId()).orElseThrow(NotFound::new),
                answer,
                markAndMessage.getKey(),
                markAndMessage.getValue(),
                new Rubrics(database, work.bank()).of(problemId, id.partId()),
                answer.markerId() == null ? Optional.empty() : staffMarks().latest(courseId, problemId, id, at));
    }

    public StaffMarks staffMarks() {
        return new StaffMarks(work);
    }

    private StudentAnswers studentAnswers(Handle handle, long courseId, long submissionId) {
        StoredVariant stored = handle.select("""
                        SELECT v.* FROM submission s JOIN variant v ON v.id = s.variant_id
                        WHERE s.id = ? AND NOT v.practice AND v.retired_at IS NULL""", submissionId)
                .mapTo(StoredVariant.class)
                .findOne()
                .orElseThrow(NotFound::new);
        StudentItem studentItem = new Assignments(database)
                .of(courseId).stream()
                        .flatMap(assignment -> assignment.item(stored.itemId()).stream()
                                .map(item -> StudentItem.graded(assignment, item, stored.studentId())))
                        .findFirst()
                        .orElseThrow(NotFound::new);
        return new StudentAnswers(
                studentItem, stored, marks.history(stored.id()), new ClassAnswers(database).rule(studentItem));
    }

    /** Under the current revision, unless that has lost the part. */
    private LoadedVariant load(StoredVariant stored, Answer answer) {
        LoadedVariant current = work.variants().load(stored);
        return current.variant().question(answer.partId()).isPresent()
                ? current
                : work.variants().load(stored, work.bank().revision(answer.revisionId()));
    }
}
