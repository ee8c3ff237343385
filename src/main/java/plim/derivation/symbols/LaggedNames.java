package plim.derivation.symbols;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.derivation.term.Algebra;
import plim.derivation.term.Observations;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/** Gives a meaning to x_{t-1}, x_s, x_1 and x_T where x_t is declared, and to t itself. */
final class LaggedNames {
    private static final List<String> INDICES = List.of("t", "i");
    private static final Pattern NAME = Pattern.compile("(.+)_\\{?([\\p{L}\\d+-]+)\\}?");
    private static final Pattern SUMMAND = Pattern.compile("\\G([+-]?)(?:(\\d{1,4})|(\\p{L}))(?=[+-]|$)");

    private final Scope scope;
    private final Map<String, Term> counters;

    LaggedNames(Scope scope, Map<String, Term> counters) {
        this.scope = scope;
        this.counters = counters;
    }

    static boolean isIndex(String letter) {
        return INDICES.contains(letter);
    }

    static boolean usesObservations(Term term) {
        return term.isIndexed()
                || term.parts().stream().anyMatch(part -> part.operation() instanceof Operation.AtObservation);
    }

    Optional<Term> find(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return scope.bindings().stream()
                    .filter(binding -> isIndex(name) && binding.origin() != Binding.Origin.IMPLIED)
                    .filter(binding ->
                            binding.term().isIndexed() && binding.name().endsWith("_" + name))
                    .findFirst()
                    .map(binding -> Observations.position(binding.term().observations()));
        }
        return INDICES.stream()
                .flatMap(index -> scope.vocabulary().find(parts.group(1) + "_" + index).flatMap(scope::find).stream())
                .map(Binding::term)
                .filter(Term::isIndexed)
                .findFirst()
                .flatMap(series -> isIndex(parts.group(2))
                        ? Optional.of(series)
                        : position(parts.group(2), series)
                                .map(position -> Observations.at(series, Varies.FIRST_INDEX, position)));
    }

    /** A subscript is a sum of whole numbers, counters, sizes and the index. */
    private Optional<Term> position(String subscript, Term series) {
        Term sum = Algebra.number(0);
        int end = 0;
        for (Matcher summand = SUMMAND.matcher(subscript); summand.find(); end = summand.end()) {
            Optional<Term> value = summand.group(2) != null
                    ? Optional.of(Algebra.number(Integer.parseInt(summand.group(2))))
                    : letter(summand.group(3), series);
            if (value.isEmpty()) {
                return Optional.empty();
            }
            sum = summand.group(1).equals("-") ? Algebra.subtract(sum, value.get()) : Algebra.add(sum, value.get());
        }
        return end == subscript.length() ? Optional.of(sum) : Optional.empty();
    }

    private Optional<Term> letter(String letter, Term series) {
        if (counters.containsKey(letter)) {
            return Optional.of(counters.get(letter));
        }
        return isIndex(letter)
                ? Optional.of(Observations.position(series.observations()))
                : scope.find(letter)
                        .map(Binding::term)
                        .filter(term -> term.operation() instanceof Operation.Count
                                || term.unnamed().operation() == Basic.FLOOR);
    }
}
