/**
 * The names of the estimators that search for an optimum: NLS, maximum likelihood, logit, probit and GMM. Start at
 * {@link plim.functions.extremum.ExtremumFunctions}.
 */
package plim.functions.extremum;
