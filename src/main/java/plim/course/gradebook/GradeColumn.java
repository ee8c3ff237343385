package plim.course.gradebook;

import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Assignment;

/**
 * A column of the gradebook.
 *
 * @param id of the assignment, or of the typed column
 * @param typed whether staff type or import its scores
 * @param released whether every student may see their score by now
 */
public record GradeColumn(
        long id,
        boolean typed,
        String title,
        BigFraction points,
        @Nullable Long categoryId,
        boolean released) {

    /** Names it in forms and addresses. */
    public String key() {
        return key(typed, id);
    }

    public static String keyOf(Assignment assignment) {
        return key(false, assignment.id());
    }

    private static String key(boolean typed, long id) {
        return (typed ? "c" : "a") + id;
    }
}
