package plim.derivation.facts;

import java.util.List;
import plim.derivation.Checker;
import plim.derivation.exercise.Exercise;
import plim.derivation.reading.Working;

/**
 * What an answer claims, checked.
 *
 * @param steps in the order of the answer
 * @param chains every expression of the answer, but for those that it only announces as its aim
 */
public record Facts(List<Fact> steps, List<Chain> chains) {
    public static Facts check(Working working, Exercise exercise, Checker checker) {
        return new FactChecker(exercise, working.assertions(), checker).check();
    }

    /** The right side of a slip, and what true equations join to it. */
    public List<Stated> following(Fact slip) {
        return chains.stream()
                .filter(chain ->
                        chain.members().get(0).position() == slip.right().position())
                .flatMap(chain -> chain.members().stream())
                .toList();
    }

    public List<Fact> that(Fact.Truth truth) {
        return steps.stream().filter(step -> step.truth() == truth).toList();
    }
}
