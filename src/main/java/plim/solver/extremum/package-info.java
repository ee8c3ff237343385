/**
 * Estimators that optimise a sum over rows: nonlinear least squares, maximum likelihood, logit and probit. Start at
 * {@link plim.solver.extremum.NonlinearModel}.
 */
package plim.solver.extremum;
