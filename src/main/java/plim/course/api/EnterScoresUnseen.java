package plim.course.api;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.gradebook.EnterScores;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Gradebooks;
import plim.course.gradebook.TypedColumns;
import plim.course.gradebook.TypedScore;
import plim.course.scores.Adjustment;

/**
 * Scores from a script. No page has shown it the class and the old scores, so an unknown student is refused, and it must
 * agree to each score that goes down and to each excuse that ends or replaces a score.
 */
public record EnterScoresUnseen(EnterScores entry) implements Change {
    @Override
    public String apply(ChangeContext context) {
        List<Enrolment> students = new Gradebooks(context.database()).students(context.courseId());
        Set<Long> strangers = new TreeSet<>(entry.byStudent().keySet());
        students.forEach(student -> strangers.remove(student.person().id()));
        if (!strangers.isEmpty()) {
            throw new Refusal("No current student of this course has these ids: " + strangers + ".");
        }
        var columns = new TypedColumns(context.database());
        GradeColumn column = columns.get(context.courseId(), entry.columnId());
        Map<Long, Adjustment> before = columns.entries(column, null);
        entry.byStudent().forEach((student, now) -> {
            Adjustment was = before.get(student);
            if (was != null && mayLose(was, now)) {
                context.lose(
                        student,
                        column.title(),
                        "The score goes from " + TypedScore.inWords(was) + " to " + TypedScore.inWords(now) + ".");
            }
        });
        return entry.apply(context);
    }

    @Override
    public String reason() {
        return entry.why().isBlank() ? "Entered by a script." : entry.why();
    }

    private static boolean mayLose(Adjustment was, Adjustment now) {
        BigFraction from = was.points();
        BigFraction to = now.points();
        return (from == null || to == null) ? !was.equals(now) : to.compareTo(from) < 0;
    }
}
