package plim.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Groups;
import plim.solver.Variable;
import plim.solver.random.RandomSource;

/** Simulated data with an endogenous regressor, two instruments, uneven variances and an unbalanced panel's labels. */
record Economy(
        Variable y, Variable x, Variable w, Variable z1, Variable z2, Variable weight, Variable unit, Variable year) {
    static final int N = 80;

    static Economy draw(long seed) {
        RandomSource random = new RandomSource(seed);
        double[][] data = new double[8][N];
        for (int i = 0; i < N; i++) {
            double shared = random.normal();
            data[2][i] = 5 + random.normal();
            data[3][i] = random.normal();
            data[4][i] = random.exponential();
            data[5][i] = 0.2 + random.uniform();
            data[6][i] = i % 9;
            data[7][i] = i < 36 ? i % 4 : random.below(4);
            data[1][i] = data[3][i] + data[4][i] + shared;
            data[0][i] = 1 + 2 * data[1][i] - data[2][i] + data[6][i] + shared + random.normal() / data[5][i];
        }
        return of(data);
    }

    private static Economy of(double[][] data) {
        return new Economy(
                new Variable("y", data[0]),
                new Variable("x", data[1]),
                new Variable("w", data[2]),
                new Variable("z1", data[3]),
                new Variable("z2", data[4]),
                new Variable("weight", data[5]),
                new Variable("unit", data[6]),
                new Variable("year", data[7]));
    }

    Economy shuffled(long seed) {
        int[] order = new RandomSource(seed).withoutReplacement(N, N);
        return of(Stream.of(y, x, w, z1, z2, weight, unit, year)
                .map(column -> Arrays.stream(order)
                        .mapToDouble(i -> column.values()[i])
                        .toArray())
                .toArray(double[][]::new));
    }

    static Design design(Variable... columns) {
        return Design.withIntercept(N, List.of(columns));
    }

    /** Every covariance that does not depend on the order of the rows. */
    List<Covariance> covariances() {
        List<Covariance> all = new ArrayList<>(List.of(Covariance.Robust.values()));
        all.add(Covariance.CLASSICAL);
        all.add(new Covariance.Clustered(Groups.of(unit)));
        return all;
    }
}
