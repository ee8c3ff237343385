package plim.derivation.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.derivation.notation.MathFunction;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Scope;
import plim.derivation.term.Operation;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;
import plim.language.Expr;
import plim.language.Operator;

/** Loose notation that a reader understands. Each habit offers a further reading, which counts if it makes a step true. */
final class Habits {
    private static final String D = "(?:\\\\partial|∂|\\\\mathrm\\{d}|(?<![A-Za-z\\\\])d)";
    private static final String NAME = "(?:\\\\?[A-Za-z]+|\\p{IsGreek}|ℓ)(?:_\\{?\\w+}?)?";
    private static final String TWICE = "(?:\\^ *(?:2|\\{2})|²)";
    private static final String TOP = " *(\\([^()]*\\)|" + NAME + "(?:\\([^()]*\\))?)? *";
    private static final String SECOND_BOTTOM =
            D + " *(" + NAME + ") *(?:" + TWICE + "|" + D + " *\\2'?(?:\\^\\\\top)?)";
    private static final List<Pattern> SECOND_DERIVATIVES = List.of(
            Pattern.compile("\\\\[dt]?frac *\\{ *" + D + TWICE + TOP + "} *\\{ *" + SECOND_BOTTOM + " *}"),
            Pattern.compile(D + TWICE + TOP + "/ *\\( *" + SECOND_BOTTOM + " *\\)"),
            Pattern.compile(D + TWICE + TOP + "/ *" + SECOND_BOTTOM));
    private static final Pattern PLAIN_D = Pattern.compile("\\\\mathrm\\{d}|(?<![A-Za-z\\\\_])d(?![_'])");
    private static final Pattern QUOTIENT_OF_DIFFERENTIALS =
            Pattern.compile("(?:\\\\mathrm\\{d}|(?<![A-Za-z\\\\_])d)[^=/+]*(?:/ *\\(?|} *\\{) *(?:\\\\mathrm\\{d}|d)");
    private static final Pattern BARE_DERIVATIVE = Pattern.compile("∂ */ *∂ *(" + NAME + ")");
    private static final Pattern PRIMED = Pattern.compile("(" + NAME + ")((?:['′]){1,2}|″)?(?:\\(([^()]*)\\))?");

    private static final Pattern INNER_PRODUCT_BELOW =
            Pattern.compile("/ *(" + NAME + "(?:['′]|\\^(?:T|\\\\top)) *" + NAME + ")");

    private final Scope scope;

    Habits(Scope scope) {
        this.scope = scope;
    }

    /** The texts that a side may mean, the likeliest first. */
    List<String> spellings(String typed) {
        String text = typed;
        if (text.contains("d") || text.contains("partial") || text.contains("∂")) {
            for (Pattern pattern : SECOND_DERIVATIVES) {
                text = pattern.matcher(text).replaceAll(Habits::hessian);
            }
            if (QUOTIENT_OF_DIFFERENTIALS.matcher(text).find()
                    && scope.find("d").isEmpty()) {
                text = PLAIN_D.matcher(text).replaceAll("∂");
            }
            text = BARE_DERIVATIVE
                    .matcher(text.replace("\\partial", "∂"))
                    .replaceAll(found -> Matcher.quoteReplacement("∇_{" + found.group(1) + "} "));
        }
        return Stream.of(
                        PRIMED.matcher(text).replaceAll(this::asFunction),
                        text,
                        INNER_PRODUCT_BELOW.matcher(text).replaceAll("/($1)"))
                .distinct()
                .toList();
    }

    private static String hessian(MatchResult found) {
        String by = "∇_{" + found.group(2) + "}";
        return Matcher.quoteReplacement(
                found.group(1) == null ? by + by : " hessian(" + found.group(1) + ", " + found.group(2) + ")");
    }

    /** A defined number such as a log likelihood is a function of its parameters: l(p) is l, and l'(p) its derivative. */
    private String asFunction(MatchResult found) {
        String unchanged = Matcher.quoteReplacement(found.group());
        if (found.group(2) == null && found.group(3) == null) {
            return unchanged;
        }
        Optional<MathFormula> definition = binding(found.group(1))
                .filter(binding -> binding.term().shape().isNumber() && binding.origin() != Binding.Origin.IMPLIED)
                .map(Binding::definition);
        if (definition.isEmpty()) {
            return unchanged;
        }
        List<String> parameters = parameters(definition.get(), found.group(3));
        if (parameters.isEmpty()) {
            return unchanged;
        }
        String primes = found.group(2) == null ? "" : found.group(2).replace("″", "''");
        String function = primes.length() == 1 ? " grad(" : " hessian(";
        return Matcher.quoteReplacement(
                primes.isEmpty() ? found.group(1) + " " : function + found.group(1) + ", " + parameters.get(0) + ")");
    }

    /** The listed arguments if the definition has them all, or without a list the parameters that could be meant. */
    private List<String> parameters(MathFormula definition, @Nullable String listed) {
        List<Term> parts = definition.term().parts();
        if (listed == null) {
            return scope.bindings().stream()
                    .filter(binding -> binding.origin() == Binding.Origin.DECLARED && parts.contains(binding.term()))
                    .filter(binding ->
                            !binding.term().isRandom() && binding.term().shape().isNumber())
                    .filter(binding -> binding.term().unnamed().operation() != Operation.Basic.FLOOR)
                    .map(Binding::name)
                    .toList();
        }
        List<String> names = List.of(listed.split("[,;|]", -1));
        boolean own = names.stream()
                .allMatch(name ->
                        binding(name).map(Binding::term).filter(parts::contains).isPresent());
        return own ? names : List.of();
    }

    private Optional<Binding> binding(String typed) {
        String name = typed.strip().replace("ℓ", "l").replaceAll("[\\\\{}]", "");
        return scope.vocabulary().find(name).flatMap(scope::find);
    }

    /** The same expression with moments of whole samples taken as those of one observation, and Avar's scale put in. */
    Optional<Expr> aboutSamples(Expr expr) {
        Expr meant = moments(expr);
        return meant.equals(expr) ? Optional.empty() : Optional.of(meant);
    }

    private Expr moments(Expr expr) {
        if (!(expr instanceof Expr.Call call)) {
            return ExprTrees.map(expr, this::moments);
        }
        MathFunction function = MathFunction.spelled(call.function()).orElse(MathFunction.SUM);
        if (function.isConditional() && call.names().stream().anyMatch(this::isWholeSample)) {
            boolean average = call.names().stream().anyMatch(this::isSize);
            if (average && function == MathFunction.VARIANCE && call.children().size() == 1) {
                return ExprTrees.call(
                        MathFunction.ASYMPTOTIC_VARIANCE, call.children().get(0));
            }
            return average ? expr : ExprTrees.map(call, this::rows);
        }
        if (function == MathFunction.ASYMPTOTIC_VARIANCE
                && call.names().stream().noneMatch(this::isSize)) {
            return scaled(call);
        }
        return ExprTrees.map(expr, this::moments);
    }

    /** Avar(b) is Avar(sqrt(n) (b - plim b)). */
    private Expr scaled(Expr.Call call) {
        Optional<String> size = Stream.of("n", "T", "N").filter(this::isSize).findFirst();
        if (size.isEmpty() || call.children().size() != 1) {
            return call;
        }
        Expr estimator = call.children().get(0);
        Expr error = new Expr.Binary(
                Operator.SUBTRACT, estimator, ExprTrees.call(MathFunction.PROBABILITY_LIMIT, estimator), call.span());
        Expr root = ExprTrees.call(MathFunction.ROOT, new Expr.Name(size.get(), call.span()));
        return ExprTrees.call(
                MathFunction.ASYMPTOTIC_VARIANCE,
                new Expr.Binary(Operator.MULTIPLY, root, new Expr.Group(error, call.span()), call.span()));
    }

    private Expr rows(Expr expr) {
        if (expr instanceof Expr.Name name && isWholeSample(name.name())) {
            return ExprTrees.call(MathFunction.ROW, name);
        }
        // In E[X'e] the prime belongs to the whole sample, and one observation gives x_i e_i.
        if (expr instanceof Expr.Binary product
                && product.left() instanceof Expr.Transpose left
                && left.operand() instanceof Expr.Name name
                && isWholeSample(name.name())
                && product.operator() == Operator.MULTIPLY) {
            Expr right = new Expr.Transpose(rows(product.right()), product.span());
            return new Expr.Binary(Operator.MULTIPLY, rows(name), right, product.span());
        }
        return ExprTrees.map(expr, this::rows);
    }

    private boolean isWholeSample(String name) {
        return scope.find(name + "_i").isPresent()
                && scope.find(name)
                        .map(Binding::term)
                        .filter(term -> term.variesWith(Varies.SAMPLE) && !term.isIndexed())
                        .isPresent();
    }

    private boolean isSize(String name) {
        return scope.find(name)
                .filter(binding -> binding.origin() == Binding.Origin.SIZE)
                .isPresent();
    }
}
