package plim.derivation.argument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import plim.derivation.argument.Expression.Kind;
import plim.derivation.notation.MathFunction;
import plim.derivation.term.Algebra;
import plim.derivation.term.Term;

/** The side equations that bear on a start with moments, limits or derivatives, and the rules that they show. */
final class SideWork {
    private final Outline outline;
    private final Operators operators;
    private final Glances glances;
    private final List<Expression> asked;
    private final List<EqualRun> runs;
    private final List<Work> work = new ArrayList<>();
    private final Set<Rule> shown = EnumSet.noneOf(Rule.class);

    SideWork(Outline outline, Operators operators) {
        this.outline = outline;
        this.operators = operators;
        this.glances = outline.glances();
        this.asked = operators.in(outline.start().form()).stream()
                .filter(operator -> !operators.isGiven(operator))
                .toList();
        this.runs = outline.runs().stream()
                .filter(run -> !run.main() && run.members().size() > 1)
                .toList();
        findRewriting();
        findValues();
        findSmallerOperators();
        findTermsInWords();
    }

    List<Work> work() {
        return work;
    }

    Set<Rule> shown() {
        return shown;
    }

    /** Such as b = beta + (X'X)^-1 X'e, when E[b] is asked for. */
    private void findRewriting() {
        List<Expression> pieces = asked.stream()
                .flatMap(operator -> operator.first().within().stream()
                        .filter(part -> part.isRandom() || Operators.isDerivative(operator)))
                .filter(part -> part.weight() > 1)
                .toList();
        List<Expression> both = Stream.concat(
                        pieces.stream(),
                        asked.stream()
                                .flatMap(operator -> Operators.arguments(operator).stream())
                                .filter(Expression::isRandom))
                .toList();
        for (EqualRun run : runs) {
            Optional<Expression> piece = run.members().stream()
                    .map(Placed::form)
                    .filter(form -> both.stream()
                            .anyMatch(part -> part.weight() > 1
                                    && (glances.alike(core(form).term(), part.term())
                                            || glances.same(form, part)
                                            || numerator(part)
                                                    .filter(top -> glances.same(form.term(), top))
                                                    .isPresent())))
                    .max(Comparator.comparingInt(form -> Outline.names(form).size()));
            piece.flatMap(original -> run.members().stream()
                            .filter(member -> rewrites(original, member.form()))
                            .findFirst())
                    .ifPresent(member -> work.add(Work.clear(member, "rewrites the argument")));
        }
        long limits = runs.stream()
                .filter(run -> run.members().stream()
                        .anyMatch(member -> Operators.isLimit(member.form()) && Operators.isAverage(member.form())))
                .count();
        boolean averages = limits > (work.isEmpty() ? 1 : 0)
                || outline.everything()
                        .flatMap(placed -> placed.form().within().stream())
                        .anyMatch(part -> Operators.isNonlinear(part) && Operators.isAverage(part));

        if (averages) {
            shown.add(Rule.AVERAGING);
        }
    }

    private boolean rewrites(Expression original, Expression other) {
        return other.operators().isEmpty()
                && (!outline.spellings().padded(original, other)
                        || outline.spellings().brackets(other)
                                < outline.spellings().brackets(original) - 1);
    }

    /** A form without the constants that shift or scale it. */
    private static Expression core(Expression form) {
        List<Expression> random =
                form.parts().stream().filter(Expression::isRandom).toList();
        boolean scaled =
                form.is(Kind.PRODUCT) && form.parts().stream().allMatch(part -> part.isRandom() || part.isNumber());
        return random.size() == 1 && (form.is(Kind.SUM) || scaled) ? core(random.get(0)) : form;
    }

    /** The start's operators, each with its value written out: the two moments of a ratio, or the derivative in a mean. */
    private void findValues() {
        List<Expression> parts =
                asked.stream().filter(operator -> !isWholeStart(operator)).toList();
        List<Expression> hard = parts.stream()
                .filter(operator -> Operators.rules(operator).size() > 1 || Operators.isDerivative(operator))
                .toList();
        List<Expression> derivatives =
                asked.stream().filter(Operators::isDerivative).toList();
        boolean differentiated =
                derivatives.stream().allMatch(derivative -> valueOf(derivative).isPresent());
        List<Optional<Placed>> values =
                (hard.isEmpty() ? parts : hard).stream().map(this::valueOf).toList();
        boolean all = values.stream().allMatch(Optional::isPresent) || (!derivatives.isEmpty() && differentiated);
        values.stream()
                .flatMap(Optional::stream)
                .forEach(value -> work.add(new Work(value.line(), all, "works out a part of the start")));
        if (differentiated && derivatives.stream().noneMatch(this::isWholeStart)) {
            shown.add(Rule.DIFFERENTIATION);
        }
    }

    private boolean isWholeStart(Expression operator) {
        return !operator.isRandom()
                && glances.alike(operator.term(), outline.start().form().term())
                && !glances.isZero(operator.term());
    }

    private Optional<Placed> valueOf(Expression operator) {
        for (EqualRun run : outline.runs()) {
            boolean stated = !run.main()
                    && run.members().stream()
                            .anyMatch(member -> operators.in(member.form()).contains(operator));
            for (Placed member : run.members()) {
                boolean inResult = !stated
                        && (run.main() || !Operators.isDerivative(operator))
                        && outline.finishes().stream().anyMatch(finish -> shows(finish, operator));
                boolean has = stated
                        ? !operators.in(member.form()).contains(operator)
                        : !glances.isZero(operator.term()) && shows(member.form(), operator);
                if (has && !inResult) {
                    return Optional.of(member);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a part of a form, or the numerator of one, has an operator's value and is not that operator. */
    private boolean shows(Expression form, Expression operator) {
        return form.written().stream()
                .filter(part -> !operators.in(part).contains(operator))
                .flatMap(part -> Stream.concat(Stream.of(part.term()), numerator(part).stream()))
                .anyMatch(value -> glances.alike(value, operator.term()));
    }

    private static Optional<Term> numerator(Expression form) {
        return form.is(Kind.PRODUCT) && form.parts().stream().allMatch(Expression::isNumber)
                ? form.parts().stream()
                        .filter(part -> !part.is(Kind.INVERSE))
                        .map(Expression::term)
                        .reduce(Algebra::multiply)
                : Optional.empty();
    }

    /** "The first term has variance A, and the second B", where the start is A + B. */
    private void findTermsInWords() {
        Term start = outline.start().form().term();
        List<Placed> lone = outline.runs().stream()
                .filter(run -> !run.main()
                        && run.members().size() == 1
                        && !run.first().form().isRandom())
                .map(EqualRun::first)
                .filter(placed -> placed.form().weight() > 1
                        && placed.form().term().shape().equals(start.shape()))
                .toList();
        for (int at = 1; at < lone.size(); at++) {
            if (glances.same(
                    Algebra.add(
                            lone.get(at - 1).form().term(), lone.get(at).form().term()),
                    start)) {
                work.add(Work.clear(lone.get(at), "works out the start term by term, in words"));
            }
        }
    }

    /** Moments that the start breaks into. One alone may be a mere remark, unless it is derived or used. */
    private void findSmallerOperators() {
        List<EqualRun> about = runs.stream()
                .filter(run -> hasOperator(run, SideWork::isSmaller)
                        || (isDerived(run) && hasOperator(run, (part, whole) -> true))
                        || hasOperator(run, this::isRescaled))
                .toList();
        for (EqualRun run : about) {
            boolean derived = run.members().size() > 2;
            boolean clear = derived
                    || about.size() > 1
                    || isScaledToStart(run.first().form())
                    || hasOperator(run, this::isRescaled);
            work.add(new Work(run.last().line(), clear, "works out a moment that the start is made of"));
            if (derived) {
                shown.add(Rule.ASSUMED_MOMENT);
            }
        }
    }

    private boolean isDerived(EqualRun run) {
        return run.members().stream()
                .map(Placed::form)
                .anyMatch(form -> !operators.remainIn(form)
                        && !outline.spellings().padded(form, run.last().form()));
    }

    /** Whether a run has a moment or limit that is no mere assumption, of the order of one of the start's. */
    private boolean hasOperator(EqualRun run, BiPredicate<Expression, Expression> standsToStart) {
        return run.members().stream()
                .flatMap(member -> operators.in(member.form()).stream())
                .filter(operator -> !operators.isGiven(operator) && !asked.contains(operator) && !isDefined(operator))
                .filter(operator -> Operators.rules(operator).size() > 1 || Operators.isLimit(operator))
                .anyMatch(operator -> asked.stream()
                        .anyMatch(whole -> !Operators.isDerivative(whole)
                                && Operators.order(operator) >= Operators.order(whole)
                                && standsToStart.test(operator, whole)));
    }

    private static boolean isSmaller(Expression part, Expression whole) {
        return Operators.size(part) < Operators.size(whole)
                || (Operators.isLimit(part)
                        && Operators.rules(part).size() < Operators.rules(whole).size());
    }

    /** Such as the variance of a count, when that of the share is asked for. */
    private boolean isRescaled(Expression part, Expression whole) {
        return part.calls(MathFunction.VARIANCE)
                && whole.calls(MathFunction.VARIANCE)
                && part.isNumber()
                && whole.isNumber()
                && glances.same(timesSquare(part, whole.first()), timesSquare(whole, part.first()))
                && !glances.same(part, whole)
                && outline.mainLine().stream()
                        .anyMatch(line -> operators.in(line.form()).contains(part));
    }

    private static Term timesSquare(Expression variance, Expression other) {
        return Algebra.multiply(variance.term(), Algebra.multiply(other.term(), other.term()));
    }

    /** Whether the author has a name for it, so that stating it only repeats a definition. */
    private boolean isDefined(Expression operator) {
        return outline.everything()
                .flatMap(placed -> placed.form().written().stream())
                .anyMatch(part -> part.isConstantName()
                        && operators.identify(part.first()).equals(operator));
    }

    /** The delta method: something that the answer writes, g, makes the start of the moment as g V g'. */
    private boolean isScaledToStart(Expression moment) {
        return outline.everything()
                .flatMap(placed -> placed.form().written().stream())
                .filter(part -> !part.isRandom()
                        && part.weight() > 0
                        && Algebra.canMultiply(
                                part.term().shape(), moment.term().shape()))
                .anyMatch(part -> {
                    var half = Algebra.multiply(part.term(), moment.term());
                    var other = Algebra.transpose(part.term());
                    return Algebra.canMultiply(half.shape(), other.shape())
                            && glances.same(
                                    Algebra.multiply(half, other),
                                    outline.start().form().term());
                });
    }
}
