/**
 * The instructor's changes to assignments, with what they do to scores. Start with {@link
 * plim.course.planning.Planner}.
 */
package plim.course.planning;
