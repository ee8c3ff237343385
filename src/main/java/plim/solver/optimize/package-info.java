/**
 * Minimisers that either return a verified local minimum or say why they could not. Start at {@link
 * plim.solver.optimize.Minimizer}.
 */
package plim.solver.optimize;
