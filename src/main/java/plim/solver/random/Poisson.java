package plim.solver.random;

import plim.solver.SolverException;

/** Exact Poisson draws with a given mean. */
public final class Poisson {
    private static final double SMALL = 30;
    private static final int UNBRANCHED = 6;

    private final double mean;

    /** P(X <= j) for a small mean, far enough that the rest is below rounding. Empty for a large mean. */
    private final double[] cumulative;

    public Poisson(double mean) {
        if (!(mean >= 0 && mean <= 1e15)) {
            throw new SolverException("A Poisson mean must lie between 0 and 1e15.");
        }
        this.mean = mean;
        cumulative = new double[mean > SMALL ? 0 : 24 + (int) (3 * mean)];
        double mass = StrictMath.exp(-mean);
        double sum = 0;
        for (int j = 0; j < cumulative.length; j++) {
            sum += mass;
            cumulative[j] = sum;
            mass *= mean / (j + 1);
        }
    }

    public double draw(RandomSource random) {
        if (mean > SMALL) {
            // Jump to the m-th arrival of a Poisson process, and count the arrivals on the side of it that remains.
            double m = Math.floor(0.875 * mean);
            double arrival = random.gamma(m);
            return arrival < mean
                    ? m + new Poisson(mean - arrival).draw(random)
                    : new Binomial(m - 1, mean / arrival).draw(random);
        }
        double u = random.uniform();
        int count = 0;
        // The first steps add a sign bit, because a loop that ends at random is slow.
        for (int j = 0; j < UNBRANCHED; j++) {
            count += (int) (Double.doubleToRawLongBits(cumulative[j] - u) >>> 63);
        }
        while (count < cumulative.length && u > cumulative[count]) {
            count++;
        }
        return count;
    }
}
