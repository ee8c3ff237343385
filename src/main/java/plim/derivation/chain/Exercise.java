package plim.derivation.chain;

import java.util.List;
import java.util.Optional;
import plim.derivation.Checker;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Model;
import plim.language.Expr;

/**
 * What an author asks to be derived. It is immutable.
 *
 * @param start the expression to begin from, unless only the prompt describes it
 * @param allowed the only symbols that the result may use, or none if it may use any
 * @param steps the author's worked chain, perhaps empty
 */
public record Exercise(
        Model model,
        Optional<Written> start,
        List<Stage> milestones,
        Stage finish,
        List<String> allowed,
        List<Mistake> mistakes,
        List<Step> steps,
        Optional<Expr> points) {

    /** An expression and the text that the author typed for it. */
    public record Written(String text, MathFormula formula) {}

    /** A milestone or the finish, in one form or in several that are equally good. The hint is Markdown. */
    public record Stage(List<Written> forms, String hint) {
        public Written first() {
            return forms.get(0);
        }
    }

    /** A wrong value, and the Markdown that explains it. */
    public record Mistake(Written value, String message) {}

    /** A line as a student would type it, and a remark in Markdown. */
    public record Step(String text, String remark) {}

    /** Reads the text of a derivation block, or throws a {@code ScriptException}. */
    public static Exercise read(String text, int firstLine) {
        return new ExerciseReader(firstLine).read(text);
    }

    /** The value that every step of the main chain must have. */
    MathFormula target() {
        return start.orElse(finish.first()).formula();
    }

    /** The known mistake that has a formula's value. */
    Optional<Mistake> mistakeIn(MathFormula formula, Checker checker) {
        return mistakes.stream()
                .filter(mistake -> checker.compare(formula, mistake.value().formula(), Checker.Labels.SIDES)
                        .holds())
                .findFirst();
    }

    /** Whether one expression is asked for, and no route. */
    public boolean isSingle() {
        return milestones.isEmpty();
    }
}
