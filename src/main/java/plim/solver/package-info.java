/**
 * Estimators, tests and distributions as a plain Java library, a subpackage for each family. This package holds what
 * all families share. Start with {@link plim.solver.Fit}, {@link plim.solver.Scored} and {@link plim.solver.Covariance}.
 *
 * <p>Data are arrays of columns, {@code x[column][row]}. They can be long, so they are shared rather than copied:
 * never write to an array that you passed in or got back.
 */
package plim.solver;
