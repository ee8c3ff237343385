/** An author's derivation block: the symbols, the start, the milestones and the result. Start at {@link plim.derivation.exercise.Exercise}. */
package plim.derivation.exercise;
