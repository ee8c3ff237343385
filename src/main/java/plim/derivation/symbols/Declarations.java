package plim.derivation.symbols;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.derivation.notation.Notation;
import plim.derivation.notation.Vocabulary;
import plim.derivation.symbols.Binding.Origin;
import plim.derivation.term.Algebra;
import plim.derivation.term.Misfit;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.Names;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Token;

/** Reads the statements that declare sizes, symbols, definitions and assumptions, in order. */
public final class Declarations {
    public static final int MAX_NAMES = 300;

    private static final List<String> STATEMENTS =
            List.of("sizes", "orthogonal", "independent", "homoskedastic", "exogenous", "martingale", "unknown");
    private static final Set<String> KEYWORDS = Stream.concat(
                    STATEMENTS.stream(), Arrays.stream(Sort.values()).map(Sort::word))
            .collect(Collectors.toUnmodifiableSet());
    private static final Pattern SIZES = Pattern.compile("\\s*sizes\\s*\\(");

    private final Scope scope = new Scope(KEYWORDS);
    private final RandomSymbols laws = new RandomSymbols();
    private final SizeOrder sizes = new SizeOrder(scope);
    private final Legend legend = new Legend();
    private @Nullable Term unknown;
    private int names;

    /** The words that begin a statement other than a definition. */
    public static List<String> statements() {
        return STATEMENTS;
    }

    public Model model() {
        return new Model(scope, laws.assumptions(sizes.sizes()), legend, unknown);
    }

    /** The name that a statement would define for the second time. */
    public Optional<Notation.Target> redefinition(MathStatement statement) {
        return notation(statement)
                .target()
                .filter(target -> scope.find(target.word())
                        .filter(binding -> binding.origin() != Origin.IMPLIED)
                        .isPresent());
    }

    /** Takes in a statement if it is a declaration, and says whether it was. */
    public boolean read(MathStatement statement) {
        Notation notation = notation(statement);
        Optional<Notation.Target> target = notation.target();
        try {
            if (target.isPresent()) {
                define(target.get(), notation.afterTarget().expression());
            } else if (SIZES.matcher(statement.text()).lookingAt()) {
                readSizes(statement);
            } else if (STATEMENTS.stream().anyMatch(statement.text().stripLeading()::startsWith)
                    && notation.expression() instanceof Expr.Call call
                    && STATEMENTS.contains(call.function())) {
                assume(call);
            } else {
                return false;
            }
            return true;
        } catch (Misfit misfit) {
            throw new ScriptException(new Span(statement.line(), 1, 1), misfit.naming(List.of()));
        }
    }

    private Notation notation(MathStatement statement) {
        return new Notation(statement.text(), statement.line(), scope.vocabulary());
    }

    /** With an empty vocabulary, so that a new size is not taken for two old symbols run together. */
    private void readSizes(MathStatement statement) {
        List<Token> tokens = new Notation(statement.text(), statement.line(), new Vocabulary(KEYWORDS)).tokens();
        sizes.read(tokens.subList(2, tokens.size()));
        legend.addSizes(tokens.subList(2, tokens.size() - 2));
    }

    private void define(Notation.Target target, Expr expr) {
        if (++names > MAX_NAMES) {
            throw new ScriptException(target.span(), "There can be " + MAX_NAMES + " names at most.");
        }
        MathFormula formula =
                Compiler.declare(expr, scope, (call, compiler) -> new Declarer(call, compiler, laws).term());
        Term term = Algebra.named(formula.term());
        scope.define(
                Legend.declaration(expr).isPresent()
                        ? new Binding(target.word(), Origin.DECLARED, term, null)
                        : new Binding(target.word(), Origin.DEFINED, term, formula));
        legend.addSymbol(target.word(), expr, term);
    }

    /** Each argument is a symbol or a list of symbols. */
    private void assume(Expr.Call call) {
        if (call.function().equals("unknown")) {
            solveFor(call);
            return;
        }
        List<List<Symbol>> groups = call.children().stream()
                .map(group -> (group instanceof Expr.ListOf ? group.children() : List.of(group))
                        .stream().map(item -> randomSymbol(item, call)).toList())
                .toList();
        if (call.function().equals("martingale") && !groups.isEmpty()) {
            laws.declareMartingale(groups, true);
            legend.addFact(
                    groups.size() == 1 ? "A martingale difference sequence:" : "Martingale differences, in this order:",
                    call.children());
            return;
        }
        if (groups.size() < 2) {
            throw new ScriptException(call.span(), "Name two symbols, as in `" + call.function() + "(X, e)`.");
        }
        if (call.function().equals("exogenous")) {
            exogenous(groups, call);
            return;
        }
        if (!call.function().equals("orthogonal")) {
            groups.forEach(laws::declareIndependent);
            legend.addFact("Independent:", call.children());
        }
        if (!call.function().equals("independent")) {
            for (int first = 0; first < groups.size(); first++) {
                for (List<Symbol> later : groups.subList(first + 1, groups.size())) {
                    groups.get(first).forEach(a -> later.forEach(b -> laws.declareOrthogonal(a, b)));
                }
            }
            legend.addFact("Orthogonal in the population:", call.children());
        }
    }

    private void exogenous(List<List<Symbol>> groups, Expr.Call call) {
        Set<Symbol.Kind> kinds =
                groups.stream().flatMap(List::stream).map(Symbol::kind).collect(Collectors.toSet());
        if (groups.size() > 2 || kinds.size() > 1) {
            throw new ScriptException(
                    call.span(), "Write this as in `exogenous([X, Z], e)`, with only samples or only noises.");
        }
        if (kinds.contains(Symbol.Kind.SAMPLE)) {
            groups.get(1).forEach(error -> laws.declareExogenous(groups.get(0), error));
            legend.addExogeneity(call.children().get(0), call.children().get(1));
        } else {
            laws.declareMartingale(groups, false);
            legend.addFact("The mean of the second does not depend on the first:", call.children());
        }
    }

    private void solveFor(Expr.Call call) {
        Optional<Term> named = call.children().size() == 1 && call.children().get(0) instanceof Expr.Name name
                ? scope.find(name.name())
                        .filter(binding -> binding.origin() == Origin.DECLARED)
                        .map(Binding::term)
                : Optional.empty();
        unknown = named.filter(term -> !term.isRandom() && !term.isIndexed())
                .orElseThrow(() -> new ScriptException(
                        call.span(), "`unknown` takes one declared symbol that is not random, as in `unknown(c)`."));
    }

    private Symbol randomSymbol(Expr expr, Expr.Call statement) {
        Set<Symbol.Kind> kinds = switch (statement.function()) {
            case "independent" -> Set.of(Symbol.Kind.values());
            case "exogenous" -> Set.of(Symbol.Kind.SAMPLE, Symbol.Kind.NOISE);
            case "martingale" -> Set.of(Symbol.Kind.NOISE);
            default -> Set.of(Symbol.Kind.SAMPLE);
        };
        List<Symbol> random = scope.compile(expr).term().parts(Term::isRandom).stream()
                .flatMap(part -> part.operation() instanceof Symbol symbol ? Stream.of(symbol) : Stream.empty())
                .sorted(Comparator.comparingInt(Symbol::id).reversed())
                .toList();
        if (expr instanceof Expr.Name name
                && !random.isEmpty()
                && isDeclared(name.name())
                && kinds.contains(random.get(0).kind())) {
            return random.get(0);
        }
        throw new ScriptException(
                expr.span(),
                "`" + Names.shorten(statement.function()) + "` takes names that were declared with "
                        + (kinds.size() > 1
                                ? "`sample` or `noise`."
                                : kinds.contains(Symbol.Kind.SAMPLE) ? "`sample`." : "`noise`."));
    }

    /** Whether the name is a declared symbol, or the rows of one. */
    private boolean isDeclared(String name) {
        Binding binding = scope.find(name).orElseThrow();
        MathFormula definition = binding.definition();
        return definition == null
                || (definition.expr() instanceof Expr.Call call
                        && binding.term().isIndexed()
                        && List.of("row", "column").contains(call.function())
                        && call.children().get(0) instanceof Expr.Name whole
                        && !whole.name().equals(name)
                        && isDeclared(whole.name()));
    }
}
