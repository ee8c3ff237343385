/**
 * Least squares on long columns, with rank decisions that do not depend on units. Start with {@link
 * plim.solver.algebra.Projection}. Small matrices are EJML's.
 */
package plim.solver.algebra;
