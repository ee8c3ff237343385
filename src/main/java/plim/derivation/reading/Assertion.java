package plim.derivation.reading;

import java.util.List;
import plim.derivation.notation.RelationSign;
import plim.derivation.symbols.MathFormula;

/**
 * A statement in mathematics: expressions joined by relations.
 *
 * @param sentence the number of its sentence in the answer
 * @param link the words between it and the mathematics before it, in lower case
 */
public record Assertion(int line, int sentence, String link, Opening opening, Mood mood, List<Side> sides) {
    /**
     * An expression, in each of the ways in which it can be meant. The student is shown the first.
     *
     * @param sign the relation of what comes before to this
     */
    public record Side(RelationSign sign, List<MathFormula> readings) {
        public MathFormula shown() {
            return readings.get(0);
        }
    }

    /** What stands before the first expression. */
    public enum Opening {
        /** A relation's sign: the statement goes on from an earlier one. */
        CONTINUES,
        /** Nothing, and the expression has a line to itself. As a rule it continues too. */
        ALONE,
        /** Words, and the expression is in no equation. It claims nothing. */
        MENTIONS,
        /** Words such as "we get", which put the expression forward as a value. It is never a slip. */
        OFFERS,
        /** Nothing: the first expression is only compared with the second. */
        STATES,
        /** A new name for the first expression. */
        NAMES
    }

    /** How firmly it is claimed. */
    public enum Mood {
        /** Among words, or on a line of its own. */
        IN_SENTENCE,
        DISPLAYED,
        /** After a word such as "if". When it is false in general, it is a hypothesis for the rest of its sentence. */
        SUPPOSED,
        /** Later in a sentence that has such a word. It may be about a special case, unless the derivation builds on it. */
        QUALIFIED,
        /** Said in words, as in "X'X / n tends to Q". If it seems false, plim may have misread it, so staff decide. */
        WORDED,
        /** Announced as what is to be shown. */
        AIMED_AT,
        /** plim guessed it from words that may mean something else. It is used if true, and never a slip. */
        INFERRED
    }

    public Side last() {
        return sides.get(sides.size() - 1);
    }
}
