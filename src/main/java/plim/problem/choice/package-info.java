/** The part type {@code choice}: see {@link plim.problem.choice.ChoicePart}. */
package plim.problem.choice;
