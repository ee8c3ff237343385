/**
 * The second pass over an answer: its statements become facts, each true, false or undecided. Start at {@link
 * plim.derivation.facts.Facts}. It knows the start, since a line may continue from it, and nothing of the route.
 */
package plim.derivation.facts;
