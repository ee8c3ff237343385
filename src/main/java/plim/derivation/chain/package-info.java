/**
 * Marks a derivation. An author's {@link plim.derivation.chain.Exercise} meets a student's
 * {@link plim.derivation.chain.Working} in {@link plim.derivation.chain.Assessment}: {@code Walk} finds which steps are
 * true, and {@code Ladder} which milestones they reach.
 */
package plim.derivation.chain;
