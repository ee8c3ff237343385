package plim.derivation.argument;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import plim.derivation.exercise.Exercise;

/** Builds an {@link Argument}. */
final class IdentityConnector {
    private final Exercise exercise;
    private final Outline outline;
    private final Operators operators;
    private final ResultFinder result;
    private final List<Placed> results;
    private final List<Placed> mainLine;
    private final List<Work> work = new ArrayList<>();

    /** The lines of the main line that show a rule at work. */
    private final List<Placed> progress = new ArrayList<>();

    IdentityConnector(Exercise exercise, Outline outline) {
        this.exercise = exercise;
        this.outline = outline;
        this.operators = new Operators(outline.glances(), outline.finishes());
        this.result = new ResultFinder(exercise, outline, operators);
        this.results = result.find();
        this.mainLine = outline.mainLine();
    }

    Argument connect() {
        OptionalInt line = results.stream().mapToInt(Placed::line).findFirst();
        if (exercise.isSingle()) {
            return new Argument(line, Optional.empty(), List.of(), 0, true, furthest());
        }
        Set<Rule> shown = findWork();
        int last = exercise.milestones().size() - 1;
        Optional<Placed> approved = spelling(exercise.milestones().get(last));
        approved.ifPresent(placed -> work.add(Work.clear(placed, "is the author's last milestone")));
        Optional<Gap> gap = results.isEmpty() ? Optional.empty() : Optional.of(widest(shown));
        work.sort(Comparator.comparingInt(Work::line));
        return new Argument(
                line, gap, work.stream().distinct().toList(), milestonesPassed(), approved.isPresent(), furthest());
    }

    /** Returns the rules that side work shows. */
    private Set<Rule> findWork() {
        int end = results.isEmpty() ? Integer.MAX_VALUE : results.get(0).position();
        List<Expression> forms = Stream.concat(
                        outline.finishes().stream(), results.stream().limit(1).map(Placed::form))
                .toList();
        Unsimplified unsimplified = new Unsimplified(outline, forms);
        if (!operators.remainIn(outline.start().form())) {
            AlgebraWork algebra = new AlgebraWork(outline, unsimplified);
            searchMainLine(line -> algebra.onMainLine(line, end));
            work.addAll(algebra.beside());
            return Set.of();
        }
        MomentWork moments = new MomentWork(outline, operators, unsimplified);
        searchMainLine(line -> moments.onMainLine(line, end));
        work.addAll(moments.beside());
        SideWork side = new SideWork(outline, operators);
        work.addAll(side.work());
        return side.shown();
    }

    /** From the bottom, and only as far as the first clear work: the search is the dear part of marking. */
    private void searchMainLine(Function<Placed, Optional<Work>> search) {
        for (int at = mainLine.size() - 1; at >= 0 && progress.isEmpty(); at--) {
            Placed line = mainLine.get(at);
            Optional<Work> found =
                    followsResult(line) || isResultWithOperators(line) ? Optional.empty() : search.apply(line);
            found.ifPresent(work::add);
            found.filter(Work::clear).ifPresent(clear -> progress.add(line));
        }
    }

    /** A result such as E[m(y) s] is simpler than the start, and still no work. */
    private boolean isResultWithOperators(Placed line) {
        return results.contains(line)
                && !line.form().operators().isEmpty()
                && Outline.length(line.form()) <= Outline.length(results.get(0).form());
    }

    /** What is set equal to the shortest form of the result was made from it. */
    private boolean followsResult(Placed line) {
        return !operators.remainIn(line.form())
                && outline.runs().stream()
                        .filter(run -> run.members().contains(line))
                        .flatMap(run -> run.members().stream().takeWhile(member -> !member.equals(line)))
                        .anyMatch(earlier -> results.contains(earlier)
                                && Outline.length(earlier.form())
                                        <= Outline.length(results.get(0).form()));
    }

    /** Where no step needs a rule, the gap is where the start turns into the result. */
    private Gap widest(Set<Rule> shown) {
        Gap gap = new Gaps(outline, operators, shown).widest(results);
        if (!gap.rules().isEmpty()) {
            return gap;
        }
        Unsimplified unsimplified = new Unsimplified(outline, outline.finishes());
        Placed before = outline.start();
        for (Placed line : mainLine) {
            if (results.contains(line)
                    || (!operators.remainIn(line.form())
                            && !outline.spellings()
                                    .literal(line.form(), outline.start().form())
                            && unsimplified.isPaddedResult(line.form()))) {
                return new Gap(before.line(), line.line(), gap.rules());
            }
            before = line;
        }
        return new Gap(before.line(), results.get(0).line(), gap.rules());
    }

    /** A milestone that only writes the start or the result out must be matched symbol for symbol. */
    private Optional<Placed> spelling(Exercise.Stage milestone) {
        Spellings spellings = outline.spellings();
        for (Expression form : outline.forms(milestone)) {
            boolean respells = Stream.concat(Stream.of(outline.start().form()), outline.finishes().stream())
                    .anyMatch(end -> spellings.literal(form, end));
            for (Placed line : mainLine) {
                if (spellings.literal(line.form(), form)
                        && (!respells
                                || (Outline.names(line.form()).equals(Outline.names(form))
                                        && Outline.length(line.form()) == Outline.length(form)
                                        && outline.finishes().stream()
                                                .noneMatch(finish -> Outline.haveSameSigns(line.form(), finish))))) {
                    return Optional.of(line);
                }
            }
        }
        return Optional.empty();
    }

    /** A line passes a milestone if it has no more rules left to apply. */
    private int milestonesPassed() {
        int passed = 0;
        for (int at = 0; at < exercise.milestones().size(); at++) {
            Exercise.Stage milestone = exercise.milestones().get(at);
            int left = outline.forms(milestone).stream()
                    .mapToInt(IdentityConnector::rulesIn)
                    .min()
                    .orElse(0);
            if (spelling(milestone).isPresent() || progress.stream().anyMatch(line -> rulesIn(line.form()) <= left)) {
                passed = at + 1;
            }
        }
        return passed;
    }

    private static int rulesIn(Expression form) {
        return (int) form.operators().stream()
                .flatMap(operator -> Operators.rules(operator).stream())
                .distinct()
                .count();
    }

    private Optional<Argument.Furthest> furthest() {
        return mainLine.stream()
                .filter(line -> exercise.start().isEmpty()
                        || !outline.spellings()
                                .literal(line.form(), outline.start().form()))
                .reduce((earlier, later) -> later)
                .map(line -> new Argument.Furthest(
                        line.line(), !operators.remainIn(line.form()), result.forbidden(line.form())));
    }
}
