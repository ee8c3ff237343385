/**
 * Problems as they leave plim, on paper or for an LMS. An {@link plim.problem.paper.ExamPlan} says which problems there
 * are, and gives an {@link plim.problem.paper.ExamPaper} for each seed.
 */
package plim.problem.paper;
