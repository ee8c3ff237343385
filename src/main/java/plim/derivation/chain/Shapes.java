package plim.derivation.chain;

import plim.derivation.Checker;
import plim.derivation.chain.Padding.Depth;
import plim.derivation.symbols.MathFormula;

/**
 * The outlines of one formula.
 *
 * @param written as it stands
 * @param plain without plain padding
 * @param bare without hidden padding either
 * @param expanded like {@code plain}, with the author's names for fixed things written out
 */
record Shapes(MathFormula formula, Outline written, Outline plain, Outline bare, Outline expanded) {
    static Shapes of(MathFormula formula, Checker checker) {
        Padding plain = new Padding(Depth.PLAIN, checker);
        return new Shapes(
                formula,
                new Outliner(new Padding(Depth.NONE, checker), false).of(formula),
                new Outliner(plain, false).of(formula),
                new Outliner(new Padding(Depth.HIDDEN, checker), false).of(formula),
                new Outliner(plain, true).of(formula));
    }
}
