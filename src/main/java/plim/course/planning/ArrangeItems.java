package plim.course.planning;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Gives items new positions and points. An item that {@code byItem} leaves out keeps its own. */
public record ArrangeItems(long assignmentId, Map<Long, Placement> byItem) implements Change {
    /** The position counts from 1. */
    public record Placement(int position, BigFraction points) {}

    @Override
    public String apply(ChangeContext context) {

        Assignment assignment = context.assignment(assignmentId);
        // An item given another's position goes before it when moving up, and after it when moving down.
        List<Item> items = assignment.items().stream()
                .sorted(Comparator.comparingInt((Item item) -> placement(item).position())
                        .thenComparingInt(item -> -item.number()))
                .map(item -> new Item(item.id(), item.number(), placement(item).points(), item.problemIds()))
                .toList();
        if (!items.equals(assignment.items())) {
            context.overwrite("assignment " + assignmentId + " items", "the order or the points of these problems");
            new Assignments(context.database()).arrange(items);
        }
        return "The order and the points are saved.";
    }

    @Override
    public String reason() {
        return "The points of a problem changed.";
    }

    private Placement placement(Item item) {
        return byItem.getOrDefault(item.id(), new Placement(item.number(), item.points()));
    }
}
