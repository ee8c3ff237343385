/**
 * Decides whether two symbolic lines are equal, by evaluating both on random instances of the declared symbols. Start
 * at {@link plim.derivation.Checker}. A line passes through {@code notation} (text to tree), {@code symbols} (tree to
 * term) and {@code instance} (term to numbers); {@code chain} marks a whole derivation.
 */
package plim.derivation;
