package plim.derivation.marking;

import java.util.Optional;
import plim.derivation.exercise.Exercise;
import plim.derivation.reading.Assertion;
import plim.derivation.reading.Assertion.Opening;
import plim.derivation.reading.Working;
import plim.derivation.symbols.MathFormula;
import plim.derivation.term.Algebra;

/** Warns, before an attempt is spent, of a step whose two sides differ in size. It looks at the start, never at the result. */
public final class SizeWarning {
    private SizeWarning() {}

    public static Optional<String> of(Working working, Exercise exercise) {
        Optional<MathFormula> start = exercise.start().map(Exercise.Written::formula);
        Optional<MathFormula> before = start;
        for (Assertion assertion : working.assertions()) {
            if (assertion.opening() == Opening.MENTIONS
                    || assertion.opening() == Opening.OFFERS
                    || assertion.mood() == Assertion.Mood.INFERRED
                    || assertion.mood() == Assertion.Mood.WORDED) {
                continue;
            }
            for (int at = 0; at < assertion.sides().size(); at++) {
                MathFormula step = assertion.sides().get(at).shown();
                boolean resumes =
                        at == 0 && start.filter(first -> fits(step, first)).isPresent();
                boolean claims = at > 0 || assertion.opening() == Opening.CONTINUES;
                if (claims && !resumes && before.isPresent() && !fits(step, before.get())) {
                    return Optional.of("Line " + assertion.line() + " is " + step.shape()
                            + ", but what comes before is " + before.get().shape() + ".");
                }
                before = Optional.of(step);
            }
        }
        return Optional.empty();
    }

    private static boolean fits(MathFormula a, MathFormula b) {
        return Algebra.canAdd(a.shape(), b.shape());
    }
}
