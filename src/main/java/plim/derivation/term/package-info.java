/**
 * Expressions whose sizes have been checked, ready to evaluate. Start at {@link plim.derivation.term.Term};
 * {@link plim.derivation.term.Algebra} and {@link plim.derivation.term.Statistics} hold the rules that build them.
 */
package plim.derivation.term;
