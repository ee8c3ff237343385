package plim.derivation.argument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plim.derivation.argument.Expression.Kind;
import plim.derivation.argument.Outline.Link;
import plim.derivation.notation.MathFunction;
import plim.derivation.term.Algebra;
import plim.derivation.term.Term;

/** Looks for work on the way to a bound, a limit, a law or an order. */
final class RelationWork {
    private final Outline outline;
    private final Operators operators;
    private final Spellings spellings;
    private final Expression start;
    private final List<Expression> ends;

    /** @param result the student's form of the result */
    RelationWork(Outline outline, Operators operators, Expression result) {
        this.operators = operators;
        this.outline = outline;
        this.spellings = outline.spellings();
        this.start = outline.start().form();
        this.ends =
                Stream.concat(outline.finishes().stream(), Stream.of(result)).toList();
    }

    /** @param way the expressions that the start is related to */
    List<Work> find(List<Placed> way) {
        List<Work> work = new ArrayList<>();
        way.forEach(line -> between(line).ifPresent(work::add));
        List<Link> side = outline.links().stream()
                .filter(link -> !way.contains(link.left())
                        && link.left().line() > 0
                        && bearsOnStart(link.left().form()))
                .toList();
        List<EqualRun> equations = outline.runs().stream()
                .filter(run ->
                        !way.contains(run.last()) && bearsOnStart(run.first().form()) && isDerived(run))
                .toList();
        boolean writtenOut = way.stream()
                .anyMatch(line -> !Outline.names(line.form()).containsAll(Outline.names(start))
                        && spellings.literal(line.form(), start));
        boolean several = side.size() + equations.size() > 1 || ((writtenOut || !work.isEmpty()) && !side.isEmpty());
        side.forEach(link -> work.add(new Work(
                link.to().first().line(),
                several || isScaledToResult(link),
                "states a result about a part of the start")));

        equations.forEach(run -> work.add(new Work(run.last().line(), several, "works out a part of the start")));
        return work;
    }

    /** Whether a line is a milestone as the author wrote it, but for order and padding. */
    boolean spells(Expression line, Expression milestone) {
        boolean respells =
                spellings.literal(milestone, start) || ends.stream().anyMatch(end -> spellings.literal(milestone, end));
        boolean valued = outline.glances().hasValue(milestone.term())
                && !milestone.term().hasOrder()
                && !milestone.term().hasLaw();
        return spellings.literal(line, milestone)
                && (!valued || outline.glances().same(line, milestone))
                && (!respells || Outline.haveSameSigns(line, milestone));
    }

    private Optional<Work> between(Placed line) {
        Expression form = line.form();
        if (spellings.literal(form, start)) {
            return Optional.empty();
        } else if (Operators.isMoment(start)
                && operators.remainIn(form)
                && outline.glances().same(form, start)) {
            return new MomentWork(outline, operators, new Unsimplified(outline, List.of(start)))
                    .progress(start, line, start);
        }

        boolean paddedStart = spellings.padded(form, start) && form.weight() >= start.weight() && !averages(form);
        boolean paddedResult = ends.stream()
                .anyMatch(end -> spellings.literal(form, end)
                        || (spellings.padded(form, end) && !form.term().hasLaw()));
        if (paddedResult
                && form.weight() > 2 * ends.get(0).weight()
                && ends.stream().noneMatch(end -> spellings.literal(form, end))) {
            return Optional.of(Work.doubtful(line, "is the result with factors that cancel"));
        }
        return paddedStart || paddedResult || restatesTheClaim(form)
                ? Optional.empty()
                : Optional.of(Work.clear(line, "is on the way to the result"));
    }

    /** The delta method: something that the answer writes, g, turns a normal limit's variance V into the result's, g V g. */
    private boolean isScaledToResult(Link link) {
        Expression law = link.to().first().form();
        Expression result = ends.get(0);
        if (!law.calls(MathFunction.NORMAL_LAW)
                || !result.calls(MathFunction.NORMAL_LAW)
                || !law.isNumber()
                || outline.spellings().literal(law, result)) {
            return false;
        }
        return outline.everything()
                .map(placed -> placed.form().term())
                .filter(slope -> slope.shape().isNumber())
                .anyMatch(slope -> outline.glances()
                        .same(
                                Algebra.multiply(
                                        Algebra.multiply(slope, slope),
                                        law.parts().get(1).term()),
                                result.parts().get(1).term()));
    }

    /** Putting in sample averages only multiplies by n / n, and is the first step of most limits. */
    private boolean averages(Expression form) {
        return hasAverage(form) && !hasAverage(start);
    }

    private static boolean hasAverage(Expression form) {
        return form.within().stream().anyMatch(part -> Operators.isNonlinear(part) && Operators.isAverage(part));
    }

    /** Such as "start - result" or "plim(start)", as they stand. */
    private boolean restatesTheClaim(Expression form) {
        if (Operators.isLimit(form)) {
            return spellings.literal(form.first(), start);
        }
        Expression finish = ends.get(0);
        if (!Algebra.canAdd(start.term().shape(), finish.term().shape())) {
            return false;
        }
        Expression difference = new Expression(
                Kind.SUM,
                "",
                List.of(start, ExpressionBuilder.negated(finish)),
                Algebra.subtract(start.term(), finish.term()));
        return spellings.literal(form, difference)
                || (form.weight() == 0
                        && !form.term().hasOrder()
                        && !form.term().hasLaw());
    }

    /** Whether a form has the start's noises, or is made of its symbols if it has none. */
    private boolean bearsOnStart(Expression form) {
        boolean random = Outline.symbols(start).stream().anyMatch(Term::isRandom);
        return form.weight() > 1
                && Outline.symbols(form).stream()
                        .filter(symbol -> !random || symbol.isRandom())
                        .anyMatch(Outline.symbols(start)::contains);
    }

    /** An equation that is more than a definition, or an inverse beside its matrix. */
    private boolean isDerived(EqualRun run) {
        Expression first = run.first().form();
        return run.members().stream()
                        .map(Placed::form)
                        .noneMatch(form -> form.label().equals("1"))
                && run.members().stream().map(Placed::form).anyMatch(form -> !spellings.literal(form, first));
    }
}
