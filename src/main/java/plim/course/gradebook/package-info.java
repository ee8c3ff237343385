/**
 * From scores to course grades. {@link plim.course.gradebook.Gradebooks} reads a {@link
 * plim.course.gradebook.Gradebook}, and {@link plim.course.gradebook.Total} is the rule that adds a line of it up.
 */
package plim.course.gradebook;
