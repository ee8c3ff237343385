/** Censored, selected, counted and chosen outcomes. Start with {@link plim.functions.limited.LimitedFunctions}. */
package plim.functions.limited;
