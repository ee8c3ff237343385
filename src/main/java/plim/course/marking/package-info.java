/**
 * Marks by staff. {@link plim.course.marking.MarkingQueue} lists what waits. A {@link plim.course.marking.Judgement} is
 * ticks on the lines of a {@link plim.course.marking.Rubric} and an adjustment, and {@link plim.course.marking.MarkAnswer}
 * stores it. {@link plim.course.marking.ClassAnswers} reads a whole class's answers for regrades and statistics.
 */
package plim.course.marking;
