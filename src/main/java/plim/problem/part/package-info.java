/**
 * What every part type has in common. A {@link plim.problem.part.Part} is read once from its block; for each variant it
 * poses a {@link plim.problem.part.Question}, which reads and marks answers. Start there.
 */
package plim.problem.part;
