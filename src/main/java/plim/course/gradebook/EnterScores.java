package plim.course.gradebook;

import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.outbox.Outbox;
import plim.course.outbox.OutboxMessage;
import plim.course.scores.Adjustment;

/**
 * Puts typed or imported scores in a column. Both pages show each student's old score by name, and a score that has
 * changed since makes the form stale, so a lower score needs no further consent.
 *
 * @param why may be empty if no entry replaces an earlier one
 */
public record EnterScores(long columnId, Map<Long, Adjustment> byStudent, String why) implements Change {

    @Override
    public String apply(ChangeContext context) {

        var columns = new TypedColumns(context.database());
        GradeColumn column = columns.get(context.courseId(), columnId);
        Map<Long, Adjustment> before = columns.entries(column, null);
        int changed = 0;
        for (Enrolment student : new Gradebooks(context.database()).students(context.courseId())) {
            long id = student.person().id();
            Adjustment was = before.getOrDefault(id, Adjustment.NONE);
            Adjustment entry = byStudent.getOrDefault(id, was);
            if (!entry.equals(was)) {
                if (why.isBlank() && before.containsKey(id)) {
                    throw new Refusal("This replaces a score that was entered before, so give a reason for the log. "
                            + student.person().name() + " has " + TypedScore.inWords(was) + ".");
                }
                context.overwrite(
                        "column " + columnId + " score " + id,
                        "the score of " + student.person().name() + " to " + TypedScore.inWords(was));
                write(context, column, id, was, entry);
                changed++;
            }
        }
        return changed == 1 ? "1 score is saved." : changed + " scores are saved.";
    }

    @Override
    public String reason() {
        return why.isBlank() ? "Entered." : why;
    }

    static void write(ChangeContext context, GradeColumn column, long student, Adjustment was, Adjustment entry) {
        context.database().update(handle -> {
            handle.execute("DELETE FROM typed_score WHERE column_id = ? AND student_id = ?", column.id(), student);
            if (!entry.equals(Adjustment.NONE)) {
                handle.createUpdate("INSERT INTO typed_score VALUES (?, ?, ?)")
                        .bind(0, column.id())
                        .bind(1, student)
                        .bindByType(2, entry.points(), BigFraction.class)
                        .execute();
            }
        });
        context.log(student, null, column.title(), TypedScore.inWords(was), TypedScore.inWords(entry));
        new Outbox(context.database()).put(OutboxMessage.ofScore(context.courseId(), true, column.id(), student));
    }
}
