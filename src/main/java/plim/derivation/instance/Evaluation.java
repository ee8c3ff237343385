package plim.derivation.instance;

import plim.derivation.numeric.Factorisations;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Shape;
import plim.derivation.term.Size;
import plim.derivation.term.Statistics;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/** Computes one term from its arguments. */
final class Evaluation {

    private static final int FUNCTION_COST = 300;
    private static final int INVERSE_COST = 6;
    private static final int ROOT_COST = 150;

    private Evaluation() {}

    static RealMatrix compute(Term term, EvaluationFrame frame) {
        Operation operation = term.operation();
        if (operation instanceof Basic basic) {
            return basic(basic, term, frame);
        } else if (operation instanceof Operation.Constant constant) {
            return RealMatrix.of(constant.value());
        } else if (operation instanceof Symbol symbol) {
            return symbol(symbol, term, frame);
        } else if (operation instanceof Operation.Count count) {
            return RealMatrix.of(frame.count(count.size()));
        } else if (operation instanceof Operation.Apply apply) {
            frame.spend(FUNCTION_COST);
            RealMatrix argument = frame.value(term.argument(0));
            if (apply.function().hasKink() && !term.variesWith(Varies.VARIABLES)) {
                frame.instance().noteKink(term, argument.number());
            }
            return argument.map(apply.function()::at);
        } else if (operation instanceof Operation.Entry entry) {
            return entry(entry, term.argument(0), frame);
        } else if (operation instanceof Operation.Variable variable) {
            RealMatrix value = frame.bound(variable.bit());
            if (value == null) {
                throw new NoValue(Cause.UNDECIDABLE, "takes a derivative, a sum or an integral of a law");
            }
            return value;
        } else if (operation instanceof Operation.Binder binder) {
            return Binders.compute(binder, term, frame);
        } else if (operation instanceof Operation.Observe observe) {
            return Sums.observe(observe, term.argument(0), frame);
        } else if (operation instanceof Operation.Total total) {
            return Sums.total(total, term.argument(0), frame);
        } else if (operation instanceof Operation.Expectation expectation) {
            return Averages.mean(expectation, term.argument(0), frame);
        } else if (operation instanceof Operation.Limit limit) {
            return Statistics.canGrow(term.argument(0), limit.count())
                    ? new Asymptotics(term.argument(0), limit.count(), frame).compute(limit.kind())
                    : Extrapolation.limit(limit, term.argument(0), frame);
        } else if (operation instanceof Operation.SampleMean mean) {
            return SampleMeans.compute(mean, term, frame);
        } else if (operation instanceof Operation.PastMean) {
            return MartingalePoints.mean(
                    term.argument(0),
                    term.arguments().subList(1, term.arguments().size()),
                    frame);
        } else if (operation instanceof Operation.Unspecified function) {
            return UnspecifiedFunctions.compute(function, term, frame);
        } else if (operation instanceof Operation.MeanValue) {
            return UnspecifiedFunctions.meanValue(term, frame);
        } else if (operation instanceof Operation.Position) {
            return RealMatrix.of(Real.of(frame.index(Varies.FIRST_INDEX) + 1));
        } else if (operation instanceof Operation.AtObservation at) {
            return Sums.atObservation(at, term, frame);
        } else if (operation instanceof Operation.Unknown unknown) {
            throw new NoValue(Cause.UNDECIDABLE, unknown.reason());
        }
        return placeholder(term, frame);
    }

    private static RealMatrix placeholder(Term term, EvaluationFrame frame) {
        RealMatrix set = frame.placeholder(term);
        Operation operation = term.operation();
        if (set == null) {
            throw new NoValue(
                    Cause.UNDECIDABLE,
                    "uses "
                            + (operation instanceof Operation.Infinite
                                    ? "infinity"
                                    : operation instanceof Operation.Law ? "a law" : "an order term")
                            + " as if it were a number");
        }
        if (operation instanceof Operation.Law law && law.kind() == Operation.Law.Kind.NORMAL) {
            RealMatrix variance = frame.value(term.argument(1));
            RealMatrix root = Factorisations.cholesky(variance);
            // A pivot that is lost in rounding counts as zero, which is right only if it was small.
            if (root.times(root.transposed()).minus(variance).magnitude() > 1e-9 * Math.max(1, variance.magnitude())) {
                throw new NoValue(Cause.IMPRECISE, "loses too many digits to be checked");
            }
            return frame.value(term.argument(0)).plus(root.times(set));
        }
        return operation instanceof Operation.Order
                ? set.times(frame.value(term.argument(0)).number().abs())
                : set;
    }

    private static RealMatrix symbol(Symbol symbol, Term term, EvaluationFrame frame) {
        Shape shape = symbol.shape();
        if (symbol.kind() == Symbol.Kind.SAMPLE) {
            LargeSample sample = frame.sampleOf(shape.rows());
            if (sample != null) {
                return sample.rows(symbol);
            }
            if (frame.instance().isConditioning()) {
                return frame.rowsOf(symbol).values(symbol, frame.instance().population());
            }
        } else if (symbol.bit() != 0) {
            RealMatrix point = symbol.kind() == Symbol.Kind.SMALL ? frame.placeholder(term) : frame.bound(symbol.bit());
            if (point != null) {
                return point;
            }
            if (frame.instance().assumptions().martingale().has(symbol)) {
                return MartingalePoints.observed(symbol, frame);
            }
        }
        int rows = frame.dimension(shape.rows());
        int columns = frame.dimension(shape.columns());
        frame.allow(rows, columns);
        frame.spend((double) rows * columns * columns);
        return frame.instance().draw(symbol, rows, columns);
    }

    private static RealMatrix basic(Basic operation, Term term, EvaluationFrame frame) {
        RealMatrix first = frame.value(term.argument(0));
        RealMatrix second = term.arguments().size() > 1 ? frame.value(term.argument(1)) : first;
        if (operation == Basic.KRONECKER) {
            frame.allow(first.count(), second.count());
        } else if (operation == Basic.MULTIPLY) {
            frame.allow(first.rows(), second.columns());
        } else if (operation == Basic.BESIDE) {
            frame.allow(first.rows(), first.columns() + second.columns());
        }
        frame.spend(cost(operation, first, second));
        return switch (operation) {
            case NAME, OBSERVED -> first;
            case ADD -> first.plus(second);
            case SUBTRACT -> first.minus(second);
            case SCALE -> second.times(first.number());
            case MULTIPLY -> first.times(second);
            case KRONECKER -> first.kronecker(second);
            case TRANSPOSE -> first.transposed();
            case INVERSE -> Factorisations.inverse(first);
            case POWER -> Factorisations.power(first, second.number());
            case CHOLESKY -> Factorisations.cholesky(first);
            case TRACE -> trace(first, term.argument(0).shape().rows(), frame);
            case DETERMINANT -> RealMatrix.of(Factorisations.determinant(whole(term.argument(0), frame)));
            case WIDEN -> widen(first.number(), term.shape(), frame);
            case BESIDE -> first.beside(second);
            case DIAGONAL_OF -> {
                RealMatrix square = whole(term.argument(0), frame);
                yield RealMatrix.of(square.rows(), 1, (row, column) -> square.get(row, row));
            }
            case FLOOR -> first.map(value -> Real.of(Math.floor(value.high())));
            case ELEMENT -> RealMatrix.of(first.get(Sums.row(second.number(), first.rows()), 0));
            case TOEPLITZ ->
                UnspecifiedFunctions.toeplitz(
                        first, frame.dimension(term.shape().rows()), frame);
        };
    }

    private static double cost(Basic operation, RealMatrix first, RealMatrix second) {
        double cube = (double) first.count() * first.rows();
        return switch (operation) {
            case MULTIPLY -> (double) first.count() * second.columns();

            case INVERSE, CHOLESKY, DETERMINANT -> INVERSE_COST * cube;
            case POWER -> (second.number().isInteger() ? INVERSE_COST + 2 : ROOT_COST) * cube;
            default -> 0;
        };
    }

    private static RealMatrix widen(Real number, Shape shape, EvaluationFrame frame) {
        int rows = frame.dimension(shape.rows());
        int columns = frame.dimension(shape.columns());
        frame.allow(rows, columns);
        return RealMatrix.diagonal(rows, columns, number);
    }

    private static RealMatrix trace(RealMatrix matrix, Size size, EvaluationFrame frame) {
        LargeSample sample = frame.sampleOf(size);
        return RealMatrix.of(sample == null ? matrix.trace() : sample.trace(matrix));
    }

    private static RealMatrix entry(Operation.Entry entry, Term term, EvaluationFrame frame) {
        RealMatrix matrix = whole(term, frame);
        if (entry.row() >= matrix.rows() || entry.column() >= matrix.columns()) {
            throw new NoValue(Cause.DEGENERATE, "asks for an entry that does not exist");
        }
        return RealMatrix.of(matrix.get(entry.row(), entry.column()));
    }

    /** The value of a matrix whose every row is needed, which a large sample does not store. */
    private static RealMatrix whole(Term term, EvaluationFrame frame) {
        if (frame.sampleOf(term.shape().rows()) != null
                || frame.sampleOf(term.shape().columns()) != null) {
            throw new NoValue(Cause.UNDECIDABLE, "needs single rows of a sample inside a limit");
        }
        return frame.value(term);
    }
}
