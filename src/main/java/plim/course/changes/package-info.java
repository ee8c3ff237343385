/**
 * The one way for staff to change what grades depend on. Write a {@link plim.course.changes.Change}, and give it to
 * {@link plim.course.changes.Changes}.
 */
package plim.course.changes;
