/**
 * Grades for staff and for students. Start with {@link plim.web.gradebook.GradebookPages}; {@link
 * plim.web.gradebook.WorkPages} opens a cell down to its submissions.
 */
package plim.web.gradebook;
