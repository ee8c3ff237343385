package plim.language;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Products, inverses and powers of matrices, each charged to a budget before it starts. */
public final class MatrixAlgebra {
    /** Past this condition number, taken after rows and columns are scaled, an inverse has hardly a right digit. */
    private static final double SINGULAR = 1e14;

    private static final int STEPS_PER_CUBE_OF_EIGENPROBLEM = 12;

    /** Eigenvalues from the largest down, and their unit eigenvectors as columns. */
    public record Spectrum(double[] values, Matrix vectors) {}

    private final Budget budget;

    public MatrixAlgebra(Budget budget) {
        this.budget = budget;
    }

    public Matrix transpose(Matrix a) {
        budget.allocate(a.entries().length);
        return Matrix.of(CommonOps_DDRM.transpose(a.view(), null));
    }

    public Matrix multiply(Matrix a, Matrix b) {
        budget.allocate((double) a.rows() * b.columns());
        budget.spend(2.0 * a.rows() * a.columns() * b.columns());
        return Matrix.of(CommonOps_DDRM.mult(a.view(), b.view(), null));
    }

    /** Rows and columns are scaled by powers of two first, so that being singular does not depend on units. */
    public Matrix inverse(Matrix a) {
        int n = order(a, "inverse", 3);
        DMatrixRMaj scaled = a.view().copy();
        double[] rowScales = new double[n];
        double[] columnScales = new double[n];
        Arrays.fill(rowScales, 1);
        Arrays.fill(columnScales, 1);
        for (int round = 0; round < 8; round++) {
            equilibrate(scaled, rowScales, columnScales);
        }
        DMatrixRMaj inverse = new DMatrixRMaj(n, n);
        if (!CommonOps_DDRM.invert(scaled, inverse)
                || !(NormOps_DDRM.inducedP1(scaled) * NormOps_DDRM.inducedP1(inverse) < SINGULAR)
                || MatrixFeatures_DDRM.hasUncountable(inverse)) {
            throw new ScriptException("This matrix is singular, so it has no inverse.");
        }
        CommonOps_DDRM.multRows(columnScales, inverse);
        CommonOps_DDRM.multCols(inverse, rowScales);
        return Matrix.of(inverse);
    }

    /** One round of Ruiz's scaling: each row and column is divided by about the root of its largest entry. */
    private static void equilibrate(DMatrixRMaj a, double[] rowScales, double[] columnScales) {
        int n = a.numRows;
        double[] rows = new double[n];
        double[] columns = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                rows[i] = Math.max(rows[i], Math.abs(a.get(i, j)));
                columns[j] = Math.max(columns[j], Math.abs(a.get(i, j)));
            }
        }
        for (int i = 0; i < n; i++) {
            rows[i] = rows[i] == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(rows[i]) / 2);
            columns[i] = columns[i] == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(columns[i]) / 2);
            rowScales[i] *= rows[i];
            columnScales[i] *= columns[i];
        }
        CommonOps_DDRM.multRows(rows, a);
        CommonOps_DDRM.multCols(a, columns);
    }

    /** A whole power of any square matrix, or any power of a symmetric one without negative eigenvalues. */
    public Matrix power(Matrix a, double exponent) {
        int n = order(a, exponent == -1 ? "inverse" : "powers", 0);
        if (!(Math.abs(exponent) <= Integer.MAX_VALUE)) {
            throw new ScriptException(
                    "A matrix's exponent must be a number within the limit of " + Integer.MAX_VALUE + ".");
        }
        if (exponent != Math.rint(exponent)) {
            return root(a, exponent);
        }
        int count = (int) Math.abs(exponent);
        Matrix base = exponent < 0 ? inverse(a) : a;
        if (count == 1) {
            return base;
        }
        int products = Integer.SIZE - Integer.numberOfLeadingZeros(count) + Integer.bitCount(count);
        budget.allocate(3.0 * n * n);
        budget.spend(2.0 * n * n * n * products);
        DMatrixRMaj result = CommonOps_DDRM.identity(n);
        DMatrixRMaj square = base.view();
        for (; count > 0; count >>= 1) {
            if ((count & 1) == 1) {
                result = CommonOps_DDRM.mult(result, square, null);
            }
            square = CommonOps_DDRM.mult(square, square, null);
        }
        if (MatrixFeatures_DDRM.hasUncountable(result)) {
            throw new ScriptException("The entries of this power are too large.");
        }
        return Matrix.of(result);
    }

    private Matrix root(Matrix a, double exponent) {
        if (!isSymmetric(a)) {
            throw new ScriptException("Only a symmetric matrix has a fractional power.");
        }
        Spectrum spectrum = spectrum(a);
        double noise = Math.abs(spectrum.values()[0]) / SINGULAR;
        double smallest = spectrum.values()[a.rows() - 1];
        if (smallest < -noise || (exponent < 0 && smallest <= noise)) {
            throw new ScriptException("This matrix is singular or has a negative eigenvalue, so it has no such power.");
        }
        DMatrixRMaj scaled = spectrum.vectors().view().copy();
        CommonOps_DDRM.multCols(
                scaled,
                Arrays.stream(spectrum.values())
                        .map(value -> StrictMath.pow(Math.max(value, 0), exponent))
                        .toArray());
        return multiply(Matrix.of(scaled), transpose(spectrum.vectors()));
    }

    public Spectrum spectrum(Matrix symmetric) {
        int n = order(symmetric, "eigenvalues", STEPS_PER_CUBE_OF_EIGENPROBLEM);
        var eigen = DecompositionFactory_DDRM.eig(n, true, true);
        if (!eigen.decompose(symmetric.view().copy())) {
            throw new ScriptException("The eigenvalues of this matrix could not be found.");
        }
        List<Integer> order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
                .toList();
        double[] values = new double[n];
        DMatrixRMaj vectors = new DMatrixRMaj(n, n);
        for (int j = 0; j < n; j++) {
            values[j] = eigen.getEigenvalue(order.get(j)).real;
            CommonOps_DDRM.insert(eigen.getEigenVector(order.get(j)), vectors, 0, j);
        }
        return new Spectrum(values, Matrix.of(vectors));
    }

    /** Symmetric up to rounding, on the scale of the two diagonal entries. */
    public static boolean isSymmetric(Matrix a) {
        if (a.rows() != a.columns()) {
            return false;
        }
        for (int i = 0; i < a.rows(); i++) {
            for (int j = 0; j < i; j++) {
                double scale = Math.abs(a.get(i, j)) + Math.sqrt(Math.abs(a.get(i, i) * a.get(j, j)));
                if (!(Math.abs(a.get(i, j) - a.get(j, i)) <= 1e-8 * scale)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The order n of a square, complete matrix, after charging {@code stepsPerCube} times n cubed for its property. */
    public int order(Matrix a, String property, int stepsPerCube) {
        if (a.rows() != a.columns() || a.rows() == 0) {
            throw new ScriptException(
                    "This is " + a.description() + ". It is not square, so it has no " + property + ".");
        }
        if (MatrixFeatures_DDRM.hasUncountable(a.view())) {
            throw new ScriptException("This matrix has missing or infinite entries, so it has no " + property + ".");
        }
        double n = a.rows();
        budget.spend(stepsPerCube * n * n * n);
        budget.allocate(stepsPerCube == 0 ? 0 : 3 * n * n);
        return a.rows();
    }
}
