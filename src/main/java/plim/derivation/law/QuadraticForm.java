package plim.derivation.law;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;

/** The function c + b'x + x'A x of standard normal coordinates. */
record QuadraticForm(Real constant, RealMatrix linear, RealMatrix square) {

    /** The form that agrees with a function near a point. */
    static QuadraticForm fit(Function<RealMatrix, Real> function, RealMatrix base) {
        int size = base.rows();
        Real middle = function.apply(base);
        Real[] up = new Real[size];
        Real[] slopes = new Real[size];
        Real[][] square = new Real[size][size];
        for (int i = 0; i < size; i++) {
            RealMatrix raised = base.plus(RealMatrix.unit(size, i));
            up[i] = function.apply(raised);
            Real down = function.apply(base.minus(RealMatrix.unit(size, i)));
            slopes[i] = up[i].minus(down).times(0.5);
            square[i][i] = up[i].plus(down).times(0.5).minus(middle);
            for (int j = 0; j < i; j++) {
                square[i][j] = function.apply(raised.plus(RealMatrix.unit(size, j)))
                        .minus(up[i])
                        .minus(up[j])
                        .plus(middle)
                        .times(0.5);
                square[j][i] = square[i][j];
            }
        }
        RealMatrix a = RealMatrix.of(size, size, (row, column) -> square[row][column]);
        RealMatrix b = RealMatrix.of(size, 1, (row, only) -> slopes[row])
                .minus(a.times(base).times(Real.of(2)));
        return new QuadraticForm(middle.minus(new QuadraticForm(Real.ZERO, b, a).at(base)), b, a);
    }

    Real at(RealMatrix x) {
        return constant.plus(x.transposed().times(linear.plus(square.times(x))).number());
    }

    QuadraticForm plus(QuadraticForm other) {
        return new QuadraticForm(constant.plus(other.constant), linear.plus(other.linear), square.plus(other.square));
    }

    QuadraticForm times(Real factor) {
        return new QuadraticForm(constant.times(factor), linear.times(factor), square.times(factor));
    }

    /**
     * The first cumulants: c + tr(A), and then 2^(r-1) (r-1)! (tr(A^r) + r b'A^(r-2) b / 4).
     *
     * @param copies how many independent coordinates each one stands for
     */
    List<Real> cumulants(int count, List<Real> copies) {
        List<Real> cumulants = new ArrayList<>(List.of(constant.plus(trace(square, copies))));
        RealMatrix power = square;
        RealMatrix image = linear;
        double factor = 1;
        for (int r = 2; r <= count; r++) {
            factor *= 2 * (r - 1);
            power = power.times(square);
            cumulants.add(trace(power, copies)
                    .plus(linear.transposed().times(image).number().times(r / 4.0))
                    .times(factor));
            image = square.times(image);
        }
        return cumulants;
    }

    private static Real trace(RealMatrix matrix, List<Real> copies) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(i -> matrix.get(i, i).times(copies.get(i)))
                .reduce(Real.ZERO, Real::plus);
    }
}
