/**
 * The part types {@code number} and {@code matrix}. {@link plim.problem.number.TypedNumber} reads what people type and
 * paste, and {@link plim.problem.number.NumericKey} marks it.
 */
package plim.problem.number;
