package plim.derivation.argument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import plim.derivation.argument.Expression.Kind;
import plim.derivation.exercise.Exercise;
import plim.derivation.reading.Assertion.Opening;
import plim.derivation.term.Algebra;
import plim.derivation.term.Operation;

/** Finds where an answer arrives: an expression with the start's value that has nothing left to work out. */
final class ResultFinder {
    private final Exercise exercise;
    private final Outline outline;
    private final Operators operators;

    /** The names of the start that the result must have got rid of. */
    private final Set<String> shed;

    ResultFinder(Exercise exercise, Outline outline, Operators operators) {
        this.exercise = exercise;
        this.outline = outline;
        this.operators = operators;
        this.shed = new HashSet<>(
                exercise.start().isPresent() ? Outline.names(outline.start().form()) : Set.of());
        outline.finishes().forEach(finish -> shed.removeAll(Outline.names(finish)));
        shed.removeAll(exercise.allowed());
    }

    /** Every place where the result is claimed, the shortest form first. */
    List<Placed> find() {
        List<Placed> found = new ArrayList<>();
        for (EqualRun run : outline.runs()) {
            if (run.main() && (run.opening() != Opening.MENTIONS || isClosingMention(run.first()))) {
                run.members().stream()
                        .filter(member -> member.line() > 0 && isFinal(member.form()) && isConclusion(run, member))
                        .forEach(found::add);
            } else if (!run.main()) {
                asDifference(run).ifPresent(found::add);
            }
        }
        found.sort(Comparator.comparingLong((Placed placed) -> Outline.length(placed.form()))
                .thenComparing(placed -> -placed.position()));
        return found;
    }

    /** More than a single symbol, after all the other work on the start. */
    private boolean isClosingMention(Placed mention) {
        return mention.form().weight() > 1
                && outline.mainLine().stream().noneMatch(line -> line.position() > mention.position());
    }

    /** Where one expression is asked for, only the last of several candidates counts. */
    private boolean isConclusion(EqualRun run, Placed result) {
        return !exercise.isSingle()
                || outline.runs().stream()
                        .noneMatch(later -> !later.main()
                                && later.first().position() > result.position()
                                && (later.opening() == Opening.NAMES
                                        || (later.opening() == Opening.OFFERS && run.opening() == Opening.OFFERS)
                                        || run.opening() == Opening.MENTIONS)
                                && later.first()
                                        .form()
                                        .term()
                                        .shape()
                                        .equals(result.form().term().shape())
                                && !result.form()
                                        .written()
                                        .contains(later.first().form())
                                && !later.first().form().written().contains(result.form())
                                && later.first().form().weight() * 2
                                        > result.form().weight());
    }

    /** "start - result = 0" claims the result too. */
    private Optional<Placed> asDifference(EqualRun run) {
        if (run.members().stream()
                .noneMatch(member -> member.form().weight() == 0
                        && outline.glances().isZero(member.form().term()))) {
            return Optional.empty();
        }
        Expression start = outline.start().form();
        return run.members().stream()
                .map(Placed::form)
                .filter(form -> form.is(Kind.SUM))
                .flatMap(sum -> sum.parts().stream()
                        .filter(part -> outline.spellings().literal(part, start))
                        .limit(1)
                        .map(part -> new Expression(
                                Kind.SUM,
                                "",
                                sum.parts().stream()
                                        .filter(other -> !other.equals(part))
                                        .toList(),
                                start.term())))
                .filter(this::isFinal)
                .findFirst()
                .map(rest -> new Placed(
                        run.last().position(),
                        run.last().line(),
                        outline.finishes().get(0)));
    }

    boolean isFinal(Expression form) {
        if (!forbidden(form).isEmpty() || Outline.names(form).stream().anyMatch(shed::contains)) {
            return false;
        }
        Spellings spellings = outline.spellings();
        if (outline.finishes().stream().anyMatch(finish -> spellings.literal(form, finish))) {
            return true;
        } else if (operators.remainIn(form)) {
            return false;
        }

        boolean earlier = Stream.concat(
                        exercise.start().stream().map(start -> outline.start().form()),
                        exercise.milestones().stream().flatMap(stage -> outline.forms(stage).stream()))
                .anyMatch(stage -> spellings.literal(form, stage));
        return !earlier && outline.finishes().stream().anyMatch(finish -> isAsSimpleAs(form, finish));
    }

    /** A longer form may be the result multiplied out or put over one line, but has no matrices left to cancel. */
    private boolean isAsSimpleAs(Expression form, Expression finish) {
        if (exercise.isSingle() || exercise.equation().isPresent()) {
            return form.weight() <= 3 * finish.weight() + 8;
        }
        List<Perturbation> perturbations = Perturbation.ofMatrices(List.of(form, finish), outline.glances());
        if (perturbations.stream().anyMatch(perturbation -> perturbation.separates(form, finish, outline.glances()))) {
            return symbols(form) <= symbols(finish) && !hasNew(form, finish);
        }
        return outline.spellings().padded(form, finish) || form.weight() <= 2 * finish.weight() + 2;
    }

    private static long symbols(Expression form) {
        return form.within().stream()
                .filter(part -> (part.is(Kind.SYMBOL) || part.isConstantName())
                        && !(part.term().operation() instanceof Operation.Count))
                .count();
    }

    /** Whether it keeps a trace or the like that the result has worked out. */
    private static boolean hasNew(Expression form, Expression finish) {
        Set<String> calls =
                new HashSet<>(finish.within().stream().map(Expression::label).toList());
        return form.within().stream().anyMatch(part -> part.is(Kind.CALL) && !calls.contains(part.label()));
    }

    /** The symbols in a form that the author's list for the result does not have. */
    List<String> forbidden(Expression form) {
        return forbidden(form, exercise);
    }

    static List<String> forbidden(Expression form, Exercise exercise) {
        if (exercise.allowed().isEmpty()) {
            return List.of();
        }
        return form
                .within(part -> !part.is(Kind.NAME)
                        || (isImplied(part, exercise) && !exercise.allowed().contains(part.label())))
                .stream()
                .filter(part -> part.is(Kind.SYMBOL) || (part.is(Kind.NAME) && !isImplied(part, exercise)))
                .filter(part -> !(part.term().operation() instanceof Operation.Count)
                        && !part.term().equals(Algebra.ONE))
                .map(Expression::label)
                .filter(name -> !exercise.allowed().contains(name)
                        && exercise.model().bindings().stream()
                                .anyMatch(binding -> binding.name().equals(name)))
                .distinct()
                .toList();
    }

    private static boolean isImplied(Expression name, Exercise exercise) {
        return exercise.model().legend().stream()
                .noneMatch(entry -> entry.name().equals(name.label()));
    }
}
