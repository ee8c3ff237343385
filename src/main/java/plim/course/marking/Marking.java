package plim.course.marking;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Handle;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignments;
import plim.course.assignments.Timetables;
import plim.course.scores.Cause;
import plim.course.scores.Scores;
import plim.course.store.Database;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.course.work.LoadedVariant;
import plim.course.work.Marks;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.problem.markup.RichText;
import plim.problem.part.Mark;
import plim.problem.part.Part;
import plim.problem.part.Question;
import plim.problem.part.Status;

/** Marks answers by hand. A mark is a credit like the grader's, so penalties for lateness and attempts apply to it. */
public final class Marking {
    private final Coursework work;
    private final Database database;
    private final Marks marks;
    private final Scores scores;

    public Marking(Coursework work) {
        this.work = work;
        this.database = work.database();
        this.marks = new Marks(database);
        this.scores = new Scores(database);
    }

    /** Any counted answer to a current, graded variant of the course. Anything else is {@link NotFound}. */
    public AnswerToMark open(long courseId, long submissionId, String partId) {
        return database.read(handle -> {
            StudentAnswers studentAnswers = studentAnswers(handle, courseId, submissionId);
            Answer answer = studentAnswers.history().counted(partId).stream()
                    .filter(each -> each.submissionId() == submissionId)
                    .findFirst()
                    .orElseThrow(NotFound::new);
            LoadedVariant loaded = load(studentAnswers.stored(), answer);
            Question question = loaded.variant().question(partId).orElseThrow(NotFound::new);
            Person student = new Courses(database)
                    .enrolment(courseId, studentAnswers.studentItem().studentId())
                    .orElseThrow(NotFound::new)
                    .person();
            BigFraction points = answer.mark().credit().multiply(question.part().points());
            return handle.select("""
                            SELECT m.id, COALESCE(r.message, '') AS message, h.criteria, h.remark
                            FROM mark m
                            LEFT JOIN review_request r ON r.submission_id = m.submission_id AND r.part_id = m.part_id
                            LEFT JOIN staff_mark h ON h.mark_id = m.id
                            WHERE m.submission_id = ? AND m.part_id = ? AND NOT m.superseded""", submissionId, partId)
                    .map((row, context) -> new AnswerToMark(
                            studentAnswers,
                            student,
                            loaded,
                            question,
                            answer,
                            row.getLong("id"),
                            row.getString("message"),
                            earlier(row, points)))
                    .one();
        });
    }

    /**
     * Stores the mark, resolves any request for review, and scores the student's work again.
     *
     * @param version {@link AnswerToMark#version} as the marker saw it
     */
    public void mark(long courseId, AnswerToMark seen, String version, Judgement judgement, long markerId, Instant at) {
        database.update(handle -> {
            scores.lock(courseId, seen.student().id());
            AnswerToMark script =
                    open(courseId, seen.answer().submissionId(), seen.answer().partId());
            if (!script.version().equals(version)) {
                throw new Refusal("This answer was marked, or its problem corrected, while you looked at it."
                        + " Check the mark that stands, and save again to replace it.");
            }
            Answer answer = script.answer();
            StudentItem studentItem = script.studentAnswers().studentItem();
            marks.supersede(
                    answer,
                    mark(script, judgement, at),
                    script.loaded().revision().id(),
                    markerId,
                    at);
            handle.execute(
                    """
                    INSERT INTO staff_mark SELECT id, ?, ? FROM mark WHERE submission_id = ? AND part_id = ? AND NOT superseded""",
                    judgement.criteria().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                    judgement.remark(),
                    answer.submissionId(),
                    answer.partId());
            String what = answer.review() == Answer.Review.REQUESTED ? "Reviewed" : "Marked";
            String why = what + " part " + script.number()
                    + (judgement.remark().isBlank() ? "." : ": " + judgement.remark());
            scores.rescore(studentItem.assignment(), studentItem.studentId(), new Cause(markerId, at, why));
        });
    }

    /** A mark that staff confirm stays counted as the known mistake that it was. */
    private Mark mark(AnswerToMark script, Judgement judgement, Instant at) {
        Part part = script.question().part();
        Mark old = script.answer().mark();
        boolean closed = new Timetables(database)
                .of(script.studentAnswers().studentItem().assignment())
                .lastClose()
                .filter(at::isAfter)
                .isPresent();
        BigFraction credit = judgement.credit(part);
        boolean confirmed = credit.equals(old.credit()) && old.status() != Status.PENDING;
        RichText graders = confirmed && script.answer().markerId() == null ? old.feedback() : RichText.EMPTY;
        return Mark.earning(credit, graders.then(judgement.feedback(part, closed)))
                .forMistake(confirmed ? old.mistake() : "");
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

    private static Optional<Judgement> earlier(ResultSet row, BigFraction points) throws SQLException {
        String criteria = row.getString("criteria");
        if (criteria == null) {
            return Optional.empty();
        }
        Set<Integer> lines = Pattern.compile("\\d+")
                .matcher(criteria)
                .results()
                .map(line -> Integer.valueOf(line.group()))
                .collect(Collectors.toSet());
        return Optional.of(new Judgement(lines, points, row.getString("remark")));
    }
}
