/** Quantile regression, solved exactly. Start with {@link plim.solver.quantile.QuantileFit}. */
package plim.solver.quantile;
