package plim.course.gradebook;

import java.util.Map;
import java.util.TreeMap;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.scores.Adjustment;

/** Deletes a typed column. The log keeps what its scores were. */
public record DeleteColumn(long columnId) implements Change {

    @Override
    public String apply(ChangeContext context) {

        var columns = new TypedColumns(context.database());
        GradeColumn column = columns.get(context.courseId(), columnId);
        Map<Long, Adjustment> entries = new TreeMap<>(columns.entries(column, null));
        context.warn("This deletes “" + column.title() + "” with the scores of " + entries.size()
                + (entries.size() == 1 ? " student" : " students") + ". The log keeps what they were.");
        entries.forEach((student, entry) -> {
            context.lose(student, column.title(), "The entry “" + TypedScore.inWords(entry) + "” is deleted.");
            EnterScores.write(context, column, student, entry, Adjustment.NONE);
        });
        context.database().update(handle -> handle.execute("DELETE FROM typed_column WHERE id = ?", columnId));
        return "The column is deleted.";
    }

    @Override
    public String reason() {
        return "The column was deleted.";
    }
}
