package plim.course.outbox;

import org.jspecify.annotations.Nullable;

/**
 * Something that another system should hear of.
 *
 * @param topic decides who receives it
 * @param subject what it is about; a newer message replaces a waiting one with the same topic and subject
 * @param courseId null if it belongs to no course
 * @param body whatever else its receiver needs
 */
public record OutboxMessage(
        String topic, String subject, @Nullable Long courseId, String body) {
    /** A student's score changed. The receiver reads the score at delivery, so an older one never follows a newer. */
    public static final String SCORE = "score";
    /** An assignment's title, dates, rules, points or extensions changed, or it was deleted. The subject is its id. */
    public static final String ASSIGNMENT = "assignment";

    /** The subject is the key of the gradebook's column and the student's id: "a7/31", or "c2/31" for a typed column. */
    public static OutboxMessage ofScore(long courseId, boolean typed, long columnId, long studentId) {
        return new OutboxMessage(SCORE, (typed ? "c" : "a") + columnId + "/" + studentId, courseId, "");
    }

    public static OutboxMessage ofAssignment(long courseId, long assignmentId) {
        return new OutboxMessage(ASSIGNMENT, Long.toString(assignmentId), courseId, "");
    }
}
