/**
 * Evaluates terms on random instances of the declared symbols. Start at {@link plim.derivation.instance.Instance};
 * {@code Averages} computes E, and {@code Asymptotics} computes plim and Avar.
 */
package plim.derivation.instance;
