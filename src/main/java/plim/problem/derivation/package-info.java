/**
 * The derivation part: it shows the symbols, typesets what the student types, and words the marks that
 * {@link plim.derivation.marking} gives. Start at {@link plim.problem.derivation.DerivationPart}.
 */
package plim.problem.derivation;
