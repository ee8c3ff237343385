package plim.course.assignments;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An assignment with its extensions. Where several cover a student, the most generous counts. */
public record Timetable(Assignment assignment, List<Extension> extensions) {
    public Timetable {
        extensions = List.copyOf(extensions);
    }

    /** The student's own times. Empty while the assignment has no dates. */
    public Optional<Window> window(long studentId, @Nullable String section, @Nullable Sitting sitting) {
        Schedule base = assignment.schedule();
        if (base == null) {
            return Optional.empty();
        }
        List<Extension> own = extensions.stream()
                .filter(each -> each.covers(studentId, section))
                .toList();
        Instant due = latest(base.due(), own.stream().map(each -> each.due(base)));
        var schedule = new Schedule(base.opens(), due, closes(base, own));
        Integer minutes = assignment.policy().minutes();
        long extra = own.stream().mapToInt(Extension::extraMinutes).max().orElse(0);
        Duration allowed = minutes == null ? null : Duration.ofMinutes(minutes + extra);
        return Optional.of(new Window(assignment.policy(), schedule, closes(base, extensions), allowed, sitting));
    }

    /** When the last student can no longer submit. Empty while the assignment has no dates. */
    public Optional<Instant> lastClose() {
        return Optional.ofNullable(assignment.schedule()).map(base -> closes(base, extensions));
    }

    private static Instant closes(Schedule base, List<Extension> extensions) {
        return latest(base.closes(), extensions.stream().map(each -> each.closes(base)));
    }

    private static Instant latest(Instant first, Stream<Instant> others) {
        return others.reduce(first, (one, other) -> one.isAfter(other) ? one : other);
    }
}
