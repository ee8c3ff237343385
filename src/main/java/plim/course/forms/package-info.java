/**
 * What makes a form safe to send stale ({@link plim.course.forms.CourseEdits}) and safe to send twice ({@link
 * plim.course.forms.SentForms}). Both live in the database, so they hold across servers and restarts.
 */
package plim.course.forms;
