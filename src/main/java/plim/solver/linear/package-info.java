/**
 * Linear models: least squares, instrumental variables, systems, and their diagnostics. A {@link
 * plim.solver.linear.LinearModel} goes into an estimator such as {@link plim.solver.linear.Ols}, and a {@link
 * plim.solver.linear.LinearFit} comes out.
 */
package plim.solver.linear;
