/**
 * Reads a problem file, draws a variant and grades answers, with no database and no HTTP. Start at
 * {@link plim.problem.Problem}. Each part type is a subpackage, on the interfaces of {@link plim.problem.part}.
 */
package plim.problem;
