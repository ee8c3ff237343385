/** A course's problems and their published revisions. Start with {@link plim.course.problems.ProblemBank}. */
package plim.course.problems;
