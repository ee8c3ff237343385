package plim.course.assignments;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A place in an assignment. With several problems it is a pool: each student draws one that they
 * do not already have elsewhere in the assignment.
 *
 * @param number its position, from 1
 * @param points shared among the problem's parts in proportion to their own points
 */
public record Item(long id, int number, BigFraction points, List<Long> problemIds) {
    public Item {
        problemIds = List.copyOf(problemIds);
    }

    public boolean isPool() {
        return problemIds.size() > 1;
    }
}
