package plim.course.planning;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import plim.course.assignments.Assignment;
import plim.course.assignments.Schedule;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Gives several assignments new dates at once. An empty schedule takes an assignment's dates away. */
public record SetDates(Map<Long, Optional<Schedule>> byAssignment) implements Change {
    @Override
    public String apply(ChangeContext context) {
        new TreeMap<>(byAssignment).forEach((id, schedule) -> {
            Assignment was = context.assignment(id);
            new ConfigureAssignment(id, was.title(), was.notes(), schedule.orElse(null), was.policy()).apply(context);
        });
        return switch (byAssignment.size()) {
            case 0 -> "No date was changed.";
            case 1 -> "The dates of 1 assignment are saved.";
            default -> "The dates of " + byAssignment.size() + " assignments are saved.";
        };
    }

    @Override
    public String reason() {
        return "The dates of the assignment changed.";
    }
}
