package plim.course.work;

import plim.course.assignments.Assignment;
import plim.course.assignments.Item;

/** One student at one item, for a grade or for practice. */
public record Place(Assignment assignment, Item item, long studentId, boolean practice) {
    public static Place graded(Assignment assignment, Item item, long studentId) {
        return new Place(assignment, item, studentId, false);
    }
}
