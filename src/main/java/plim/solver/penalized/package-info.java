/** Least squares with a penalty on the coefficients. Start at {@link plim.solver.penalized.Lasso}. */
package plim.solver.penalized;
