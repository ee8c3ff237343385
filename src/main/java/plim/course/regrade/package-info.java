/**
 * Grading stored answers again under a corrected problem. {@link plim.course.regrade.Regrades} runs a dry run and
 * applies it; {@link plim.course.regrade.RegradedVariant} says what becomes of one student's marks.
 */
package plim.course.regrade;
