package plim.derivation.numeric;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The eigenvalues of a small symmetric matrix, by Jacobi rotations in ordinary precision. */
public final class Eigenvalues {
    private static final int SWEEPS = 30;

    private final RealMatrix matrix;
    private final double[][] work;
    private final double[][] vectors;

    public Eigenvalues(RealMatrix symmetric) {
        int size = symmetric.rows();
        matrix = symmetric;
        work = new double[size][size];
        vectors = new double[size][size];
        for (int row = 0; row < size; row++) {
            vectors[row][row] = 1;
            for (int column = 0; column < size; column++) {
                work[row][column] = symmetric
                        .get(Math.min(row, column), Math.max(row, column))
                        .high();
            }
        }
        double negligible = 1e-17 * symmetric.magnitude();
        boolean rotated = true;
        for (int sweep = 0; rotated && sweep < SWEEPS; sweep++) {
            rotated = false;
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    if (Math.abs(work[p][q]) > negligible) {
                        rotate(p, q);
                        rotated = true;
                    }
                }
            }
        }
    }

    private void rotate(int p, int q) {
        double theta = (work[q][q] - work[p][p]) / (2 * work[p][q]);
        double tangent = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
        double cosine = 1 / Math.sqrt(tangent * tangent + 1);
        double sine = tangent * cosine;
        turn(work[p], work[q], cosine, sine);
        turn(vectors[p], vectors[q], cosine, sine);
        for (double[] row : work) {
            double turned = cosine * row[p] - sine * row[q];
            row[q] = sine * row[p] + cosine * row[q];
            row[p] = turned;
        }
        work[p][q] = 0;
        work[q][p] = 0;
    }

    private static void turn(double[] p, double[] q, double cosine, double sine) {
        for (int i = 0; i < p.length; i++) {
            double turned = cosine * p[i] - sine * q[i];
            q[i] = sine * p[i] + cosine * q[i];
            p[i] = turned;
        }
    }

    /** The least eigenvalue among those larger in size than a threshold, or zero if there is none. */
    public double leastBeyond(double threshold) {
        return IntStream.range(0, work.length)
                .mapToDouble(i -> work[i][i])
                .filter(value -> Math.abs(value) > threshold)
                .min()
                .orElse(0);
    }

    /** v'A v at the least eigenvector v, in full precision. If it is negative, that proves A is not semidefinite. */
    public Real least() {
        int least = IntStream.range(0, work.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> work[i][i]))
                .orElseThrow();
        RealMatrix vector = RealMatrix.of(work.length, 1, (row, only) -> Real.of(vectors[least][row]));
        return vector.transposed().times(matrix.times(vector)).number();
    }
}
