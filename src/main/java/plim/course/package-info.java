/**
 * The rules of a course and their SQL, in a subpackage for each feature. This package holds the words that they all
 * share. Start at {@link plim.course.Enrolment}, then {@link plim.course.store.Database}.
 */
package plim.course;
