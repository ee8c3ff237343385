package plim.language.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import plim.language.Budget;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Matrix;
import plim.language.MatrixAlgebra;
import plim.language.Scalar;
import plim.language.ScaledIdentity;
import plim.language.ScriptException;
import plim.language.Value;
import plim.language.Values;

/** Functions that build matrices and take their properties. */
final class MatrixFunctions {
    private static final double RANK_TOLERANCE = 1e-10;

    private MatrixFunctions() {}

    static Library.Chapter chapter() {
        return new Library.Chapter(
                "Matrices",
                List.of(
                        Builtin.named("cbind", "Sets columns and matrices side by side.")
                                .repeated("x", "columns, matrices, or a number that fills its column")
                                .inR("cbind(...)")
                                .does(call -> bind(call, Values::matrix).simplified()),
                        Builtin.named("rbind", "Stacks rows and matrices.")
                                .repeated("x", "lists or columns, each a row; matrices; or a number that fills its row")
                                .inR("rbind(...)")
                                .does(MatrixFunctions::rbind),
                        Builtin.named("identity", "The identity matrix. `I` takes its size by itself.")
                                .takes("n", "its order")
                                .inR("diag(n)")
                                .does(call -> new ScaledIdentity(1)
                                        .sized(call.integer("n", 1), call.budget())
                                        .simplified()),
                        of("rows", "The number of rows.", "nrow(A)", (a, budget) -> new Scalar(a.rows())),
                        of("cols", "The number of columns.", "ncol(A)", (a, budget) -> new Scalar(a.columns())),
                        of(
                                "inv",
                                "The inverse, also written `A^-1`.",
                                "solve(A)",
                                (a, budget) ->
                                        new MatrixAlgebra(budget).inverse(a).simplified()),
                        of("tr", "The trace.", "sum(diag(A))", (a, budget) -> {
                            new MatrixAlgebra(budget).order(a, "trace", 0);
                            return new Scalar(CommonOps_DDRM.trace(a.view()));
                        }),
                        of("det", "The determinant.", "det(A)", (a, budget) -> {
                            new MatrixAlgebra(budget).order(a, "determinant", 1);
                            return new Scalar(CommonOps_DDRM.det(a.view()));
                        }),
                        of("rank", "The rank, whatever the units of the columns.", "qr(A)$rank", MatrixFunctions::rank),
                        of(
                                "diag",
                                "A matrix's diagonal as a column, or a column as a diagonal matrix.",
                                "diag(A)",
                                MatrixFunctions::diag),
                        of("chol", "The upper triangular R with R'R = A.", "chol(A)", MatrixFunctions::chol),
                        of(
                                "eigenvalues",
                                "The eigenvalues, from the largest down. They must be real.",
                                "sort(eigen(A)$values, decreasing = TRUE)",
                                MatrixFunctions::eigenvalues),
                        of(
                                "toeplitz",
                                "The symmetric matrix with this first row and constant diagonals.",
                                "toeplitz(A)",
                                MatrixFunctions::toeplitz),
                        Builtin.named("kronecker", "The Kronecker product.")
                                .takes("A", "a matrix")
                                .takes("B", "a matrix")
                                .inR("kronecker(A, B)")
                                .does(call -> {
                                    Matrix a = call.matrix("A");
                                    Matrix b = call.matrix("B");
                                    call.budget().allocate((double) a.cells() * b.cells());
                                    return Matrix.of(CommonOps_DDRM.kron(a.view(), b.view(), null))
                                            .simplified();
                                }),
                        Builtin.named(
                                        "scale_rows",
                                        "Multiplies each row by its weight: `diag(w) A` without forming `diag(w)`.")
                                .takes("A", "a matrix of n rows")
                                .takes("w", "n weights")
                                .inR("A * w")
                                .does(MatrixFunctions::scaleRows)));
    }

    private static Builtin of(String name, String summary, String inR, BiFunction<Matrix, Budget, Value> function) {
        return Builtin.named(name, summary)
                .takes("A", "a matrix")
                .inR(inR)
                .does(call -> function.apply(call.matrix("A"), call.budget()));
    }

    private static Matrix bind(Invocation call, Function<Value, Matrix> upright) {
        List<Matrix> blocks =
                call.repeated().stream().map(call::evaluate).map(upright).toList();
        int rows = blocks.stream()
                .mapToInt(Matrix::rows)
                .max()
                .orElseThrow(() -> new ScriptException("There is nothing to bind."));
        call.budget()
                .allocate(rows * blocks.stream().mapToDouble(Matrix::columns).sum());
        int columns = blocks.stream().mapToInt(Matrix::columns).sum();
        double[] entries = new double[rows * columns];
        int offset = 0;
        for (Matrix block : blocks) {
            boolean fills = block.cells() == 1;
            if (!fills && block.rows() != rows) {
                throw new ScriptException("The pieces differ in length: " + block.rows() + " and " + rows + ".");
            }
            for (int i = 0; i < rows; i++) {
                for (int j = 0; j < block.columns(); j++) {
                    entries[i * columns + offset + j] = block.get(fills ? 0 : i, j);
                }
            }
            offset += block.columns();
        }
        return new Matrix(rows, columns, entries);
    }

    private static Value rbind(Invocation call) {
        MatrixAlgebra algebra = new MatrixAlgebra(call.budget());
        Matrix sideways = bind(call, value -> {
            Matrix block = Values.matrix(value);
            return value instanceof Matrix || block.columns() > 1 ? algebra.transpose(block) : block;
        });
        return algebra.transpose(sideways).simplified();
    }

    private static Value rank(Matrix a, Budget budget) {
        if (a.cells() == 0 || MatrixFeatures_DDRM.hasUncountable(a.view())) {
            throw new ScriptException("This matrix is empty or has missing entries, so it has no rank.");
        }
        budget.allocate(2.0 * a.cells());
        budget.spend(6.0 * a.cells() * Math.min(a.rows(), a.columns()));
        DMatrixRMaj scaled = a.view().copy();
        double[] largest = new double[a.columns()];
        for (int i = 0; i < a.entries().length; i++) {
            largest[i % a.columns()] = Math.max(largest[i % a.columns()], Math.abs(a.entries()[i]));
        }
        CommonOps_DDRM.divideCols(
                scaled, Arrays.stream(largest).map(size -> size == 0 ? 1 : size).toArray());
        double[] singular = SingularOps_DDRM.singularValues(scaled);
        double top = Arrays.stream(singular).max().orElse(0);
        return new Scalar((double) Arrays.stream(singular)
                .limit(Math.min(a.rows(), a.columns()))
                .filter(value -> value > RANK_TOLERANCE * top)
                .count());
    }

    private static Value diag(Matrix a, Budget budget) {
        if (a.columns() == 1) {
            budget.allocate((double) a.rows() * a.rows());
            return Matrix.of(CommonOps_DDRM.diag(a.entries())).simplified();
        }
        int n = new MatrixAlgebra(budget).order(a, "diagonal", 0);
        return new Column(IntStream.range(0, n).mapToDouble(i -> a.get(i, i)).toArray());
    }

    private static Value chol(Matrix a, Budget budget) {
        var cholesky = DecompositionFactory_DDRM.chol(new MatrixAlgebra(budget).order(a, "Cholesky factor", 1), false);
        if (!MatrixAlgebra.isSymmetric(a) || !cholesky.decompose(a.view().copy())) {
            throw new ScriptException("This matrix is not symmetric and positive definite.");
        }
        return Matrix.of(cholesky.getT(null)).simplified();
    }

    private static Value eigenvalues(Matrix a, Budget budget) {
        MatrixAlgebra algebra = new MatrixAlgebra(budget);
        if (MatrixAlgebra.isSymmetric(a)) {
            return new Column(algebra.spectrum(a).values());
        }
        int n = algebra.order(a, "eigenvalues", 20);
        var eigen = DecompositionFactory_DDRM.eig(n, false, false);
        if (!eigen.decompose(a.view().copy())
                || !IntStream.range(0, n).allMatch(i -> eigen.getEigenvalue(i).isReal())) {
            throw new ScriptException("This matrix has complex eigenvalues.");
        }
        return new Column(IntStream.range(0, n)
                .mapToDouble(i -> -eigen.getEigenvalue(i).real)
                .sorted()
                .map(value -> -value)
                .toArray());
    }

    private static Value toeplitz(Matrix first, Budget budget) {
        double[] row = Values.vector(first);
        int n = row.length;
        budget.allocate((double) n * n);
        double[] entries = IntStream.range(0, n * n)
                .mapToDouble(i -> row[Math.abs(i / n - i % n)])
                .toArray();
        return new Matrix(n, n, entries).simplified();
    }

    private static Value scaleRows(Invocation call) {
        Matrix a = call.matrix("A");
        double[] weights = call.vector("w");
        if (weights.length != a.rows()) {
            throw call.fault("w", "There are " + weights.length + " weights for " + a.rows() + " rows.");
        }
        call.budget().allocate(a.entries().length);
        DMatrixRMaj scaled = a.view().copy();
        CommonOps_DDRM.multRows(weights, scaled);
        return Matrix.of(scaled).simplified();
    }
}
