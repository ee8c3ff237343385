package plim.derivation.symbols;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import plim.derivation.symbols.RandomSymbols.Moments;
import plim.derivation.term.Algebra;
import plim.derivation.term.Calculus;
import plim.derivation.term.Misfit;
import plim.derivation.term.Observations;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Shape;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Symbol.Kind;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.ScriptException;

/** Compiles one call that declares a symbol, such as {@code posdef(k)}, from the few kinds of random draw. */
final class Declarer {
    private static final List<String> MOMENTS = List.of("mean", "variance");

    /** The numbers that fix one unspecified function. */
    private static final Shape COEFFICIENTS = Shape.of(Size.of(10), Size.ONE);

    private static final int LAGS = 3;
    private static final int LEADS = 1;

    private final Expr.Call call;
    private final Compiler compiler;
    private final RandomSymbols laws;
    private final List<Expr> positional;

    Declarer(Expr.Call call, Compiler compiler, RandomSymbols laws) {
        this.call = call;
        this.compiler = compiler;
        this.laws = laws;
        this.positional = positional(call);
    }

    static List<Expr> positional(Expr.Call call) {
        return call.arguments().stream()
                .filter(argument -> argument.name() == null)
                .map(Expr.Argument::value)
                .toList();
    }

    static Optional<Expr> named(Expr.Call call, String name) {
        return call.arguments().stream()
                .filter(argument -> name.equals(argument.name()))
                .map(Expr.Argument::value)
                .findFirst();
    }

    Term term() {
        Sort sort = Sort.spelled(call.function())
                .orElseThrow(() -> new Misfit("`" + call.function() + "` is a statement, for a line of its own."));
        boolean strayName = call.arguments().stream()
                .anyMatch(argument ->
                        argument.name() != null && !(sort.hasMoments() && MOMENTS.contains(argument.name())));
        if (strayName || positional.size() < sort.fewest || positional.size() > sort.most) {
            throw new ScriptException(call.span(), "Write this as in `" + sort.example + "`.");
        }
        return switch (sort) {
            case REAL, VECTOR, MATRIX -> laws.fixed(Kind.REAL, Shape.of(size(0), size(1)));
            case POSITIVE -> laws.fixed(Kind.POSITIVE, column(0));
            case NEGATIVE -> Algebra.negate(laws.fixed(Kind.POSITIVE, column(0)));
            case BETWEEN -> between(number(0), number(1), column(2));
            case INTEGER -> {
                Term real = between(number(0), Algebra.add(number(1), Algebra.ONE), Shape.NUMBER);
                yield new Term(Operation.Basic.FLOOR, Shape.NUMBER, real);
            }
            case SYMMETRIC -> laws.fixed(Kind.SYMMETRIC, Shape.of(size(0), size(0)));
            case POSDEF -> laws.fixed(Kind.POSITIVE_DEFINITE, Shape.of(size(0), size(0)));
            case DIAGONAL -> Algebra.diagonal(laws.fixed(Kind.POSITIVE, column(0)));
            case PROJECTION -> projection(laws.fixed(Kind.REAL, Shape.of(size(0), size(1))));
            case NOISE -> noise(Kind.NOISE);
            case NORMAL -> noise(Kind.NORMAL);
            case BERNOULLI ->
                Algebra.observed(laws.bernoulli(
                        positional.size() == 1 ? Shape.NUMBER : column(0), number(positional.size() - 1)));
            case SAMPLE -> sample();
            case SMALL -> laws.small();
            case KERNEL -> laws.fixed(Kind.KERNEL, COEFFICIENTS);
            case SMOOTH -> laws.fixed(Kind.SMOOTH, COEFFICIENTS);
            case DENSITY -> laws.fixed(Kind.DENSITY, COEFFICIENTS);
            case AUTOCOVARIANCE -> laws.fixed(Kind.AUTOCOVARIANCE, COEFFICIENTS);
            case DRAW ->
                Algebra.observed(laws.continuous(
                        positional.size() == 1
                                ? List.of(function(0, Kind.DENSITY))
                                : List.of(function(0, Kind.DENSITY), compiler.term(positional.get(1)))));
            case MEANVALUE ->
                Calculus.meanValue(
                        function(0, Kind.SMOOTH), compiler.term(positional.get(1)), compiler.term(positional.get(2)));
            case WHITENOISE ->
                Algebra.add(
                        named(call, "mean").map(this::number).orElse(Algebra.ZERO),
                        series(named(call, "variance").map(this::number).orElse(Algebra.ONE)));
            case STATIONARY ->
                series(new Term(Basic.TOEPLITZ, Shape.of(window(), window()), function(1, Kind.AUTOCOVARIANCE)));
        };
    }

    private Term function(int position, Kind kind) {
        Expr expr = positional.get(position);
        return Optional.of(expr)
                .flatMap(name ->
                        name instanceof Expr.Name word ? compiler.scope().find(word.name()) : Optional.empty())
                .map(Binding::term)
                .filter(term -> term.unnamed().operation() instanceof Symbol symbol && symbol.kind() == kind)
                .orElseThrow(() -> new ScriptException(
                        expr.span(),
                        "This must be a name that was declared with `"
                                + kind.name().toLowerCase(Locale.ROOT) + "()`."));
    }

    private Size window() {
        return size(0).plus(Size.of(LAGS + LEADS));
    }

    /** One value for each period, from a noise that reaches a little before the first and after the last. */
    private Term series(Term variance) {
        Term standard = laws.noise(Kind.NOISE, Shape.of(window(), Size.ONE), variance.isRandom());
        Term column = Algebra.observed(Algebra.multiply(Algebra.cholesky(variance), standard));
        return new Term(
                Basic.ELEMENT, Shape.NUMBER, column, Algebra.add(Observations.position(size(0)), Algebra.number(LAGS)));
    }

    private Size size(int position) {
        return position < positional.size() ? compiler.size(positional.get(position)) : Size.ONE;
    }

    private Shape column(int position) {
        return Shape.of(size(position), Size.ONE);
    }

    private Term number(int position) {
        return number(positional.get(position));
    }

    private Term number(Expr expr) {
        Term term = compiler.term(expr);
        if (!term.shape().isNumber() || term.isIndexed()) {
            throw new ScriptException(expr.span(), "This must be one number.");
        }
        return Algebra.fitted(term, Shape.NUMBER);
    }

    private Term between(Term low, Term high, Shape shape) {
        Term above = Algebra.multiply(Algebra.subtract(high, low), laws.fixed(Kind.FRACTION, shape));
        return Algebra.add(filled(low, shape), above);
    }

    private static Term filled(Term value, Shape column) {
        return value.shape().isNumber() && !column.isNumber() ? Observations.stack(value, column.rows()) : value;
    }

    private static Term projection(Term basis) {
        Term transposed = Algebra.transpose(basis);
        Term inverse = Algebra.inverse(Algebra.multiply(transposed, basis));
        return Algebra.multiply(Algebra.multiply(basis, inverse), transposed);
    }

    /** mean + L z, where L L' is the variance and z is standardised. */
    private Term noise(Kind kind) {
        Shape shape = column(0);
        Term mean = named(call, "mean").map(compiler::term).orElse(Algebra.ZERO);
        Term variance = named(call, "variance").map(compiler::term).orElse(Algebra.ONE);
        if (mean.isIndexed() || !(mean.shape().isNumber() || mean.shape().equals(shape))) {
            throw new Misfit("The mean of this noise must be " + shape + ", or one number for all its entries.");
        }
        Shape square = Shape.of(shape.rows(), shape.rows());
        if (variance.isIndexed()
                || !(variance.shape().isNumber() || variance.shape().equals(square))) {
            throw new Misfit("The variance of this noise must be " + square + ".");
        }
        Term standard = laws.noise(kind, shape, mean.isRandom() || variance.isRandom());
        Term centred = Algebra.multiply(Algebra.cholesky(variance), standard);
        return Algebra.observed(mean.equals(Algebra.ZERO) ? centred : Algebra.add(filled(mean, shape), centred));
    }

    private Term sample() {
        Size rows = size(0);
        if (compiler.scope().sizes().stream().map(Size::of).noneMatch(rows::equals)) {
            throw new Misfit("The rows of a sample must be one of the declared sizes, such as n.");
        }
        Optional<Term> variance = named(call, "variance").map(this::number);
        Optional<Term> mean = named(call, "mean").map(this::number).or(() -> variance.map(given -> Algebra.number(0)));
        Term sample = laws.sample(Shape.of(rows, size(1)), new Moments(mean, variance));
        compiler.scope().observe(rows);
        return sample;
    }
}
