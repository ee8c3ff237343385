/**
 * Marks a derivation. An answer goes through four passes: {@code reading}, {@code facts}, {@code argument}, and here
 * the argument becomes a credit. Start at {@link plim.derivation.marking.Examiner}.
 */
package plim.derivation.marking;
