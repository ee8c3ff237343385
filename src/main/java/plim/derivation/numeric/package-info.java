/**
 * Arithmetic that knows its own rounding error, so that a comparison needs no guessed tolerance. Start at
 * {@link plim.derivation.numeric.Real}.
 */
package plim.derivation.numeric;
