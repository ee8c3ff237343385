package plim.course.planning;

import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Item;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Takes an item that has no submissions out of its assignment. */
public record RemoveItem(long assignmentId, long itemId) implements Change {

    @Override
    public String apply(ChangeContext context) {

        Item item = context.assignment(assignmentId).item(itemId).orElseThrow(NotFound::new);
        detach(context, item);
        context.warn("This takes problem " + item.number()
                + " out of the assignment, with any drafts that students have typed for it.");
        return "Removed.";
    }

    @Override
    public String reason() {
        return "A problem was removed.";
    }

    /** The same as a step of a larger change, which asks only if a student loses by it. */
    public static void detach(ChangeContext context, Item item) {
        if (new SubmittedWork(context.database()).existsFor(item)) {
            throw new Refusal("Students have submitted answers to problem " + item.number()
                    + ", so it stays. To stop it from counting, give it 0 points.");
        }
        context.database()
                .update(handle -> handle.execute("UPDATE item SET assignment_id = NULL WHERE id = ?", item.id()));
    }
}
