package plim.course.work;

/** The ids of a {@link StudentItem}, as a request names them. They have not been checked against the database. */
public record StudentItemId(long courseId, long assignmentId, long itemId, long studentId, boolean practice) {}
