package plim.course.marking;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Handle;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignments;
import plim.course.store.Database;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.course.work.LoadedVariant;
import plim.course.work.Marks;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.problem.part.Question;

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
