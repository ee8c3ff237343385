package plim.course.lti;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Schedule;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.TypedColumns;
import plim.course.store.Database;

/**
 * An assignment or a typed column, as a platform is told of it.
 *
 * @param key as in the gradebook and the outbox
 * @param resourceId how plim knows its line item, in a copy of the platform's course too
 */
public record LmsColumn(
        String key,
        String resourceId,
        String title,
        BigFraction points,
        @Nullable Schedule schedule) {
    static LmsColumn of(Assignment assignment) {
        return new LmsColumn(
                GradeColumn.keyOf(assignment),
                assignment.folder(),
                assignment.title(),
                assignment.points(),
                assignment.schedule());
    }

    static List<LmsColumn> allOf(Database database, long courseId) {
        return Stream.concat(
                        new Assignments(database).of(courseId).stream().map(LmsColumn::of),
                        new TypedColumns(database)
                                .of(courseId).stream()
                                        .map(column -> new LmsColumn(
                                                column.key(),
                                                "typed/" + column.id(),
                                                column.title(),
                                                column.points(),
                                                null)))
                .toList();
    }

    static Optional<LmsColumn> find(Database database, long courseId, String key) {
        return allOf(database, courseId).stream()
                .filter(column -> column.key().equals(key))
                .findFirst();
    }

    /** Platforms take no line item that is out of zero. */
    public boolean hasPoints() {
        return points.doubleValue() > 0;
    }

    /** The fields of its line item. The close is left out: a platform would lock out extensions and the solutions. */
    ObjectNode describe() {
        ObjectNode item = LtiJson.object()
                .put("label", title)
                .put("scoreMaximum", points.doubleValue())
                .put("resourceId", resourceId);
        if (schedule != null) {
            item.put("startDateTime", time(schedule.opens())).put("endDateTime", time(schedule.due()));
        }
        return item;
    }

    static String time(Instant instant) {
        return instant.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
