/**
 * Exact first and second derivatives, by forward automatic differentiation over whole columns. Start
 * at {@link plim.solver.autodiff.Jet}.
 */
package plim.solver.autodiff;
