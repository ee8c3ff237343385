package plim.solver.random;

import plim.solver.SolverException;

/** Exact draws of the number of successes in independent trials. */
public record Binomial(double trials, double probability) {
    private static final int FEW = 24;

    public Binomial {
        if (!(trials >= 0 && trials <= 1e15 && trials == Math.rint(trials))) {
            throw new SolverException("The number of trials must be a whole number between 0 and 1e15.");
        }
        if (!(probability >= 0 && probability <= 1)) {
            throw new SolverException("A probability must lie between 0 and 1.");
        }
    }

    public double draw(RandomSource random) {
        if (trials > FEW) {
            // The median of the trials' uniforms is a beta draw, and settles the half of them on one side of it.
            double rank = Math.floor(trials / 2) + 1;
            double below = random.gamma(rank);
            double median = below / (below + random.gamma(trials + 1 - rank));
            return median >= probability
                    ? new Binomial(rank - 1, probability / median).draw(random)
                    : rank + new Binomial(trials - rank, (probability - median) / (1 - median)).draw(random);
        }
        int successes = 0;
        for (int i = (int) trials; i > 0; i--) {
            // The sign bit, because a branch that is taken at random is slow.
            successes += (int) (Double.doubleToRawLongBits(random.uniform() - probability) >>> 63);
        }
        return successes;
    }
}
