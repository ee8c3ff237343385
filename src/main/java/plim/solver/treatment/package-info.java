/**
 * Effects of a binary treatment: matching, weighting by the propensity score, and regression discontinuity. Start at
 * {@link plim.solver.treatment.Estimand}.
 */
package plim.solver.treatment;
