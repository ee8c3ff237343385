package plim.solver.timeseries;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import plim.solver.algebra.Vectors;

/**
 * The Kalman filter of a stationary ARMA process with Var(e) = 1, in Harvey's state space form. A missing value is
 * forecast and not updated on.
 */
final class Innovations {
    private final double[] ar;
    private final double[] loading;
    private final double[] errors;
    private final LogSum logVariances = new LogSum();
    private double squares;
    private int count;

    Innovations(double[] y, double mean, double[] ar, double[] ma) {
        int r = Math.max(ar.length, ma.length + 1);
        this.ar = Arrays.copyOf(ar, r);
        loading = new double[r];
        loading[0] = 1;
        System.arraycopy(ma, 0, loading, 1, ma.length);
        errors = Vectors.filled(y.length, Double.NaN);
        filter(y, mean);
    }

    /** The forecast errors, each over the root of its variance. */
    double[] errors() {
        return errors;
    }

    double s2() {
        return squares / count;
    }

    /** The normal log likelihood, at the best variance. */
    double logLikelihood() {
        return -(count * (StrictMath.log(2 * Math.PI * s2()) + 1) + logVariances.total()) / 2;
    }

    private void filter(double[] y, double mean) {
        int r = ar.length;
        // A last row and column of zeros let every element be shifted alike.
        double[] state = new double[r + 1];
        double[][] variance = stationaryVariance();
        double[] first = new double[r + 1];
        for (int t = 0; t < y.length; t++) {
            System.arraycopy(variance[0], 0, first, 0, r);
            boolean seen = !Double.isNaN(y[t]);
            double error = seen ? y[t] - mean - state[0] : 0;
            double precision = 1 / first[0];
            if (seen) {
                errors[t] = error * Math.sqrt(precision);
                squares += errors[t] * errors[t];
                logVariances.add(first[0]);
                count++;
            }
            double level = state[0] + error;
            for (int i = 0; i < r; i++) {
                state[i] = ar[i] * level + state[i + 1] + first[i + 1] * precision * error;
                for (int j = 0; j < r; j++) {
                    double change = seen
                            ? -first[i + 1] * first[j + 1] * precision
                            : ar[i] * (ar[j] * first[0] + first[j + 1]) + ar[j] * first[i + 1];
                    variance[i][j] = variance[i + 1][j + 1] + change + loading[i] * loading[j];
                }
            }
        }
    }

    /** Solves P = T P T' + R R' by doubling the number of terms of its series. */
    private double[][] stationaryVariance() {
        int r = ar.length;
        SimpleMatrix power = new SimpleMatrix(r, r);
        power.setColumn(0, 0, ar);
        for (int i = 1; i < r; i++) {
            power.set(i - 1, i, 1);
        }
        SimpleMatrix shock = new SimpleMatrix(loading);
        SimpleMatrix sum = shock.mult(shock.transpose());
        for (int i = 0; i < 60 && power.elementMaxAbs() > 1e-10; i++) {
            sum = sum.plus(power.mult(sum).mult(power.transpose()));
            power = power.mult(power);
        }
        SimpleMatrix padded = new SimpleMatrix(r + 1, r + 1);
        padded.insertIntoThis(0, 0, sum);
        return padded.toArray2();
    }
}
