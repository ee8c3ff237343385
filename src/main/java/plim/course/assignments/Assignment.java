package plim.course.assignments;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A problem set or an exam.
 *
 * @param folder its name in a course folder, unique in the course
 * @param notes Markdown with the results that the set needs
 * @param schedule null until the instructor sets dates; students see nothing of it till then
 */
public record Assignment(
        long id,
        long courseId,
        String folder,
        String title,
        String notes,
        @Nullable Schedule schedule,
        Policy policy,
        List<Item> items) {

    public Assignment {
        items = List.copyOf(items);
    }

    public BigFraction points() {
        return items.stream().map(Item::points).reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** A student sees it from their own opening time, once it has a problem. */
    public boolean isVisible(TimeWindow window, Instant at) {
        return !items.isEmpty() && window.phase(at) != TimeWindow.Phase.UPCOMING;
    }

    public Optional<Item> item(long itemId) {
        return items.stream().filter(item -> item.id() == itemId).findFirst();
    }
}
