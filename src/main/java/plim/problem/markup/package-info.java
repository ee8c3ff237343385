/** Authors' Markdown, with mathematics and inserted values, as safe HTML. Start at {@link plim.problem.markup.Prose}. */
package plim.problem.markup;
