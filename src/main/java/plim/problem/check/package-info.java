/**
 * Tests a problem on many variants. Start at {@link plim.problem.check.ProblemCheck}: a {@code Trial} examines one
 * variant, and a {@code Survey} gathers the trials into a {@code Report}.
 */
package plim.problem.check;
