/**
 * How staff write and change problems. Start at {@link plim.course.studio.ProblemDrafts}, then {@link
 * plim.course.studio.Publishing}. Their scripts run in the {@link plim.course.studio.Workshop}.
 */
package plim.course.studio;
