/**
 * The code of a worked solution, in R, Python and Stata. Start at {@link plim.problem.code.SolutionCode}. {@link
 * plim.problem.code.LoadLines} writes the line that reads a data file in each program.
 */
package plim.problem.code;
