package plim.derivation.term;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import plim.derivation.numeric.Real;

/** A symbolic number of rows or columns: a polynomial in the declared sizes, such as n, k + 1 or 2 n. */
public final class Size {

    /** A declared size. The index is its place among the declarations. */
    public record Name(int index, String text) {
        public long bit() {
            return Varies.size(index);
        }
    }

    private static final Comparator<List<Name>> CONSTANT_LAST = Comparator.<List<Name>>comparingInt(
                    names -> -names.size())
            .thenComparing(Size::spell, Comparator.reverseOrder());

    public static final Size ONE = of(1);

    private final SortedMap<List<Name>, Long> coefficients;
    private final String text;
    private final long bits;

    private Size(SortedMap<List<Name>, Long> coefficients) {
        coefficients.values().removeIf(coefficient -> coefficient == 0);
        this.coefficients = coefficients;
        this.text = spell(coefficients);
        this.bits = coefficients.keySet().stream()
                .flatMap(List::stream)
                .mapToLong(Name::bit)
                .reduce(0, (a, b) -> a | b);
    }

    public static Size of(long constant) {
        return monomial(List.of(), constant);
    }

    public static Size of(Name name) {
        return monomial(List.of(name), 1);
    }

    private static Size monomial(List<Name> names, long coefficient) {
        SortedMap<List<Name>, Long> single = new TreeMap<>(CONSTANT_LAST);
        single.put(names, coefficient);
        return new Size(single);
    }

    public Size plus(Size other) {
        SortedMap<List<Name>, Long> sum = new TreeMap<>(coefficients);
        other.coefficients.forEach((names, coefficient) -> sum.merge(names, coefficient, Long::sum));
        return new Size(sum);
    }

    public Size times(Size other) {
        SortedMap<List<Name>, Long> product = new TreeMap<>(CONSTANT_LAST);
        coefficients.forEach((left, a) -> other.coefficients.forEach((right, b) -> {
            List<Name> names = new ArrayList<>(left);
            names.addAll(right);
            names.sort(Comparator.comparingInt(Name::index));
            product.merge(names, a * b, Long::sum);
        }));
        return new Size(product);
    }

    public Real value(Function<Name, Real> values) {
        Real sum = Real.ZERO;
        for (Map.Entry<List<Name>, Long> monomial : coefficients.entrySet()) {
            Real product = Real.of((double) monomial.getValue());
            for (Name name : monomial.getKey()) {
                product = product.times(values.apply(name));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    /** The declared sizes that this one is made of, as {@link Varies} bits. */
    public long bits() {
        return bits;
    }

    public boolean isOne() {
        return equals(ONE);
    }

    /** The size as it reads inside "n by (k + 1)". */
    String bracketed() {
        return coefficients.size() > 1 ? "(" + text + ")" : text;
    }

    private static String spell(List<Name> names) {
        return names.stream().map(Name::text).collect(Collectors.joining(" "));
    }

    private static String spell(SortedMap<List<Name>, Long> coefficients) {
        StringBuilder text = new StringBuilder();
        coefficients.forEach((names, coefficient) -> {
            text.append(coefficient < 0 ? " - " : text.isEmpty() ? "" : " + ");
            boolean bare = Math.abs(coefficient) == 1 && !names.isEmpty();
            text.append(bare ? spell(names) : (Math.abs(coefficient) + " " + spell(names)).strip());
        });
        return text.isEmpty() ? "0" : text.toString().strip();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Size size && text.equals(size.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
