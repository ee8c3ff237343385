package plim.derivation.argument;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plim.derivation.argument.Expression.Kind;
import plim.derivation.argument.Outline.Equation;

/**
 * Looks for work in a derivation that is all algebra. The way from the start to the result uses some definitions and
 * cancels some inverses. A line or a side equation that does some of that, and not all, is a step on the way.
 */
final class AlgebraWork {
    private static final int MOST_NAMES = 16;

    private final Outline outline;
    private final Glances glances;
    private final Spellings spellings;
    private final Unsimplified unsimplified;
    private final Expression start;
    private final Expression finish;
    private final List<Perturbation> needed = new ArrayList<>();

    /** Those among {@code needed} that are names written in the start. */
    private final BitSet startNames = new BitSet();

    AlgebraWork(Outline outline, Unsimplified unsimplified) {
        this.outline = outline;
        this.glances = outline.glances();
        this.spellings = outline.spellings();
        this.unsimplified = unsimplified;
        this.start = outline.start().form();
        this.finish = outline.finishes().get(0);
        List<String> seen = new ArrayList<>();
        for (Expression name : Stream.of(start, finish)
                .flatMap(form -> form.within().stream())
                .filter(part -> part.is(Kind.NAME))
                .toList()) {
            if (!seen.contains(name.label()) && seen.size() < MOST_NAMES) {
                seen.add(name.label());
                Perturbation perturbation = Perturbation.of(name);
                if (perturbation.separates(start, finish, glances)) {
                    startNames.set(
                            needed.size(),
                            Outline.names(start).contains(name.label())
                                    && !Outline.names(finish).contains(name.label()));
                    needed.add(perturbation);
                }
            }
        }
        Perturbation.ofMatrices(List.of(start, finish), glances).stream()
                .filter(one -> one.separates(start, finish, glances))
                .forEach(needed::add);
    }

    /** Which of the needed things a step uses. */
    private BitSet uses(Expression a, Expression b) {
        BitSet used = new BitSet();
        for (int at = 0; at < needed.size(); at++) {
            used.set(at, needed.get(at).separates(a, b, glances));
        }
        return used;
    }

    /** @param end the position of the result, after which a longer form is only the result rewritten */
    Optional<Work> onMainLine(Placed line, int end) {
        Expression form = line.form();
        if (line.position() == end) {
            return Optional.empty();
        } else if (isPartlyWrittenOut(form)) {
            return Optional.of(Work.clear(line, "writes out a part of the start"));
        } else if (spellings.literal(form, start)) {
            boolean writtenOut = !Outline.names(form).containsAll(Outline.names(start));
            if (writtenOut && unsimplified.isPaddedResult(form) && !spellings.literal(form, finish)) {
                return Optional.of(Work.clear(line, "writes the start out, with each inverse beside what it cancels"));
            }
            return writtenOut ? Optional.of(Work.doubtful(line, "only writes the start out")) : Optional.empty();
        }
        boolean paddedStart = spellings.padded(form, start)
                && form.weight() >= start.weight()
                && spellings.brackets(form) >= spellings.brackets(start);
        boolean onStartsSide = uses(form, start).cardinality() < needed.size();
        if (unsimplified.isPaddedResult(form)) {
            boolean awaits = !spellings.literal(form, finish)
                    && (unsimplified.awaitsCancelling(form) && form.weight() <= start.weight());
            boolean between = awaits || (line.position() < end && unsimplified.goesTermByTerm(form));
            return between ? Optional.of(Work.clear(line, "is on the way to the result")) : Optional.empty();
        } else if (paddedStart) {
            return Optional.empty();
        }
        boolean allLeft = needed.size() > 1 && uses(form, start).isEmpty() && form.weight() >= start.weight();
        return allLeft || (!onStartsSide && line.position() > end)
                ? Optional.of(Work.doubtful(line, "only rearranges the start"))
                : Optional.of(Work.clear(line, "is on the way to the result"));
    }

    /** Where writing out is all there is to do, doing some of it is work. */
    private boolean isPartlyWrittenOut(Expression form) {
        return spellings.padded(start, finish)
                && !Outline.names(form).containsAll(Outline.names(start))
                && !Outline.names(finish).containsAll(Outline.names(form));
    }

    /** Side equations count once they have dealt, between them, with every name in the start. */
    List<Work> beside() {
        BitSet touched = new BitSet();
        List<Placed> partial = new ArrayList<>();
        List<Placed> whole = new ArrayList<>();
        for (Equation equation : outline.equations()) {
            Expression left = equation.left().form();
            Expression right = equation.right().form();
            BitSet used = uses(left, right);
            if (isMain(equation) || used.isEmpty() || restatesTheClaim(left, right)) {
                if (isMain(equation) && !unsimplified.isPaddedResult(right) && !unsimplified.isPaddedResult(left)) {
                    touched.or(used);
                }
                continue;
            }
            touched.or(used);
            if (!spellings.literal(left, right) && !isInversePair(left, right)) {
                (used.cardinality() < needed.size() || isDerived(equation) ? partial : whole).add(equation.right());
            }
        }
        BitSet untouched = (BitSet) startNames.clone();
        untouched.andNot(touched);
        boolean several = partial.size() + whole.size() > 1;
        return Stream.concat(
                        partial.stream()
                                .map(line ->
                                        new Work(line.line(), untouched.isEmpty(), "works out a part of the start")),
                        whole.stream()
                                .map(line ->
                                        new Work(line.line(), untouched.isEmpty() && several, "states the key fact")))
                .toList();
    }

    private boolean isDerived(Equation equation) {
        return outline.runs().stream()
                .anyMatch(run -> run.members().size() > 2 && run.members().contains(equation.right()));
    }

    private boolean isMain(Equation equation) {
        return outline.runs().stream()
                .anyMatch(run -> run.main() && run.members().contains(equation.right()));
    }

    /** Such as "PP - P = 0", when PP = P is to be shown. */
    private boolean restatesTheClaim(Expression left, Expression right) {
        return uses(left, right).cardinality() == needed.size()
                && Stream.of(left, right)
                        .flatMap(side -> side.written().stream())
                        .anyMatch(part ->
                                Outline.names(part).equals(Outline.names(start)) && spellings.literal(part, start));
    }

    private boolean isInversePair(Expression left, Expression right) {
        return (left.label().equals("1") || right.label().equals("1"))
                && Outline.names(left).isEmpty()
                && Outline.names(right).isEmpty();
    }
}
