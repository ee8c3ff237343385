package plim.derivation.argument;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import plim.derivation.notation.MathFunction;

/** Looks for lines that take apart a start with moments, limits or derivatives. */
final class MomentWork {
    private final Outline outline;
    private final Operators operators;
    private final Unsimplified unsimplified;
    private final Glances glances;

    MomentWork(Outline outline, Operators operators, Unsimplified unsimplified) {
        this.outline = outline;
        this.operators = operators;
        this.unsimplified = unsimplified;
        this.glances = outline.glances();
    }

    /** @param end the position of the result, after which a longer form is only the result rewritten */
    Optional<Work> onMainLine(Placed line, int end) {
        Expression form = line.form();
        Expression start = outline.start().form();
        if (!operators.in(form).isEmpty()) {
            Expression finish = outline.finishes().get(0);
            return operators.remainIn(form) && outline.spellings().literal(form, finish)
                    ? Optional.empty()
                    : progress(start, line, finish);
        } else if (operators.in(start).stream().allMatch(Operators::isDerivative) && isThenRewritten(line)) {
            return Optional.of(Work.clear(line, "differentiates, and is then simplified"));
        } else if (line.position() >= end) {
            return Optional.empty();

        } else if (!unsimplified.isPaddedResult(form)) {
            return Optional.of(Work.clear(line, "puts in the moments, and is not yet simplified"));
        } else if (operators.in(start).stream().noneMatch(Operators::isLimit) && unsimplified.awaitsCancelling(form)) {
            return Optional.of(Work.clear(line, "puts in the moments, and has yet to cancel"));
        }
        return unsimplified.goesTermByTerm(form)
                ? Optional.of(Work.clear(line, "works out the start term by term"))
                : Optional.empty();
    }

    private boolean isThenRewritten(Placed line) {
        return outline.finishes().stream()
                        .noneMatch(finish -> outline.spellings().literal(line.form(), finish))
                && outline.equations().stream()
                        .anyMatch(step -> step.left().equals(line)
                                && !outline.spellings()
                                        .literal(line.form(), step.right().form()));
    }

    /** Runs that are not the main line, but work on one of its operators. */
    List<Work> beside() {
        Set<Expression> asked = new HashSet<>(operators.in(outline.start().form()));
        outline.mainLine().forEach(line -> asked.addAll(operators.in(line.form())));
        List<Work> work = new ArrayList<>();
        for (EqualRun run : outline.runs()) {
            Optional<Expression> anchor = run.members().stream()
                    .map(Placed::form)
                    .filter(form -> !run.main() && operators.in(form).stream().anyMatch(asked::contains))
                    .findFirst();
            anchor.ifPresent(from -> run.members()
                    .forEach(member -> progress(from, member, run.last().form()).ifPresent(work::add)));
        }
        return work;
    }

    Optional<Work> progress(Expression from, Placed line, Expression end) {
        Set<Expression> before = operators.in(from);
        List<Expression> written = line.form().operators().stream()
                .filter(operator -> !Operators.isOfConstant(operator))
                .toList();
        List<Expression> original = from.operators();
        if (written.isEmpty() || outline.spellings().literal(from, line.form())) {
            return Optional.empty();
        }
        boolean fewer =
                before.stream().anyMatch(operator -> !operators.in(line.form()).contains(operator))
                        && before.containsAll(operators.in(line.form()));
        boolean simpler = original.stream().anyMatch(whole -> written.stream().noneMatch(part -> isAsHard(part, whole)))
                || written.stream().anyMatch(MomentWork::isIterated);
        if (!fewer && !simpler) {
            return Optional.empty();
        }
        String what = "breaks the start into simpler parts";
        return Optional.of(
                followsWithoutTheMoments(from, line.form(), end)
                        ? Work.clear(line, what)
                        : Work.doubtful(line, what + ", but equals it only for these moments"));
    }

    private boolean isAsHard(Expression part, Expression whole) {
        if (Operators.isDerivative(part) != Operators.isDerivative(whole)) {
            return false;
        }
        Spellings spellings = outline.spellings();
        boolean multipliedOut = spellings.brackets(whole.first()) > 1
                && spellings.brackets(part.first()) < spellings.brackets(whole.first())
                && part.label().equals(whole.label());
        boolean lighter =
                Operators.isLimit(whole) == Operators.isLimit(part) && Operators.size(part) < Operators.size(whole);
        return !multipliedOut
                && !lighter
                && Operators.rules(part).size() >= Operators.rules(whole).size()
                && !(Operators.isLimit(whole) && !Operators.isLimit(part));
    }

    private static boolean isIterated(Expression operator) {
        return Operators.isMoment(operator)
                && operator.first().operators().stream()
                        .anyMatch(inner -> inner.isRandom()
                                && inner.parts().stream().anyMatch(part -> part.calls(MathFunction.GIVEN)));
    }

    /**
     * A line that comes from the start by the rules still equals it when some assumed moment changes. One that was made
     * from the result, as in beta + 0 E[e], or by an invalid factoring, does not.
     */
    private boolean followsWithoutTheMoments(Expression from, Expression line, Expression end) {
        boolean tested = false;
        for (Perturbation noise : Perturbation.ofNoises(from, line)) {
            if (noise.separates(from, end, glances)) {
                if (!noise.separates(from, line, glances)) {
                    return true;
                }
                tested = true;
            }
        }
        return !tested;
    }
}
