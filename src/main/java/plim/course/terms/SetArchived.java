package plim.course.terms;

import java.util.List;
import java.util.stream.Collectors;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Archives a course, or brings it back. Nothing is deleted either way. */
public record SetArchived(boolean archived) implements Change {
    @Override
    public String apply(ChangeContext context) {
        if (archived && !context.course().archived()) {
            reportUnfinished(context);
        }
        context.database()
                .update(handle ->
                        handle.execute("UPDATE course SET archived = ? WHERE id = ?", archived, context.courseId()));
        return archived ? "The course is archived." : "The course is back in use.";
    }

    @Override
    public String reason() {
        return archived ? "The course was archived." : "The course came back into use.";
    }

    @Override
    public boolean appliesToArchived() {
        return true;
    }

    private static void reportUnfinished(ChangeContext context) {
        List<Timetable> unfinished = new Timetables(context.database())
                .ofCourse(context.courseId(), null).stream()
                        .filter(timetable -> timetable
                                .lastClose()
                                .filter(context.at()::isBefore)
                                .isPresent())
                        .toList();
        if (!unfinished.isEmpty()) {
            context.warn("Students can no longer submit to these assignments, which have not closed: "
                    + unfinished.stream()
                            .map(timetable -> timetable.assignment().title())
                            .collect(Collectors.joining("; "))
                    + ".");
        }
        unfinished.forEach(timetable -> context.reportShutOut(timetable.assignment()));
    }
}
