package plim.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.derivation.instance.Assumptions;
import plim.derivation.instance.Instance;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.Model;
import plim.derivation.term.Operation;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;
import plim.language.Numerals;

/**
 * Describes the instance at which a claim about some terms fails.
 *
 * @param omitted a symbol whose value plays no part
 */
record Witness(Model model, List<Term> terms, @Nullable Term omitted) {
    private static final int DIGITS = 6;
    private static final int LARGEST_SHOWN = 16;

    Witness without(Term symbol) {
        return new Witness(model, terms, symbol);
    }

    /** Puts before a statement the sizes and the numbers at which it holds. */
    String briefly(Instance instance, String statement) {
        return sentence(instance, statement, false);
    }

    /** Adds small matrices and the distributions of noises, which a search has chosen with care. */
    String inFull(Instance instance, String statement) {
        return sentence(instance, statement, true);
    }

    private String sentence(Instance instance, String statement, boolean full) {
        Set<Term> used = terms.stream().flatMap(term -> term.parts().stream()).collect(Collectors.toSet());
        List<String> values = new ArrayList<>();
        long sizes = used.stream().mapToLong(Term::varies).reduce(0, (a, b) -> a | b);
        boolean limits = used.stream().anyMatch(part -> part.operation() instanceof Operation.Limit)
                || statement.startsWith("in the limit");
        for (Assumptions.DeclaredSize size : model.assumptions().sizes()) {
            boolean grows = limits
                    && model.observations().filter(Size.of(size.name())::equals).isPresent();
            if (!grows && (sizes & size.name().bit()) != 0) {
                values.add(size.name().text() + " = " + instance.size(size.name()));
            }
        }
        List<String> others = new ArrayList<>();
        for (Binding binding : model.bindings()) {
            if (binding.origin() == Binding.Origin.DECLARED
                    && used.contains(binding.term())
                    && !binding.term().equals(omitted)) {
                describe(binding.term(), instance, full)
                        .ifPresentOrElse(text -> values.add(binding.name() + text), () -> others.add(binding.name()));
            }
        }
        if (!others.isEmpty()) {
            values.add((full ? "a suitable " : "a random draw of ") + listed(others));
        }
        return values.isEmpty() ? Reasons.capitalised(statement) : "With " + listed(values) + ", " + statement;
    }

    private Optional<String> describe(Term term, Instance instance, boolean full) {
        if (term.isIndexed()
                || term.variesWith(Varies.SAMPLE)
                || (term.unnamed().operation() instanceof Symbol symbol
                        && symbol.kind().isFunction())) {
            return Optional.empty();
        }
        if (term.isRandom() && terms.stream().noneMatch(side -> side.variesWith(term.varies() & Varies.NOISES))) {
            return full && term.shape().isNumber() ? distribution(term, instance) : Optional.empty();
        }
        return value(instance, term)
                .filter(value -> value.count() <= (full ? LARGEST_SHOWN : 1))
                .map(value -> " = " + written(value));
    }

    private static Optional<String> distribution(Term noise, Instance instance) {
        try {
            List<Instance.Atom> atoms = instance.distribution(noise);
            return atoms.isEmpty() || atoms.size() > LARGEST_SHOWN
                    ? Optional.empty()
                    : Optional.of(" taking the values " + row(atoms.stream().map(Instance.Atom::value), 4)
                            + " with probabilities " + row(atoms.stream().map(Instance.Atom::probability), 3));
        } catch (NoValue failure) {
            return Optional.empty();
        }
    }

    static Optional<RealMatrix> value(Instance instance, Term term) {
        try {
            return Optional.of(instance.values(term, term).get(0));
        } catch (NoValue failure) {
            return Optional.empty();
        }
    }

    static String written(RealMatrix value) {
        if (value.count() == 1) {
            // A number just beside a round one needs the digits that tell them apart.
            double number = shown(value.number());
            String usual = Numerals.significant(number, DIGITS);
            return usual.equals(Numerals.significant(number, DIGITS - 3))
                    ? Numerals.significant(number, DIGITS + 4)
                    : usual;
        }
        RealMatrix rows = value.columns() == 1 ? value.transposed() : value;
        String text = IntStream.range(0, rows.rows())
                .mapToObj(i -> row(IntStream.range(0, rows.columns()).mapToObj(j -> rows.get(i, j)), 4))
                .collect(Collectors.joining(", "));
        return value.columns() == 1 ? text + "'" : "[" + text + "]";
    }

    private static String row(Stream<Real> entries, int digits) {
        return entries.map(entry -> Numerals.significant(shown(entry), digits))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    static double shown(Real value) {
        return value.mayBeZero() ? 0 : value.high();
    }

    private static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
