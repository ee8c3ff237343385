/**
 * Finds the law of a function of standard normal variables, where it is normal, a quadratic form, or a ratio as t and F
 * are. Start at {@link plim.derivation.law.LawSummary}.
 */
package plim.derivation.law;
