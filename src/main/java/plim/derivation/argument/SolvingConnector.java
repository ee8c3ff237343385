package plim.derivation.argument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import plim.derivation.argument.Expression.Kind;
import plim.derivation.exercise.Exercise;
import plim.derivation.exercise.Exercise.Written;
import plim.derivation.facts.Fact;
import plim.derivation.facts.Facts;

/** Builds the {@link Argument} for an equation that is solved. Work is any equivalent equation between the first and the last. */
final class SolvingConnector {
    private final Exercise exercise;
    private final Outline outline;
    private final Spellings spellings;
    private final List<Fact> equivalent;
    private final Written equation;

    SolvingConnector(Exercise exercise, Outline outline, Facts facts) {
        this.exercise = exercise;
        this.outline = outline;
        this.spellings = outline.spellings();
        this.equivalent = facts.that(Fact.Truth.EQUIVALENT);
        this.equation = exercise.equation().orElseThrow();
    }

    Argument connect() {
        ResultFinder result = new ResultFinder(exercise, outline, new Operators(outline.glances(), outline.finishes()));
        List<Placed> solutions = new ArrayList<>(result.find());
        equivalent.stream()
                .filter(step -> isUnknown(outline.placed(step.right()).form()))
                .map(step -> outline.placed(step.left()))
                .filter(side ->
                        outline.glances().same(side.form(), outline.finishes().get(0)) && result.isFinal(side.form()))
                .forEach(solutions::add);
        Optional<Placed> solution = solutions.stream().findFirst();
        List<Work> work = new ArrayList<>();
        equivalent.stream()
                .filter(this::isBetween)
                .forEach(step -> work.add(new Work(step.line(), true, "is an equivalent equation on the way")));
        outline.equations().stream()
                .filter(step ->
                        !spellings.literal(step.left().form(), step.right().form())
                                && !step.right().form().label().equals("1"))
                .filter(step -> solution.filter(
                                end -> step.left().form().within().contains(end.form())
                                        && !step.left().form().equals(end.form()))
                        .isPresent())
                .forEach(step -> work.add(Work.clear(step.right(), "puts the solution into an equation")));
        int passed = 0;
        for (int at = 0; at < exercise.milestones().size(); at++) {
            List<Written> forms = exercise.milestones().get(at).forms();
            passed = equivalent.stream()
                            .anyMatch(step -> forms.stream()
                                    .anyMatch(form -> spellings.padded(difference(step), difference(form))))
                    ? at + 1
                    : passed;
        }
        int last = equivalent.stream()
                .mapToInt(Fact::line)
                .filter(line -> solution.filter(end -> end.line() <= line).isEmpty())
                .max()
                .orElse(0);
        return new Argument(
                solution.map(end -> OptionalInt.of(end.line())).orElse(OptionalInt.empty()),
                solution.map(end -> new Gap(last, end.line(), Set.of())),
                work,
                work.isEmpty() ? 0 : passed,
                exercise.isSingle(),
                work.stream()
                        .reduce((earlier, later) -> later)
                        .map(line -> new Argument.Furthest(line.line(), false, List.of())));
    }

    private boolean isUnknown(Expression form) {
        return exercise.model().unknown().filter(form.term()::equals).isPresent();
    }

    /** Neither the first equation respelled, nor the solution with its terms moved about. */
    private boolean isBetween(Fact step) {
        Expression difference = difference(step);
        boolean solved = difference.parts().stream()
                                .flatMap(side -> side.within().stream())
                                .filter(this::isUnknown)
                                .count()
                        == 1
                && Stream.of(step.left(), step.right())
                        .map(side -> outline.placed(side).form())
                        .flatMap(side -> side.is(Kind.SUM) ? side.parts().stream() : Stream.of(side))
                        .anyMatch(part ->
                                part.weight() == 1 && part.within().stream().anyMatch(this::isUnknown));
        return !solved && !spellings.literal(difference, difference(equation));
    }

    private Expression difference(Fact step) {
        return difference(
                outline.placed(step.left()).form(), outline.placed(step.right()).form());
    }

    private Expression difference(Written written) {
        return difference(outline.form(written.left().orElseThrow()), outline.form(written.formula()));
    }

    /** For its spelling only. */
    private static Expression difference(Expression left, Expression right) {
        return new Expression(Kind.SUM, "", List.of(left, ExpressionBuilder.negated(right)), left.term());
    }
}
