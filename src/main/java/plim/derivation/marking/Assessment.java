package plim.derivation.marking;

import java.util.List;
import java.util.Optional;
import plim.derivation.argument.Argument;
import plim.derivation.exercise.Exercise.Mistake;
import plim.derivation.facts.Fact;
import plim.derivation.facts.Facts;

/**
 * How an answer is judged, with what each pass found.
 *
 * @param quarters the credit, from 0 to 4
 */
public record Assessment(Facts facts, Argument argument, List<Slip> slips, Finding finding, int quarters) {
    public static final int FULL = 4;

    /** A false step, and the author's mistake that it makes, if any. */
    public record Slip(int line, String reason, Optional<Mistake> mistake) {}

    /** The main thing to say of an answer. */
    public enum Finding {
        COMPLETE,
        SLIP,
        /** A step is beyond the numerical check. */
        UNDECIDED,
        /** Finished and true, with a step that may or may not be too large. */
        BORDERLINE,
        /** Finished and true, with no work between the start and the result. */
        LEAP,
        UNFINISHED;

        public boolean goesToStaff() {
            return this == UNDECIDED || this == BORDERLINE;
        }
    }

    public Optional<Fact> undecided() {
        return facts.that(Fact.Truth.UNDECIDED).stream().findFirst();
    }
}
