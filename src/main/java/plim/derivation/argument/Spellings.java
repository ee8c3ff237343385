package plim.derivation.argument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.derivation.notation.MathFunction;
import plim.derivation.term.Algebra;

/**
 * Texts that are equal for two forms when one only respells the other. Names are written out, transposes moved in, sums
 * and numbers sorted, and zeros, ones and numerical factors dropped.
 */
final class Spellings {
    private static final int MOST_TERMS = 200;
    private static final int HIGHEST_POWER = 8;

    /** @param sum the terms, if the factor is a sum in brackets */
    private record Factor(String text, boolean commutes, List<Product> sum) {}

    private record Product(double coefficient, List<Factor> factors) {
        String text() {
            Stream<String> numbers =
                    factors.stream().filter(Factor::commutes).map(Factor::text).sorted();
            Stream<String> matrices =
                    factors.stream().filter(factor -> !factor.commutes()).map(Factor::text);
            return Stream.concat(numbers, matrices).collect(Collectors.joining(" "));
        }

        Product times(Product other) {
            return new Product(
                    coefficient * other.coefficient,
                    Stream.concat(factors.stream(), other.factors.stream()).toList());
        }
    }

    private record Request(Expression form, boolean transposed, boolean stripped) {}

    private static final Product ONE = new Product(1, List.of());

    private final Glances glances;
    private final Map<Request, List<Product>> known = new HashMap<>();

    Spellings(Glances glances) {
        this.glances = glances;
    }

    /** Whether one is the other with names written out, terms reordered, or zeros and ones put in. */
    boolean literal(Expression a, Expression b) {
        return text(terms(a, false, false)).equals(text(terms(b, false, false)));
    }

    /** The same, or with a factor and its inverse put in, or with brackets multiplied out. */
    boolean padded(Expression a, Expression b) {
        return multipliedOut(terms(a, false, true)).equals(multipliedOut(terms(b, false, true)));
    }

    /** How many terms it has once its brackets are multiplied out. */
    int termCount(Expression form) {
        return multipliedOut(terms(form, false, true)).size();
    }

    /** The most brackets that stand in one product. */
    int brackets(Expression form) {
        return brackets(terms(form, false, false));
    }

    private static int brackets(List<Product> terms) {
        return terms.stream()
                .mapToInt(term -> term.factors().stream()
                        .filter(factor -> !factor.sum().isEmpty())
                        .mapToInt(factor -> Math.max(1, brackets(factor.sum())))
                        .sum())
                .max()
                .orElse(0);
    }

    private static String text(List<Product> terms) {
        return terms.stream()
                .map(Product::text)
                .map(text -> text.isEmpty() ? "1" : text)
                .sorted()
                .collect(Collectors.joining("+"));
    }

    private List<Product> terms(Expression form, boolean transposed, boolean stripped) {
        Request request = new Request(form, transposed, stripped);
        List<Product> terms = known.get(request);
        if (terms == null) {
            terms = spell(form, transposed, stripped);
            known.put(request, terms);
        }
        return terms;
    }

    private List<Product> spell(Expression form, boolean transposed, boolean stripped) {
        return switch (form.kind()) {
            case NUMBER -> collected(List.of(new Product(Double.parseDouble(form.label()), List.of())));
            case NAME -> terms(form.first(), transposed, stripped);
            case TRANSPOSE -> terms(form.first(), !transposed, stripped);
            case SUM ->
                collected(form.parts().stream()
                        .flatMap(part -> terms(part, transposed, stripped).stream())
                        .toList());
            case PRODUCT -> product(form.parts(), transposed, stripped);
            case INVERSE -> List.of(inverse(bracketed(terms(form.first(), transposed, stripped), form), form));
            case POWER -> power(form, transposed, stripped);
            case SYMBOL, CALL -> whole(form, transposed, stripped);
        };
    }

    private List<Product> whole(Expression form, boolean transposed, boolean stripped) {
        if (Operators.isOfConstant(form)) {
            return form.calls(MathFunction.EXPECTATION, MathFunction.PROBABILITY_LIMIT)
                    ? terms(form.first(), transposed, stripped)
                    : List.of();
        }
        boolean primed = transposed && !glances.same(form.term(), Algebra.transpose(form.term()));
        String arguments = form.parts().stream()
                .map(part -> text(terms(part, false, stripped)))
                .collect(Collectors.joining(","));
        String text = form.label() + (form.parts().isEmpty() ? "" : "(" + arguments + ")") + (primed ? "'" : "");
        return List.of(new Product(1, List.of(new Factor(text, form.isNumber(), List.of()))));
    }

    private static List<Product> collected(List<Product> terms) {
        Map<String, Product> byText = new TreeMap<>();
        terms.forEach(term ->
                byText.merge(term.text(), term, (a, b) -> new Product(a.coefficient() + b.coefficient(), a.factors())));
        return byText.values().stream()
                .filter(term -> Math.abs(term.coefficient()) > 1e-12)
                .toList();
    }

    private List<Product> product(List<Expression> written, boolean transposed, boolean stripped) {
        List<Expression> factors = new ArrayList<>(written);
        if (transposed) {
            Collections.reverse(factors);
        }
        Product product = ONE;
        for (Expression factor : factors) {
            product = product.times(bracketed(terms(factor, transposed, stripped), factor));
        }
        Product rest = stripped ? withoutInversePairs(product) : product;
        boolean onlyASum =
                rest.factors().size() == 1 && !rest.factors().get(0).sum().isEmpty();
        return collected(
                onlyASum
                        ? rest.factors().get(0).sum().stream()
                                .map(new Product(rest.coefficient(), List.of())::times)
                                .toList()
                        : List.of(rest));
    }

    private static Product bracketed(List<Product> terms, Expression form) {
        if (terms.size() <= 1) {
            return terms.isEmpty() ? new Product(0, List.of()) : terms.get(0);
        }
        return new Product(1, List.of(new Factor("(" + text(terms) + ")", form.isNumber(), terms)));
    }

    private static Product inverse(Product product, Expression form) {
        List<Factor> factors = new ArrayList<>();
        product.factors().stream()
                .filter(Factor::commutes)
                .forEach(number -> factors.add(new Factor(inverse(number.text()), true, List.of())));
        String matrices = new Product(
                        1,
                        product.factors().stream()
                                .filter(factor -> !factor.commutes())
                                .toList())
                .text();
        if (!matrices.isEmpty()) {
            factors.add(new Factor("/(" + matrices + ")", form.isNumber(), List.of()));
        }
        return new Product(1 / product.coefficient(), factors);
    }

    private static String inverse(String text) {
        return text.startsWith("/(") ? text.substring(2, text.length() - 1) : "/(" + text + ")";
    }

    private List<Product> power(Expression form, boolean transposed, boolean stripped) {
        List<Product> exponent = terms(form.parts().get(1), false, false);
        double power = exponent.size() == 1 && exponent.get(0).factors().isEmpty()
                ? exponent.get(0).coefficient()
                : 0;
        if (power == 0 || power != Math.rint(power) || Math.abs(power) > HIGHEST_POWER) {
            List<Product> base = terms(form.first(), transposed, stripped);
            if (power != 0
                    && base.size() == 1
                    && base.get(0).factors().size() > 1
                    && base.get(0).factors().stream().allMatch(Factor::commutes)) {
                return List.of(new Product(
                        1,
                        base.get(0).factors().stream()
                                .map(factor -> raised(factor, power))
                                .toList()));
            }
            String text = "(" + text(base) + ")^" + (power == 0 ? text(exponent) : Math.abs(power));
            Product root = new Product(1, List.of(new Factor(text, form.isNumber(), List.of())));
            return List.of(power < 0 ? inverse(root, form) : root);
        }
        List<Product> repeated =
                product(Collections.nCopies((int) Math.abs(power), form.first()), transposed, stripped);
        return power > 0 ? repeated : List.of(inverse(bracketed(repeated, form), form));
    }

    private static Factor raised(Factor number, double power) {
        boolean below = number.text().startsWith("/(");
        String text = "(" + (below ? inverse(number.text()) : number.text()) + ")^" + Math.abs(power);
        return new Factor(below == (power < 0) ? text : inverse(text), true, List.of());
    }

    /** Without numbers that cancel entirely, and matrices that stand beside their inverses. */
    private static Product withoutInversePairs(Product product) {
        List<Factor> matrices = new ArrayList<>(
                product.factors().stream().filter(factor -> !factor.commutes()).toList());
        for (int at = 0; at < matrices.size(); at++) {
            at = cancel(matrices, at) ? -1 : at;
        }
        Stream<Factor> numbers = product.factors().stream().filter(Factor::commutes);
        return withoutCancellingNumbers(new Product(
                product.coefficient(), Stream.concat(numbers, matrices.stream()).toList()));
    }

    private static Product withoutCancellingNumbers(Product product) {
        List<String> numbers = product.factors().stream()
                .filter(Factor::commutes)
                .map(Factor::text)
                .toList();
        return new Product(
                product.coefficient(),
                product.factors().stream()
                        .filter(factor -> !factor.commutes()
                                || Collections.frequency(numbers, factor.text())
                                        != Collections.frequency(numbers, inverse(factor.text())))
                        .toList());
    }

    private static boolean cancel(List<Factor> matrices, int at) {
        if (!matrices.get(at).text().startsWith("/(")) {
            return false;
        }
        String wanted = inverse(matrices.get(at).text());
        int longest = (int) wanted.chars().filter(sign -> sign == ' ').count() + 1;
        for (int length = 1; length <= longest; length++) {
            for (int from : new int[] {at + 1, at - length}) {
                if (from >= 0
                        && from + length <= matrices.size()
                        && new Product(1, matrices.subList(from, from + length))
                                .text()
                                .equals(wanted)) {
                    matrices.subList(Math.min(from, at), Math.min(from, at) + length + 1)
                            .clear();
                    return true;
                }
            }
        }
        return false;
    }

    private static List<String> multipliedOut(List<Product> terms) {
        return distributed(terms).stream()
                .map(Spellings::withoutCancellingNumbers)
                .map(Product::text)
                .sorted()
                .toList();
    }

    private static List<Product> distributed(List<Product> terms) {
        List<Product> all = new ArrayList<>();
        for (Product term : terms) {
            List<Product> products = List.of(ONE);
            for (Factor factor : term.factors()) {
                List<Product> inner = distributed(factor.sum());
                List<Product> choices = inner.isEmpty() || inner.size() * products.size() > MOST_TERMS
                        ? List.of(new Product(1, List.of(factor)))
                        : inner;
                products = products.stream()
                        .flatMap(left -> choices.stream().map(left::times))
                        .toList();
            }
            all.addAll(products);
        }
        return all;
    }
}
