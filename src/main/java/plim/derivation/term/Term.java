package plim.derivation.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Operation.Binder;
import plim.derivation.term.Operation.Limit;
import plim.derivation.term.Operation.Observe;

/** An immutable expression whose sizes fit. Terms compare by identity: a definition is one term wherever it is used. */
public final class Term {
    /** Definitions built on definitions can nest deeper than any one line, and evaluation is recursive. */
    private static final int MAX_DEPTH = 400;

    private final Operation operation;
    private final Shape shape;
    private final List<Term> arguments;
    private final long varies;
    private final Size observations;
    private final int depth;
    private final int binders;
    private final long symbols;
    private final long samples;
    private final boolean lagged;
    private final boolean averagesSamples;

    public Term(Operation operation, Shape shape, Term... arguments) {
        this(operation, shape, List.of(arguments));
    }

    private Term(Operation operation, Shape shape, List<Term> arguments) {
        long inherited = 0;
        int deepest = 0;
        int nested = 0;
        Size count = operation instanceof Operation.Position own ? own.count() : Size.ONE;
        long drawn = operation instanceof Symbol symbol ? symbol.mask() : 0;
        long sampled = operation instanceof Symbol symbol && symbol.kind() == Symbol.Kind.SAMPLE ? drawn : 0;
        boolean lags = operation instanceof Operation.AtObservation;
        boolean means = operation instanceof Operation.SampleMean;
        for (int position = 0; position < arguments.size(); position++) {
            Term argument = arguments.get(position);
            long set = position == 0 && operation instanceof Operation.AtObservation at ? at.index() : 0;
            boolean averaged =
                    operation instanceof Limit || (position == 0 && operation instanceof Operation.SampleMean);
            lags |= argument.lagged;
            means |= argument.averagesSamples;
            inherited |= argument.varies & ~set;
            drawn |= argument.symbols;
            sampled |= averaged ? 0 : argument.samples;
            deepest = Math.max(deepest, argument.depth);
            nested = Math.max(nested, argument.binders);
            if (argument.variesWith(Varies.INDICES & ~set)) {
                if (!count.isOne() && !count.equals(argument.observations)) {
                    throw new Misfit("One index cannot run over both " + count + " and " + argument.observations
                            + " observations.");
                }
                count = argument.observations;
            }
        }
        if (deepest >= MAX_DEPTH) {
            throw new Misfit("With its names written out, this nests more than " + MAX_DEPTH + " operations.");
        }
        long own = operation instanceof Symbol symbol ? symbol.bit() : operation.reads();
        boolean takesRow = operation instanceof Observe observe && observe.index() == Varies.FIRST_INDEX;
        this.operation = operation;
        this.shape = shape;
        this.arguments = arguments;
        this.varies = (inherited & ~operation.binds()) | own | shape.bits();
        this.observations = takesRow ? arguments.get(0).shape.rows() : count;
        this.depth = deepest + 1;
        this.symbols = drawn;
        this.samples = sampled;
        this.lagged = lags;
        this.averagesSamples = means;
        this.binders = operation instanceof Binder ? nested + 1 : nested;
    }

    public Operation operation() {
        return operation;
    }

    public Shape shape() {
        return shape;
    }

    public List<Term> arguments() {
        return arguments;
    }

    public Term argument(int position) {
        return arguments.get(position);
    }

    /** The {@link Varies} bits of what the value depends on. */
    public long varies() {
        return varies;
    }

    public boolean variesWith(long bits) {
        return (varies & bits) != 0;
    }

    public boolean isRandom() {
        return variesWith(Varies.NOISES | Varies.SAMPLE);
    }

    /** The {@link Symbol#mask}s of all the symbols in this term. */
    public long symbols() {
        return symbols;
    }

    /** The masks of the samples that the value depends on, without those that are averaged away. */
    public long samples() {
        return samples;
    }

    /** Whether it has a lagged or numbered observation, which may lie outside the sample. */
    public boolean isLagged() {
        return lagged;
    }

    /** Whether it has a mean over whole samples, or a mean given a sample. */
    public boolean averagesSamples() {
        return averagesSamples;
    }

    /** Whether it has a term such as o_p(1). */
    public boolean hasOrder() {
        return !placeholders(Operation.Order.class).isEmpty();
    }

    /** Whether it has a law such as N(0, V). */
    public boolean hasLaw() {
        return !placeholders(Operation.Law.class).isEmpty();
    }

    /** The parts that are {@link Varies#PLACEHOLDERS} of one type. */
    public List<Term> placeholders(Class<? extends Operation> type) {
        return !variesWith(Varies.PLACEHOLDERS)
                ? List.of()
                : parts(part -> part.variesWith(Varies.PLACEHOLDERS)).stream()
                        .filter(part -> type.isInstance(part.operation))
                        .toList();
    }

    /** Whether there is one value for each observation, as with x_i. */
    public boolean isIndexed() {
        return variesWith(Varies.INDICES);
    }

    /** The number of observations of an indexed term. */
    public Size observations() {
        return observations;
    }

    /** How many derivatives, series and substitutions nest in this term. */
    int binders() {
        return binders;
    }

    /** The term behind any names. */
    public Term unnamed() {
        return operation == Basic.NAME || operation == Basic.OBSERVED
                ? argument(0).unnamed()
                : this;
    }

    /** This term and all that it is built from, each once, arguments first. */
    public List<Term> parts() {
        return parts(term -> true);
    }

    /** The parts that can be reached through terms that pass a test. */
    public List<Term> parts(Predicate<Term> passable) {
        List<Term> parts = new ArrayList<>();
        collect(passable, new HashSet<>(), parts);
        return parts;
    }

    private void collect(Predicate<Term> passable, Set<Term> seen, List<Term> parts) {
        if (passable.test(this) && seen.add(this)) {
            arguments.forEach(argument -> argument.collect(passable, seen, parts));
            parts.add(this);
        }
    }

    /** This term with some parts replaced by others of the same shape. */
    public Term replacing(Map<Term, Term> replacements) {
        return replace(new HashMap<>(replacements), null);
    }

    /** Like {@link #replacing}, but observed data keep their values, unless an average over them lies in between. */
    Term moving(Term part, Term replacement) {
        Map<Term, Term> replacements = Map.of(part, replacement);
        return replace(new HashMap<>(replacements), new HashMap<>(replacements));
    }

    private Term replace(Map<Term, Term> done, @Nullable Map<Term, Term> doneInAverages) {
        Term known = done.get(this);
        if (known != null) {
            return known;
        }
        Term result = this;
        if (doneInAverages != null && operation.isAverage()) {
            result = replace(doneInAverages, null);
        } else if (doneInAverages == null || operation != Basic.OBSERVED) {
            List<Term> replaced = arguments.stream()
                    .map(argument -> argument.replace(done, doneInAverages))
                    .toList();
            result = replaced.equals(arguments) ? this : new Term(operation, shape, replaced);
        }
        done.put(this, result);
        return result;
    }
}
