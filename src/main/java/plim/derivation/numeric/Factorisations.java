package plim.derivation.numeric;

import plim.derivation.numeric.NoValue.Cause;

/** Inverses, determinants, powers and roots of square matrices. */
public final class Factorisations {
    private static final int LARGEST_WHOLE_POWER = 1 << 16;
    private static final int JACOBI_SWEEPS = 30;

    private Factorisations() {}

    /**
     * Gauss-Jordan elimination. Bounds carried through an elimination grow far beyond the true error, so the result
     * gets the first-order bound |A^-1| dA |A^-1| instead.
     */
    public static RealMatrix inverse(RealMatrix matrix) {
        int size = matrix.rows();
        if (size == 1) {
            return RealMatrix.of(Real.ONE.over(matrix.number()));
        }
        Real[][] work = matrix.beside(RealMatrix.diagonal(size, size, Real.ONE)).toRows();
        for (int step = 0; step < size; step++) {
            raisePivot(work, step);
            if (work[step][step].high() == 0) {
                throw singular();
            }
            Real reciprocal = Real.ONE.over(work[step][step].within(0));
            for (int column = step; column < 2 * size; column++) {
                work[step][column] = work[step][column].times(reciprocal).within(0);
            }
            for (int row = 0; row < size; row++) {
                if (row != step) {
                    subtractRow(work[row], work[row][step].within(0), work[step], step);
                }
            }
        }
        return withFirstOrderError(matrix, RealMatrix.of(size, size, (row, column) -> work[row][size + column]));
    }

    private static RealMatrix withFirstOrderError(RealMatrix matrix, RealMatrix inverse) {
        int size = matrix.rows();
        double[] rowSizes = new double[size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                rowSizes[row] += inverse.get(row, column).magnitude();
            }
        }
        double uncertainty = matrix.error() + Real.ROUNDING * size * matrix.magnitude();
        double[] columnSizes = new double[size];
        for (int row = 0; row < size; row++) {
            if (rowSizes[row] * uncertainty * size * Real.MARGIN > 1) {
                throw singular();
            }
            for (int column = 0; column < size; column++) {
                columnSizes[column] += inverse.get(row, column).magnitude();
            }
        }
        return RealMatrix.of(
                size,
                size,
                (row, column) -> inverse.get(row, column).within(rowSizes[row] * uncertainty * columnSizes[column]));
    }

    private static NoValue singular() {
        return new NoValue(Cause.DEGENERATE, "inverts a singular matrix");
    }

    /** Swaps the largest entry of the column onto the diagonal, and says whether that moved a row. */
    private static boolean raisePivot(Real[][] work, int step) {
        int best = step;
        for (int row = step + 1; row < work.length; row++) {
            if (work[row][step].magnitude() > work[best][step].magnitude()) {
                best = row;
            }
        }
        Real[] displaced = work[step];
        work[step] = work[best];
        work[best] = displaced;
        return best != step;
    }

    private static void subtractRow(Real[] target, Real factor, Real[] source, int from) {
        for (int column = from; column < target.length; column++) {
            if (source[column].high() != 0 || source[column].error() != 0) {
                target[column] = target[column].minus(factor.times(source[column]));
            }
        }
    }

    public static Real determinant(RealMatrix matrix) {
        Real[][] work = matrix.toRows();
        Real product = Real.ONE;
        for (int step = 0; step < work.length; step++) {
            boolean swapped = raisePivot(work, step);
            Real pivot = work[step][step];
            product = product.times(swapped ? pivot.negated() : pivot);
            if (pivot.mayBeZero()) {
                return Real.ZERO.within(product.magnitude() + product.error());
            }
            for (int row = step + 1; row < work.length; row++) {
                subtractRow(work[row], work[row][step].over(pivot), work[step], step);
            }
        }
        return product;
    }

    /** A whole power of any square matrix, or the symmetric root of a positive semidefinite one. */
    public static RealMatrix power(RealMatrix matrix, Real exponent) {
        if (matrix.count() == 1) {
            return RealMatrix.of(RealFunction.power(matrix.number(), exponent));
        }
        if (exponent.isInteger() && exponent.magnitude() <= LARGEST_WHOLE_POWER) {
            int whole = (int) Math.rint(exponent.high());
            return wholePower(whole < 0 ? inverse(matrix) : matrix, Math.abs(whole));
        }
        if (!matrix.mayEqual(matrix.transposed())) {
            throw new NoValue(Cause.DEGENERATE, "takes a root of a matrix that is not symmetric");
        }
        return spectralPower(matrix, exponent);
    }

    private static RealMatrix wholePower(RealMatrix matrix, int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? RealMatrix.diagonal(matrix.rows(), matrix.rows(), Real.ONE) : matrix;
        }
        RealMatrix half = wholePower(matrix, exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(matrix);
    }

    /** V diag(lambda^p) V', by one-sided Jacobi rotations of the rows of [A I] until those of A are orthogonal. */
    private static RealMatrix spectralPower(RealMatrix matrix, Real exponent) {
        int size = matrix.rows();
        Real[][] work = matrix.beside(RealMatrix.diagonal(size, size, Real.ONE)).toRows();
        double negligible = Real.ROUNDING * size * matrix.magnitude();
        boolean rotated = true;
        for (int sweep = 0; rotated; sweep++) {
            if (sweep == JACOBI_SWEEPS) {
                throw new NoValue(Cause.IMPRECISE, "has a matrix root that did not converge");
            }
            rotated = false;
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    rotated |= rotate(work[p], work[q], size, negligible);
                }
            }
        }
        double uncertainty = size * (matrix.error() + JACOBI_SWEEPS * negligible);
        Real[] powers = new Real[size];
        for (int i = 0; i < size; i++) {
            Real eigenvalue = Real.dot(work[i], 0, work[i], size, 1, size).within(uncertainty);
            powers[i] = RealFunction.power(eigenvalue, exponent);
        }
        RealMatrix vectors = RealMatrix.of(size, size, (row, column) -> work[row][size + column].within(0));
        RealMatrix scaled = RealMatrix.of(size, size, (row, column) -> powers[row].times(vectors.get(row, column)));
        RealMatrix result = vectors.transposed().times(scaled);
        return result.widened(scaled.error());
    }

    /** Each row holds (v'A, v'). Turns the two vectors v so that v_p'A v_q vanishes, unless it already has. */
    private static boolean rotate(Real[] p, Real[] q, int size, double negligible) {
        Real coupling = Real.dot(p, 0, q, size, 1, size).within(0);
        if (coupling.magnitude() <= negligible) {
            return false;
        }
        Real gap = Real.dot(q, 0, q, size, 1, size).minus(Real.dot(p, 0, p, size, 1, size));
        Real theta = gap.within(0).over(coupling.times(2));
        Real tangent = Real.of(theta.high() < 0 ? -1 : 1)
                .over(theta.abs().plus(theta.times(theta).plus(Real.ONE).sqrt()));
        Real cosine = Real.ONE.over(tangent.times(tangent).plus(Real.ONE).sqrt());
        Real sine = tangent.times(cosine);
        for (int i = 0; i < p.length; i++) {
            Real turned = cosine.times(p[i]).minus(sine.times(q[i]));
            q[i] = sine.times(p[i]).plus(cosine.times(q[i])).within(0);
            p[i] = turned.within(0);
        }
        return true;
    }

    /** The lower triangular L with L L' equal to a positive semidefinite matrix. */
    public static RealMatrix cholesky(RealMatrix matrix) {
        if (!matrix.mayEqual(matrix.transposed())) {
            throw notAVariance();
        }
        int size = matrix.rows();
        Real[][] lower = RealMatrix.diagonal(size, size, Real.ZERO).toRows();
        for (int column = 0; column < size; column++) {
            Real pivot = matrix.get(column, column).minus(Real.dot(lower[column], 0, lower[column], 0, 1, column));
            if (pivot.mayBeZero()) {
                continue;
            }
            if (pivot.high() < 0) {
                throw notAVariance();
            }
            Real root = pivot.sqrt();
            for (int row = column; row < size; row++) {
                Real explained = Real.dot(lower[row], 0, lower[column], 0, 1, column);
                lower[row][column] = matrix.get(row, column).minus(explained).over(root);
            }
        }
        return RealMatrix.of(size, size, (row, column) -> lower[row][column]);
    }

    private static NoValue notAVariance() {
        return new NoValue(Cause.DEGENERATE, "uses a noise whose variance is not positive semidefinite");
    }
}
