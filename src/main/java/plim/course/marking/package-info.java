/**
 * Marks by staff. {@link plim.course.marking.MarkingQueue} lists what waits, and {@link plim.course.marking.Marking}
 * marks it. {@link plim.course.marking.ClassAnswers} reads a whole class's answers for regrades and statistics.
 */
package plim.course.marking;
