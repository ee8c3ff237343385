/**
 * Decides claims between symbolic lines, by evaluating both sides on random instances of the declared symbols. Start at
 * {@link plim.derivation.Checker} and {@link plim.derivation.Relation}. A line passes through {@code notation} (text to
 * tree), {@code symbols} (tree to term) and {@code instance} (term to numbers). {@code search} looks for counterexamples
 * and solutions, and {@code law} finds distributions.
 */
package plim.derivation;
