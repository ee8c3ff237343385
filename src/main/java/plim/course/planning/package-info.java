/**
 * The instructor's changes to assignments and extensions, each a {@link plim.course.changes.Change}. Start with {@link
 * plim.course.planning.ConfigureAssignment}.
 */
package plim.course.planning;
