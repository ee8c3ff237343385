/**
 * Declared symbols, and the pass that turns a tree into a term with checked sizes. Start at
 * {@link plim.derivation.symbols.Declarations}.
 */
package plim.derivation.symbols;
