package plim.derivation.search;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import plim.derivation.numeric.Factorisations;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;

/** Solves a system of equations, or comes as near as it can, by damped Gauss-Newton steps. */
public final class Newton {
    private static final int STEPS = 80;
    private static final int HALVINGS = 12;
    private static final double DIFFERENCE = 1e-10;
    private static final double RIDGE = 1e-16;
    private static final double CONVERGED = 1e-15;
    private static final double FARTHEST = 1e9;

    /** A point solves the system if a move of this relative size could close each gap. */
    private static final double TOLERANCE = 1e-9;

    private final UnaryOperator<RealMatrix> residual;

    /** Both the argument and the residual are columns. */
    public Newton(UnaryOperator<RealMatrix> residual) {
        this.residual = residual;
    }

    public Optional<RealMatrix> solve(RealMatrix start) {
        try {
            RealMatrix point = start;
            for (int step = 0; step < STEPS && point.magnitude() < FARTHEST; step++) {
                RealMatrix gap = residual.apply(point);
                RealMatrix move = gap.mayBeZero() ? point.times(Real.ZERO) : move(point, gap);
                if (move.magnitude() <= CONVERGED * (1 + point.magnitude())) {
                    return isSolvedBy(point) ? Optional.of(point) : Optional.empty();
                }
                Optional<RealMatrix> next = damped(point, move, gap);
                if (next.isEmpty()) {
                    return move.magnitude() < TOLERANCE && isSolvedBy(point) ? Optional.of(point) : Optional.empty();
                }
                point = next.get();
            }
        } catch (NoValue failure) {
            rethrowIfFinal(failure);
        }
        return Optional.empty();
    }

    private static void rethrowIfFinal(NoValue failure) {
        if (failure.kind() == Cause.UNDECIDABLE) {
            throw failure;
        }
    }

    /** Throws {@link NoValue} if the system has none at the point. */
    public boolean isSolvedBy(RealMatrix point) {
        RealMatrix gap = residual.apply(point);
        RealMatrix reach = jacobian(point, gap)
                .map(Real::abs)
                .times(point.map(entry -> Real.of(TOLERANCE * (1 + entry.magnitude()))));
        if (Real.MARGIN * gap.error() > 1e-6 + reach.magnitude()) {
            throw new NoValue(Cause.IMPRECISE, "loses too many digits to be checked");
        }
        return gap.zip(reach, (value, slack) -> value.widened(slack.high() / Real.MARGIN))
                .mayBeZero();
    }

    private RealMatrix jacobian(RealMatrix point, RealMatrix gap) {
        return IntStream.range(0, point.rows())
                .mapToObj(moved -> {
                    double step = DIFFERENCE * (1 + point.get(moved, 0).magnitude());
                    RealMatrix near = RealMatrix.of(
                            point.rows(), 1, (row, only) -> point.get(row, 0).plus(Real.of(row == moved ? step : 0)));
                    return residual.apply(near)
                            .minus(gap)
                            .map(change -> change.mayBeZero()
                                    ? Real.ZERO
                                    : change.over(step).within(0));
                })
                .reduce(RealMatrix::beside)
                .orElseThrow();
    }

    private RealMatrix move(RealMatrix point, RealMatrix gap) {
        RealMatrix jacobian = jacobian(point, gap);
        RealMatrix normal = jacobian.transposed().times(jacobian);
        RealMatrix ridge = RealMatrix.diagonal(point.rows(), point.rows(), Real.of(RIDGE * normal.magnitude()));
        return Factorisations.inverse(normal.plus(ridge))
                .times(jacobian.transposed().times(gap))
                .map(entry -> entry.within(0));
    }

    private Optional<RealMatrix> damped(RealMatrix point, RealMatrix move, RealMatrix gap) {
        for (int halving = 0; halving < HALVINGS; halving++) {
            RealMatrix next =
                    point.minus(move.times(Real.of(Math.scalb(1.0, -halving)))).map(entry -> entry.within(0));
            try {
                if (size(residual.apply(next)) < (1 - 1e-6) * size(gap)) {
                    return Optional.of(next);
                }
            } catch (NoValue failure) {
                rethrowIfFinal(failure);
            }
        }
        return Optional.empty();
    }

    private static double size(RealMatrix column) {
        return column.transposed().times(column).number().high();
    }
}
