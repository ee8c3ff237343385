/**
 * Densities and regression functions of no fixed form: kernels, neighbours, series and a small neural
 * net. Start at {@link plim.solver.nonparametric.LocalPolynomial}.
 */
package plim.solver.nonparametric;
