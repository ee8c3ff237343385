/** Censored, selected, counted and chosen outcomes, with marginal effects. Start with {@link plim.solver.limited.OutcomeFit}. */
package plim.solver.limited;
