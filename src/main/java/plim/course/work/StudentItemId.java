package plim.course.work;

/** The ids of a {@link StudentItem}, as a request names them. Nothing says yet that they exist or belong together. */
public record StudentItemId(long courseId, long assignmentId, long itemId, long studentId, boolean practice) {}
