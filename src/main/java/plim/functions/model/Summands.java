package plim.functions.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.language.Expr;
import plim.language.Operator;
import plim.language.ScriptException;

/**
 * One side of a formula, taken apart but not evaluated.
 *
 * @param products the factors of each term: one for {@code a}, two for {@code a:b}. As in R, shorter terms come first.
 */
record Summands(boolean intercept, List<List<Expr>> products) {
    private static final int MAX_CROSSED_TERMS = 255;

    static Summands of(Expr sum) {
        boolean intercept = true;
        List<List<Expr>> products = new ArrayList<>();
        Set<Set<String>> seen = new HashSet<>();
        Set<Set<String>> implied = new HashSet<>();
        for (Expr summand : split(sum)) {
            if (isNumber(summand, 0) || (summand instanceof Expr.Negate negate && isNumber(negate.operand(), 1))) {
                intercept = false;
            } else if (isCrossed(summand)) {
                for (List<Expr> product : crossed((Expr.Call) summand)) {
                    implied.add(names(product));
                    if (seen.add(names(product))) {
                        products.add(product);
                    }
                }
            } else if (!isNumber(summand, 1)) {
                // A term that is written out twice stays twice, and is refused as collinear.
                List<Expr> product = factors(summand);
                seen.add(names(product));
                if (!implied.contains(names(product))) {
                    products.add(product);
                }
            }
        }
        products.sort(Comparator.comparingInt(List::size));
        return new Summands(intercept, products);
    }

    private static List<Expr> split(Expr expr) {
        if (expr instanceof Expr.Binary sum && sum.operator() == Operator.ADD) {
            return joined(split(sum.left()), split(sum.right()));
        }
        if (expr instanceof Expr.Binary difference && difference.operator() == Operator.SUBTRACT) {
            if (!isNumber(difference.right(), 1)) {
                throw new ScriptException(
                        difference.span(), "In a formula, put a difference in brackets: `y ~ x + (a - b)`.");
            }
            return joined(split(difference.left()), List.of(new Expr.Negate(difference.right(), difference.span())));
        }
        return List.of(expr);
    }

    private static List<Expr> factors(Expr term) {
        if (!(term instanceof Expr.Binary colon && colon.operator() == Operator.RANGE)) {
            return List.of(term);
        }
        if (colon.left() instanceof Expr.Literal) {
            throw new ScriptException(
                    colon.span(), "In a formula, `a:b` is an interaction. Put a range in brackets: `(1:n)`.");
        }
        return joined(factors(colon.left()), factors(colon.right()));
    }

    private static boolean isCrossed(Expr expr) {
        return expr instanceof Expr.Call call && call.function().equals("crossed");
    }

    /** R's {@code a * b * c}, where each argument may be a sum of terms. */
    private static List<List<Expr>> crossed(Expr.Call call) {
        if (call.arguments().size() < 2) {
            throw new ScriptException(call.span(), "`crossed` needs two or more terms, as in `crossed(a, b)`.");
        }
        List<List<Expr>> products = new ArrayList<>();
        for (Expr argument : call.children()) {
            List<List<Expr>> added =
                    split(argument).stream().map(Summands::factors).toList();
            List<List<Expr>> earlier = List.copyOf(products);
            if ((earlier.size() + 1) * (added.size() + 1) - 1 > MAX_CROSSED_TERMS) {
                throw new ScriptException(
                        call.span(), "This gives too many terms: the limit is " + MAX_CROSSED_TERMS + ".");
            }
            products.addAll(added);
            earlier.forEach(left -> added.forEach(right -> products.add(joined(left, right))));
        }
        return products;
    }

    private static Set<String> names(List<Expr> product) {
        return product.stream().map(FormulaTerm::nameOf).collect(Collectors.toSet());
    }

    private static List<Expr> joined(List<Expr> first, List<Expr> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static boolean isNumber(Expr expr, double number) {
        return expr instanceof Expr.Literal literal && literal.value() == number;
    }
}
