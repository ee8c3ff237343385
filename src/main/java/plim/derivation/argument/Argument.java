package plim.derivation.argument;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import plim.derivation.Checker;
import plim.derivation.exercise.Exercise;
import plim.derivation.facts.Facts;
import plim.derivation.symbols.MathFormula;

/**
 * What an answer's true facts amount to.
 *
 * @param result the line that states the result
 * @param gap the largest step on the way there
 * @param milestones how many of the author's milestones it has passed, by whatever route
 * @param approved whether it has the author's last milestone, from which the author lets the result follow
 * @param furthest its last expression that equals the start, and is not the start respelled
 */
public record Argument(
        OptionalInt result,
        Optional<Gap> gap,
        List<Work> work,
        int milestones,
        boolean approved,
        Optional<Furthest> furthest) {
    /**
     * The last expression that an answer reaches.
     *
     * @param workedOut whether it has no moment, limit or derivative left
     * @param forbidden its symbols that the result may not use
     */
    public record Furthest(int line, boolean workedOut, List<String> forbidden) {}

    public static Argument connect(Facts facts, Exercise exercise, Checker checker) {
        Outline outline = new Outline(exercise, facts, checker);
        if (exercise.equation().isPresent()) {
            return new SolvingConnector(exercise, outline, facts).connect();
        }
        return exercise.isIdentity()
                ? new IdentityConnector(exercise, outline).connect()
                : new RelationConnector(exercise, outline, facts, checker).connect();
    }

    /** The symbols in a formula that the exercise's result may not use. */
    public static List<String> forbidden(MathFormula formula, Exercise exercise) {
        return ResultFinder.forbidden(new ExpressionBuilder().of(formula), exercise);
    }

    /** Whether a formula is the start or the result, in the same names, but for order and padding. */
    public static boolean respellsAnEnd(MathFormula formula, Exercise exercise, Checker checker) {
        ExpressionBuilder builder = new ExpressionBuilder();
        Spellings spellings = new Spellings(
                new Glances(checker, exercise.model().assumptions().noises()));
        Expression form = builder.of(formula);
        return Stream.concat(exercise.start().stream(), exercise.finish().forms().stream())
                .map(end -> builder.of(end.formula()))
                .anyMatch(end -> Outline.haveSameSigns(end, form) && spellings.literal(end, form));
    }

    public Argument approve() {
        return new Argument(result, gap, work, milestones, true, furthest);
    }

    public boolean hasClearWork() {
        return work.stream().anyMatch(Work::clear);
    }

    /** Whether the result is joined to the start by small steps, with work between them. */
    public boolean isComplete() {
        return result.isPresent()
                && (approved || (hasClearWork() && gap.filter(Gap::isSmall).isPresent()));
    }
}
