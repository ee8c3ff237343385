package plim.course.gradebook;

import java.util.Objects;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.outbox.Outbox;
import plim.course.outbox.OutboxMessage;

/** Sets a typed column's title, full points and category, and whether students see it. */
public record ConfigureColumn(GradeColumn column, TypedColumns.Settings settings) implements Change {

    @Override
    public String apply(ChangeContext context) {

        var columns = new TypedColumns(context.database());
        GradeColumn was = columns.get(context.courseId(), column.id());
        columns.checkCategory(context.courseId(), settings);
        context.overwrite("column " + was.id() + " settings", "the settings of “" + was.title() + "”");
        if (!Objects.equals(was.categoryId(), settings.categoryId())) {
            context.overwrite(ReplaceScheme.SUBJECT, "the grading scheme");
        }
        TotalWatch.around(
                context,
                handle -> handle.createUpdate("""
        UPDATE typed_column SET title = :title, points = :points, category_id = :categoryId,
                                released = :released WHERE id = :id""")
                        .bind("id", was.id())
                        .bindMethods(settings)
                        .execute());
        if (was.released() != settings.released() || !was.points().equals(settings.points())) {
            var outbox = new Outbox(context.database());
            columns.entries(was, null)
                    .keySet()
                    .forEach(student -> outbox.put(OutboxMessage.ofScore(context.courseId(), true, was.id(), student)));
        }
        return "The settings are saved.";
    }

    @Override
    public String reason() {
        return "The settings of “" + column.title() + "” changed.";
    }
}
