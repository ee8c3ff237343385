/** The part type {@code text}: see {@link plim.problem.text.TextPart}. */
package plim.problem.text;
