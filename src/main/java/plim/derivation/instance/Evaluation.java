package plim.derivation.instance;

import java.util.Objects;
import plim.derivation.numeric.Factorisations;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Shape;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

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
            return symbol(symbol, frame);
        } else if (operation instanceof Operation.Count count) {
            return RealMatrix.of(frame.count(count.size()));
        } else if (operation instanceof Operation.Apply apply) {
            frame.spend(FUNCTION_COST);
            return frame.value(term.argument(0)).map(apply.function()::at);
        } else if (operation instanceof Operation.Entry entry) {
            return entry(entry, term.argument(0), frame);
        } else if (operation instanceof Operation.Variable variable) {
            return Objects.requireNonNull(frame.bound(variable.bit()));
        } else if (operation instanceof Operation.Binder binder) {
            return Binders.compute(binder, term, frame);
        } else if (operation instanceof Operation.Observe observe) {
            return Sums.observe(observe, term.argument(0), frame);
        } else if (operation instanceof Operation.Total total) {
            return Sums.total(total, term.argument(0), frame);
        } else if (operation instanceof Operation.Expectation expectation) {
            return Averages.mean(expectation, term.argument(0), frame);
        } else if (operation instanceof Operation.Limit limit) {
            return new Asymptotics(term.argument(0), limit.count(), frame).compute(limit.kind());
        }
        throw new NoValue(Cause.UNDECIDABLE, ((Operation.Unknown) operation).reason());
    }

    private static RealMatrix symbol(Symbol symbol, EvaluationFrame frame) {
        Shape shape = symbol.shape();
        LargeSample sample = frame.sampleOf(shape.rows());
        if (sample != null) {
            return sample.rows(symbol);
        }
        RealMatrix point = symbol.bit() == 0 ? null : frame.bound(symbol.bit());
        if (point != null) {
            return point;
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
