package plim.derivation.argument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import plim.derivation.argument.Form.Kind;
import plim.derivation.exercise.Exercise;
import plim.derivation.exercise.Exercise.Written;
import plim.derivation.facts.Fact;
import plim.derivation.facts.Facts;

/** Builds the {@link Argument} for an equation that is solved. Work is any equivalent equation between the first and the last. */
final class SolvingConnector {
    private final Exercise exercise;
    private final Layout layout;
    private final Spellings spellings;
    private final List<Fact> equivalent;
    private final Written equation;

    SolvingConnector(Exercise exercise, Layout layout, Facts facts) {
        this.exercise = exercise;
        this.layout = layout;
        this.spellings = layout.spellings();
        this.equivalent = facts.that(Fact.Truth.EQUIVALENT);
        this.equation = exercise.equation().orElseThrow();
    }

    Argument connect() {
        Result result = new Result(exercise, layout, new Operators(layout.glances(), layout.finishes()));
        List<Placed> solutions = new ArrayList<>(result.find());
        equivalent.stream()
                .filter(step -> isUnknown(layout.placed(step.right()).form()))
                .map(step -> layout.placed(step.left()))
                .filter(side ->
                        layout.glances().same(side.form(), layout.finishes().get(0)) && result.isFinal(side.form()))
                .forEach(solutions::add);
        Optional<Placed> solution = solutions.stream().findFirst();
        List<Work> work = new ArrayList<>();
        equivalent.stream()
                .filter(this::isBetween)
                .forEach(step -> work.add(new Work(step.line(), true, "is an equivalent equation on the way")));
        layout.equations().stream()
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

    private boolean isUnknown(Form form) {
        return exercise.model().unknown().filter(form.term()::equals).isPresent();
    }

    /** Neither the first equation respelled, nor the solution with its terms moved about. */
    private boolean isBetween(Fact step) {
        Form difference = difference(step);
        boolean solved = difference.parts().stream()
                                .flatMap(side -> side.within().stream())
                                .filter(this::isUnknown)
                                .count()
                        == 1
                && Stream.of(step.left(), step.right())
                        .map(side -> layout.placed(side).form())
                        .flatMap(side -> side.is(Kind.SUM) ? side.parts().stream() : Stream.of(side))
                        .anyMatch(part ->
                                part.weight() == 1 && part.within().stream().anyMatch(this::isUnknown));
        return !solved && !spellings.literal(difference, difference(equation));
    }

    private Form difference(Fact step) {
        return difference(
                layout.placed(step.left()).form(), layout.placed(step.right()).form());
    }

    private Form difference(Written written) {
        return difference(layout.form(written.left().orElseThrow()), layout.form(written.formula()));
    }

    /** For its spelling only. */
    private static Form difference(Form left, Form right) {
        return new Form(Kind.SUM, "", List.of(left, FormBuilder.negated(right)), left.term());
    }
}
