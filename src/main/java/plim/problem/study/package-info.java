/**
 * The class as a Monte Carlo study. {@link plim.problem.study.StudyLine} reads an author's line, a {@link
 * plim.problem.study.StudySample} is what it gives on one variant, and {@link plim.problem.study.EstimatorSummary} sums up many.
 */
package plim.problem.study;
