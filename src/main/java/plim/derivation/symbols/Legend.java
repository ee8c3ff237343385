package plim.derivation.symbols;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import plim.derivation.notation.MathFunction;
import plim.derivation.notation.TexWriter;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.Token;

/** Describes the declarations for a student, in text with TeX between dollar signs. */
public final class Legend {
    /** A symbol: how it is typed, how it is typeset, its size, and what it is. */
    public record Entry(String name, String tex, String size, String meaning) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final List<String> facts = new ArrayList<>();

    Legend() {}

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    List<String> facts() {
        return List.copyOf(facts);
    }

    /** The call that declares the symbol, if the expression is no more than that. */
    static Optional<Expr.Call> declaration(Expr expr) {
        if (!(expr.unbracketed() instanceof Expr.Call call)) {
            return Optional.empty();
        }
        if (MathFunction.spelled(call.function()).orElse(null) == MathFunction.ROW) {
            return declaration(call.children().get(0));
        }
        return Sort.spelled(call.function()).map(sort -> call);
    }

    void addSymbol(String name, Expr expr, Term term) {
        String meaning =
                declaration(expr).map(call -> describe(call, term)).orElseGet(() -> "$= " + TexWriter.tex(expr) + "$");
        boolean function = term.unnamed().operation() instanceof Symbol symbol
                && symbol.kind().isFunction();
        String size = function
                ? "function"
                : term.shape().toString().replace("a number", "number")
                        + (term.isIndexed() ? ", for each of " + term.observations() : "");
        entries.put(name, new Entry(name, TexWriter.name(name), size, meaning));
    }

    private static String describe(Expr.Call call, Term term) {
        Sort sort = Sort.spelled(call.function()).orElseThrow();
        List<String> given =
                Declarer.positional(call).stream().map(Legend::math).toList();
        return switch (sort) {
            case BETWEEN -> sort.description + " " + given.get(0) + " and " + given.get(1);
            case INTEGER -> sort.description + " " + given.get(0) + " to " + given.get(1);
            case PROJECTION, BERNOULLI -> sort.description + " " + given.get(given.size() - 1);
            case NOISE, NORMAL, SAMPLE -> moments(call, sort, term);
            case DRAW -> sort.description + " " + given.get(0) + (given.size() > 1 ? " at " + given.get(1) : "");
            case MEANVALUE ->
                sort.description + " " + given.get(0) + ", between " + given.get(1) + " and " + given.get(2);
            case STATIONARY -> sort.description + " " + given.get(1);
            case WHITENOISE ->
                sort.description + ", with mean "
                        + Declarer.named(call, "mean").map(Legend::math).orElse("$0$") + " and variance "
                        + Declarer.named(call, "variance").map(Legend::math).orElse("$1$");
            default -> term.isIndexed() && sort == Sort.VECTOR ? "fixed" : sort.description;
        };
    }

    private static String moments(Expr.Call call, Sort sort, Term term) {
        Optional<String> mean = Declarer.named(call, "mean").map(Legend::math);
        Optional<String> variance = Declarer.named(call, "variance").map(Legend::math);
        if (sort == Sort.SAMPLE && variance.isEmpty()) {
            return sort.description + mean.map(given -> ", with mean " + given).orElse("");
        }
        String whose = term.isIndexed() && sort != Sort.SAMPLE ? "; as a column, with mean " : ", with mean ";
        String unit = term.shape().isNumber() && !term.isIndexed() ? "$1$" : "$I$";
        return sort.description + whose + mean.orElse("$0$") + " and variance " + variance.orElse(unit);
    }

    private static String math(Expr expr) {
        return "$" + TexWriter.tex(expr) + "$";
    }

    void addSizes(List<Token> chain) {
        String tex = chain.stream()
                .map(token -> token.kind() == Token.Kind.NAME
                        ? TexWriter.name(token.text())
                        : token.text().replace("<=", "\\le").replace(",", ",\\ "))
                .collect(Collectors.joining(" "));
        facts.add("Sizes: $" + tex + "$");
    }

    void addFact(String words, List<Expr> symbols) {
        facts.add(symbols.stream().map(Legend::math).collect(Collectors.joining(", ", words + " ", "")));
    }

    void addExogeneity(Expr given, Expr error) {
        facts.add("$\\operatorname{E}(" + TexWriter.tex(error) + " \\mid " + TexWriter.tex(given) + ") = 0$");
    }
}
