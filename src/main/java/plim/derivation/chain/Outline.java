package plim.derivation.chain;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import plim.derivation.symbols.Binding;
import plim.derivation.term.Term;

/**
 * The shape of an expression, which is all that a milestone looks at.
 *
 * @param spelling the same for expressions that differ only in notation, or in the order of summands and of numbers
 * @param length how many symbols, numbers and operators such as E it has; brackets, primes and exponents are free
 * @param names each use of a name outside the operators
 * @param operators the outermost E, Var, Cov, plim, Avar and grad terms
 */
record Outline(String spelling, int length, List<Binding> names, List<Operator> operators) {
    static final Outline ZERO = constant("0");
    static final Outline ONE = constant("1");

    /** An operator's name and value, and the shape of what it applies to. */
    record Operator(String name, Term value, Outline inside) {}

    static Outline constant(String spelling) {
        return new Outline(spelling, 1, List.of(), List.of());
    }

    static Outline of(String spelling, List<Outline> parts) {
        return new Outline(
                spelling,
                parts.stream().mapToInt(Outline::length).sum(),
                parts.stream().flatMap(part -> part.names.stream()).toList(),
                parts.stream().flatMap(part -> part.operators.stream()).toList());
    }

    Outline spelled(String other) {
        return new Outline(other, length, names, operators);
    }

    /** Whether another outline is a piece of this one, such as a run of its factors. */
    boolean holds(Outline piece) {
        String inner = piece.spelling;
        return spelling.contains(
                inner.startsWith("(") && inner.endsWith(")") ? inner.substring(1, inner.length() - 1) : inner);
    }

    Stream<Binding> allNames() {
        return Stream.concat(names.stream(), operators.stream().flatMap(operator -> operator.inside.allNames()));
    }

    /** The distinct names, inside operators too, other than sizes. */
    Set<Binding> symbols() {
        Set<Binding> symbols = new LinkedHashSet<>();
        allNames().filter(name -> name.origin() != Binding.Origin.SIZE).forEach(symbols::add);
        return symbols;
    }
}
