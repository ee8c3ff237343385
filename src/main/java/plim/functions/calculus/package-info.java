/**
 * Differentiates the language's trees, for models and hypotheses that authors write. Start at {@link
 * plim.functions.calculus.Differentiation}.
 */
package plim.functions.calculus;
