/**
 * The first pass over an answer: prose with mathematics in it becomes words and statements. Start at {@link
 * plim.derivation.reading.Working}. {@code TexLayout} removes what is only layout, {@code WordFinder} tells words from
 * symbols, {@code Sentences} cuts out the mathematics, and {@code StatementReader} compiles it.
 */
package plim.derivation.reading;
