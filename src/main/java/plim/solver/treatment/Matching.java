package plim.solver.treatment;

import java.util.Arrays;
import java.util.stream.IntStream;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Estimate;
import plim.solver.Requirements;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.nonparametric.Neighbors;

/**
 * Nearest-neighbour matching with replacement, as the R package Matching: ties are averaged, and each covariate is
 * divided by its standard deviation. The standard error is Abadie and Imbens's for the population effect, under a
 * constant variance.
 *
 * @param matches how many neighbours each row gets, before ties
 * @param tolerance by how much squared distances may differ and still tie
 */
public record Matching(Estimand estimand, int matches, double tolerance) {
    public Matching {
        if (matches < 1 || !(tolerance >= 0)) {
            throw new SolverException("Matching needs at least one neighbour, and a tolerance that is not negative.");
        }
    }

    /** The effect, from n complete rows. The covariates have no intercept. */
    public Estimate estimate(Variable outcome, Variable treatment, Design covariates, Effort effort) {
        Requirements.binary(treatment);
        double[] y = outcome.values();
        double[] d = treatment.values();
        int[] targets = IntStream.range(0, y.length)
                .filter(i -> estimand.covers(d[i] == 1))
                .toArray();
        int[][] pools = {group(d, 1), group(d, 0)};
        Neighbors neighbors = new Neighbors(covariates, tolerance, effort);
        double[] effects = new double[targets.length];
        double[] uses = new double[y.length];
        double[] squaredUses = new double[y.length];
        double spreadWithin = 0;
        for (int t = 0; t < targets.length; t++) {
            int row = targets[t];
            int[] pool = pools[(int) d[row]];
            if (pool.length < matches) {
                throw new SolverException("One group of " + treatment.name() + " has " + pool.length
                        + " observations, too few for " + matches + " neighbours.");
            }
            double[] point = covariates.variables().stream()
                    .mapToDouble(x -> x.values()[row])
                    .toArray();
            int[] found = neighbors.nearest(point, pool, matches);
            double share = 1.0 / found.length;
            double mean =
                    Vectors.sum(Arrays.stream(found).mapToDouble(i -> y[i]).toArray()) * share;
            effects[t] = d[row] == 1 ? y[row] - mean : mean - y[row];
            for (int i : found) {
                uses[i] += share;
                squaredUses[i] += share * share;
                spreadWithin += share * (y[i] - mean) * (y[i] - mean);
            }
        }
        double effect = Vectors.sum(effects) / effects.length;
        double[] deviations = Vectors.map(effects, e -> e - effect);
        double spread = Vectors.dot(deviations, deviations);
        double errorVariance = (spread + spreadWithin) / (2 * targets.length);
        double reuse = Vectors.dot(uses, uses)
                - Vectors.sum(squaredUses)
                + (estimand == Estimand.ATE ? 2 * Vectors.sum(uses) : 0);
        return Estimate.normal(effect, Math.sqrt(spread + reuse * errorVariance) / targets.length);
    }

    private static int[] group(double[] d, int value) {
        return IntStream.range(0, d.length).filter(i -> d[i] == value).toArray();
    }
}
