package plim.derivation.symbols;

import java.util.ArrayList;
import java.util.List;
import plim.derivation.notation.MathFunction;
import plim.derivation.numeric.RealFunction;
import plim.derivation.term.Algebra;
import plim.derivation.term.Calculus;
import plim.derivation.term.Distributions;
import plim.derivation.term.Misfit;
import plim.derivation.term.Observations;
import plim.derivation.term.Operation;
import plim.derivation.term.Shape;
import plim.derivation.term.Size;
import plim.derivation.term.Statistics;
import plim.derivation.term.Statistics.Condition;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.ScriptException;

/** Compiles one call of a {@link MathFunction}. */
final class Calls {
    private final Expr.Call call;
    private final MathFunction function;
    private final Compiler compiler;
    private final List<Expr> arguments;

    Calls(Expr.Call call, MathFunction function, Compiler compiler) {
        this.call = call;
        this.function = function;
        this.compiler = compiler;
        this.arguments = call.children();
    }

    Term term() {
        if (!function.takes(arguments.size())) {
            throw wrongArguments();
        }
        for (Expr.Argument argument : call.arguments()) {
            if (argument.name() != null && function != MathFunction.AT) {
                throw new ScriptException(argument.span(), "An equation cannot stand inside brackets.");
            }
        }
        return switch (function) {
            case INVERSE -> arguments.size() == 1 ? inverse() : Algebra.multiply(inverse(), last());
            case LEFT_INVERSE -> first().shape().isSquare() ? inverse() : leastSquaresInverse(first());
            case TRANSPOSE -> Algebra.transpose(first());
            case CROSS_PRODUCT -> Algebra.multiply(Algebra.transpose(first()), last());
            case OUTER_PRODUCT -> Algebra.multiply(first(), Algebra.transpose(last()));
            case TRACE -> Algebra.trace(compiler.sized(first()));
            case DETERMINANT -> Algebra.determinant(compiler.sized(first()));
            case ROOT -> Algebra.root(first());
            case KRONECKER -> Algebra.kronecker(compiler.sized(first()), compiler.sized(last()));
            case DIAGONAL ->
                first().operation() instanceof Operation.Count count
                        ? Algebra.identity(count.size())
                        : Algebra.diagonal(compiler.sized(first()));
            case IDENTITY -> Algebra.identity(size(0));
            case ONES -> Algebra.multiply(ones(size(0)), Algebra.transpose(ones(size(1))));
            case ZEROS -> Algebra.fitted(Algebra.ZERO, Shape.of(size(0), size(1)));
            case BESIDE -> Blocks.beside(all());
            case ABOVE -> Blocks.above(all());
            case NORM -> Algebra.norm(first());
            case BARS -> bars(compiler.sized(first()));
            case ABS -> Algebra.apply(RealFunction.ABS, first());
            case SIGN -> Algebra.apply(RealFunction.SIGN, first());
            case MAX -> extreme(1);
            case MIN -> extreme(-1);
            case EXP -> Algebra.apply(RealFunction.EXP, first());
            case LOG -> Algebra.apply(RealFunction.LOG, first());
            case SIN -> Algebra.apply(RealFunction.SIN, first());
            case COS -> Algebra.apply(RealFunction.COS, first());
            case NORMAL_CDF -> Algebra.apply(RealFunction.NORMAL_CDF, first());
            case NORMAL_DENSITY -> Algebra.apply(RealFunction.NORMAL_DENSITY, first());
            case ROW -> Observations.row(first());
            case SUM -> sums().total(summand());
            case MEAN -> Algebra.divide(sums().total(summand()), Algebra.count(sums().count(summand())));
            case SIGMA -> arguments.size() == 1 ? sums().total(first()) : countedSum();
            case GRADIENT -> Calculus.gradient(first(), last());
            case NABLA -> Compiler.rule(call, List.of(arguments.get(1), arguments.get(0)), this::nabla);
            case JACOBIAN -> Algebra.transpose(Calculus.gradient(first(), last()));
            case HESSIAN -> Calculus.gradient(Calculus.gradient(first(), last()), last());
            case AT -> substituted();
            case OBSERVED -> Algebra.observed(first());
            case EXPECTATION -> Statistics.mean(first(), condition(1));
            case VARIANCE -> Statistics.covariance(first(), first(), condition(1));
            case COVARIANCE ->
                arguments.size() == 1 || isCondition(arguments.get(1))
                        ? Statistics.covariance(first(), first(), condition(1))
                        : Statistics.covariance(first(), second(), condition(2));
            case CORRELATION -> correlation(first(), second(), condition(2));
            case PROBABILITY_LIMIT -> Statistics.probabilityLimit(first(), sums().observations());
            case ASYMPTOTIC_VARIANCE -> Statistics.asymptoticVariance(first(), sums().observations());
            case PROBABILITY -> probability();
            case INDICATOR -> Events.all(arguments, compiler);
            case INTEGRAL -> sums().integral(arguments);
            case BIG_O, BIG_O_P -> Algebra.order(first(), false);
            case LITTLE_O, LITTLE_O_P -> Algebra.order(first(), true);
            case NORMAL_LAW ->
                compiler.variable(
                        call,
                        Distributions.normal(first(), first().shape().isOpen() ? compiler.sized(last()) : last()));
            case CHI_SQUARED_LAW -> Distributions.chiSquared(first(), noncentrality(1));
            case STUDENT_LAW -> Distributions.student(first(), noncentrality(1));
            case F_LAW -> Distributions.fisher(first(), second(), noncentrality(2));
            case PARTIAL -> throw new Misfit("A derivative needs both halves, as in `∂f/∂x`.");
            case GIVEN -> throw new Misfit("A condition belongs at the end of `E`, `Var` or `Cov`.");
        };
    }

    private ScriptException wrongArguments() {
        return new ScriptException(call.span(), "`" + call.function() + "` takes " + function.arity() + ".");
    }

    private Term first() {
        return compiler.term(arguments.get(0));
    }

    private Term second() {
        return compiler.term(arguments.get(1));
    }

    private Term last() {
        return compiler.term(arguments.get(arguments.size() - 1));
    }

    private List<Term> all() {
        return arguments.stream().map(compiler::term).toList();
    }

    private Size size(int position) {
        return position < arguments.size() ? compiler.size(arguments.get(position)) : Size.ONE;
    }

    private Term inverse() {
        return Algebra.inverse(first());
    }

    private Term nabla() {
        return Calculus.gradient(last(), first());
    }

    private static Term leastSquaresInverse(Term matrix) {
        Term transposed = Algebra.transpose(matrix);
        return Algebra.multiply(Algebra.inverse(Algebra.multiply(transposed, matrix)), transposed);
    }

    private static Term ones(Size count) {
        return Observations.stack(Algebra.ONE, count);
    }

    private static Term bars(Term term) {
        if (term.shape().isNumber()) {
            return Algebra.apply(RealFunction.ABS, term);
        }
        return term.shape().isColumn() ? Algebra.norm(term) : Algebra.determinant(term);
    }

    /** (a + b + sign |a - b|) / 2. */
    private Term extreme(int sign) {
        Term gap = Algebra.apply(RealFunction.ABS, Algebra.subtract(first(), last()));
        Term twice = Algebra.add(Algebra.add(first(), last()), Algebra.multiply(Algebra.number(sign), gap));
        return Algebra.multiply(Algebra.number(0.5), twice);
    }

    /** The sum of a plain column is the sum of its entries. */
    private Term summand() {
        Term term = first();
        return term.isIndexed() || term.shape().isNumber() || !term.shape().isColumn() ? term : Observations.row(term);
    }

    private SumCalls sums() {
        return new SumCalls(compiler);
    }

    private Term countedSum() {
        if (!(arguments.get(0) instanceof Expr.Name letter)) {
            throw wrongArguments();
        }
        return sums().counted(
                        letter.name(), arguments.subList(1, arguments.size() - 1), arguments.get(arguments.size() - 1));
    }

    private Term noncentrality(int position) {
        return position < arguments.size() ? last() : Algebra.ZERO;
    }

    private Term probability() {
        int events = arguments.size() - (isCondition(arguments.get(arguments.size() - 1)) ? 1 : 0);
        return Statistics.mean(Events.all(arguments.subList(0, events), compiler), condition(events));
    }

    private Term substituted() {
        Term result = first();
        for (Expr.Argument setting : call.arguments().subList(1, arguments.size())) {
            if (setting.name() == null) {
                throw new ScriptException(setting.span(), "Expected a symbol and its value, as in `at(f, c = b)`.");
            }
            Term name = compiler.term(new Expr.Name(setting.name(), setting.span()));
            result = Calculus.at(result, name, compiler.term(setting.value()));
        }
        return result;
    }

    /** The condition that follows so many ordinary arguments. */
    private Condition condition(int ordinary) {
        List<Term> given = new ArrayList<>();
        Term event = Algebra.ONE;
        if (arguments.size() > ordinary) {
            if (arguments.size() > ordinary + 1 || !isCondition(arguments.get(ordinary))) {
                throw wrongArguments();
            }
            for (Expr item : arguments.get(ordinary).children()) {
                if (Events.isEvent(item)) {
                    event = Algebra.multiply(event, Events.all(List.of(item), compiler));
                } else {
                    given.add(compiler.term(item));
                }
            }
        }
        return new Condition(given, event);
    }

    private static boolean isCondition(Expr expr) {
        return expr instanceof Expr.Call bar && bar.function().equals(MathFunction.GIVEN.spelling());
    }

    private static Term correlation(Term a, Term b, Condition condition) {

        if (!a.shape().isNumber() || !b.shape().isNumber()) {
            throw new Misfit("A correlation is between two numbers.");
        }
        Term variances =
                Algebra.multiply(Statistics.covariance(a, a, condition), Statistics.covariance(b, b, condition));
        return Algebra.divide(Statistics.covariance(a, b, condition), Algebra.root(variances));
    }
}
