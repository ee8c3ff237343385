package plim.derivation.facts;

import plim.derivation.symbols.MathFormula;

/**
 * An expression at its place in an answer, in the reading that makes its step true if one does.
 *
 * @param position its place among all the answer's expressions
 * @param line zero for the exercise's start, which the student need not write
 */
public record Stated(int position, int line, MathFormula formula) {
    public static Stated start(MathFormula formula) {
        return new Stated(-1, 0, formula);
    }
}
