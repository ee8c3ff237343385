/**
 * The generalised method of moments, linear and not, with its J and distance tests. Start at {@link
 * plim.solver.gmm.Gmm}.
 */
package plim.solver.gmm;
