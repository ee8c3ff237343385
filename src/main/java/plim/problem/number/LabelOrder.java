package plim.problem.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches the labels that a program printed to those of the key. An order lists, for each of the key's, where it was typed. */
final class LabelOrder {
    private static final String INTERCEPT = "const";
    private static final Set<String> INTERCEPTS = Set.of("intercept", "cons", "const", "constant");

    /** What R, patsy and Stata add to a term's name. */
    private static final Pattern DECORATION =
            Pattern.compile("\\b(?:I|C|factor|as\\.factor)(?=\\()|\\bnp\\.|\\bc\\.|\\[T\\.|[^\\p{L}\\p{N}]");

    private LabelOrder() {}

    /** The order, if each wanted label was typed just once. There may be others beside them. */
    static Optional<List<Integer>> exact(List<String> typed, List<String> wanted) {
        List<Integer> order = matches(typed, wanted);
        return wanted.isEmpty() || order.contains(-1) ? Optional.empty() : Optional.of(order);
    }

    /**
     * The orders that the labels allow: the exact one, or else as typed, with the known labels in their places, and with
     * Stata's constant moved to the front.
     */
    static List<List<Integer>> possible(List<String> typed, List<String> wanted, int size) {
        List<Integer> asTyped = IntStream.range(0, size).boxed().toList();
        if (typed.size() != size) {
            return List.of(asTyped);
        }
        Optional<List<Integer>> exact = exact(typed, wanted);
        if (exact.isPresent()) {
            return List.of(exact.get());
        }
        List<Integer> known = matches(typed, wanted);
        boolean interceptPlaced = wanted.stream().map(LabelOrder::canonical).anyMatch(INTERCEPT::equals)
                && typed.stream().map(LabelOrder::canonical).anyMatch(INTERCEPT::equals);
        Stream<List<Integer>> orders = interceptPlaced
                ? Stream.of(completed(known, size))
                : Stream.of(asTyped, completed(known, size), completed(matches(typed, List.of(INTERCEPT)), size));
        return orders.distinct().toList();
    }

    /** For each wanted label its place among the typed ones, or -1. */
    private static List<Integer> matches(List<String> typed, List<String> wanted) {
        List<String> given = typed.stream().map(LabelOrder::canonical).toList();
        List<String> bare = typed.stream().map(LabelOrder::withoutEquation).toList();
        List<String> names = wanted.stream().map(LabelOrder::canonical).toList();
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int at = only(typed, wanted.get(i));
            if (at < 0 && only(names, names.get(i)) >= 0) {
                at = only(given.contains(names.get(i)) ? given : bare, names.get(i));
            }
            order.add(order.contains(at) ? -1 : at);
        }
        return order;
    }

    private static int only(List<String> labels, String label) {
        return labels.indexOf(label) == labels.lastIndexOf(label) ? labels.indexOf(label) : -1;
    }

    /** The places without a match take the other typed entries, in their order. */
    private static List<Integer> completed(List<Integer> known, int size) {
        List<Integer> rest = new ArrayList<>(IntStream.range(0, size)
                .boxed()
                .filter(at -> !known.contains(at))
                .toList());
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            order.add(i < known.size() && known.get(i) >= 0 ? known.get(i) : rest.remove(0));
        }
        return order;
    }

    /** Stata writes {@code works:age} after a logit. */
    private static String withoutEquation(String label) {
        return canonical(label.substring(label.indexOf(':') + 1));
    }

    private static String canonical(String label) {
        String plain = DECORATION
                .matcher(label.replaceFirst("^.*:(?=_cons$)", ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return INTERCEPTS.contains(plain) ? INTERCEPT : plain;
    }
}
