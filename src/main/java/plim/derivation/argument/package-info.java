/**
 * The third pass over an answer: its true facts become the best argument from the start to the result. Start at {@link
 * plim.derivation.argument.Argument}. {@code ResultFinder} finds where the answer arrives, {@code Gaps} measures its largest
 * step in {@code Rule}s, and {@code MomentWork} and {@code AlgebraWork} look for work between the two ends. Nothing here
 * decides what is true.
 */
package plim.derivation.argument;
