/**
 * Mathematics as people type it, turned into tokens for the language's one parser, and trees turned back into TeX.
 * Start at {@link plim.derivation.notation.Notation}.
 */
package plim.derivation.notation;
