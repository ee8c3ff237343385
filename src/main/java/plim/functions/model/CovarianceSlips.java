package plim.functions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.ejml.simple.SimpleMatrix;
import plim.language.Invocation;
import plim.language.Slip;
import plim.language.Structure;
import plim.solver.Covariance;
import plim.solver.Scored;

/** The other covariances that a student may have used, in a function that takes {@code vcov}, {@code lags} and {@code cluster}. */
public final class CovarianceSlips {
    /** A value for {@code vcov} that no script can write. It is given the clustered covariance, if there are clusters. */
    public record Other(UnaryOperator<Covariance> change) implements Structure {
        @Override
        public String description() {
            return "a covariance";
        }
    }

    private final Invocation call;
    private final List<Slip> slips = new ArrayList<>();

    private CovarianceSlips(Invocation call) {
        this.call = call;
    }

    public static List<Slip> of(Invocation call) {
        CovarianceSlips all = new CovarianceSlips(call);
        all.independentRows();
        if (call.has("lags")) {
            all.neweyWest(call.integer("lags"));
        }
        if (call.has("cluster") && Subset.clusterColumns(call).size() > 1) {
            all.oneWayOnly();
        } else if (call.has("cluster")) {
            all.clustered();
        }
        return all.slips;
    }

    private void independentRows() {
        String ignored = call.has("cluster")
                ? " They are not clustered."
                : call.has("lags") ? " They ignore serial correlation." : "";
        kind(
                "classical",
                "That uses classical standard errors, as R's `summary` and statsmodels' `fit()` do." + ignored);
        kind(
                "HC0",
                "That uses HC0 standard errors: White's, with no small-sample factor, as R's `sandwich` gives."
                        + ignored);
        kind("HC1", "That uses HC1 standard errors, as Stata's `robust` gives." + ignored);
        kind("HC2", "That uses HC2 standard errors." + ignored);
        kind("HC3", "That uses HC3 standard errors, the default of R's `vcovHC` and `hccm`." + ignored);
    }

    private void kind(String name, String cause) {
        slips.add(call.slip("vcov = \"" + name + "\", lags = none, cluster = none", cause));
    }

    private void neweyWest(int lags) {
        for (boolean factor : new boolean[] {false, true}) {
            longRun(
                    true,
                    factor,
                    (sum, n) -> sum.bartlett(lags),
                    "That is what R's `NeweyWest` gives with its prewhitening on. Set `prewhite = FALSE`.");
            longRun(
                    true,
                    factor,
                    (sum, n) -> sum.bartlett(sum.neweyWestLags()),
                    "That is what R's `NeweyWest` gives by default: it prewhitens and picks its own lag. Set `lag`, and `prewhite = FALSE`.");
            longRun(
                    false,
                    factor,
                    (sum, n) -> sum.bartlett(sum.neweyWestLags()),
                    "That uses the lag that R's `NeweyWest` picks by itself. Set `lag`.");
            longRun(
                    false,
                    factor,
                    (sum, n) -> sum.bartlett((int) (4 * StrictMath.pow(n / 100.0, 2.0 / 9))),
                    "That uses the rule of thumb for the number of lags, as statsmodels does when it is given none.");
            longRun(
                    false,
                    factor,
                    (sum, n) -> sum.bartlett(Math.max(0, lags - 1)),
                    "That uses one lag too few in Newey-West. With L lags, lag j has the weight 1 − j / (L + 1).");
            longRun(false, factor, (sum, n) -> sum.bartlett(lags + 1), "That uses one lag too many in Newey-West.");
        }
        longRun(
                false,
                true,
                (sum, n) -> sum.bartlett(lags),
                "That has the small-sample factor n / (n − k), as Stata's `newey` and statsmodels' `cov_hac` do.");
        longRun(
                false,
                false,
                (sum, n) -> sum.truncated(lags),
                "That gives every lag the weight 1, not the falling weights of Newey-West.");
        longRun(
                false,
                true,
                (sum, n) -> sum.quadraticSpectral(),
                "That is what R's `vcovHAC` gives: another kernel than Newey-West's, with its own bandwidth.");
        longRun(
                true,
                true,
                (sum, n) -> sum.quadraticSpectral(),
                "That is what R's `kernHAC` gives: prewhitening, and another kernel than Newey-West's.");
    }

    private void longRun(
            boolean prewhiten, boolean factor, BiFunction<LongRunVariance, Integer, SimpleMatrix> meat, String cause) {
        other(cause, ignored -> model -> {
            double[][] scores = model.scores();
            int n = scores[0].length;
            LongRunVariance sum =
                    new LongRunVariance(scores, FormulaSlips.hasIntercept(call), prewhiten, call.budget());
            return model.bread()
                    .mult(meat.apply(sum, n))
                    .mult(model.bread().transpose())
                    .scale(factor ? n / (double) (n - model.parameters()) : 1);
        });
    }

    private void oneWayOnly() {
        FormulaSlips.items(call.expr("cluster"))
                .forEach(way -> slips.add(new Slip(
                        "That clusters by `" + FormulaTerm.nameOf(way) + "` only.",
                        () -> call.rerun().with("cluster", way).run())));
    }

    private void clustered() {
        clusterFactor(
                (clusters, model) -> 1, "That clusters with no small-sample factor, the default of plm's `vcovHC`.");
        clusterFactor(
                (clusters, model) -> groupFactor(clusters),
                "That clusters with the factor G / (G − 1) alone, as R's `vcovCL` does with `type = \"HC0\"`, and by default outside `lm`.");
        clusterFactor(
                (clusters, model) -> clusters.clusters().n()
                        / (double) (clusters.clusters().n() - model.bread().getNumRows()),
                "That clusters with the factor n / (n − k) alone, as plm's `vcovHC` does with `type = \"HC1\"`.");
        if (call.has("fixed")) {
            clusterFactor(
                    (clusters, model) -> groupFactor(clusters)
                            * rowFactor(clusters, model.bread().getNumRows()),
                    "That leaves the fixed effects out of k in the small-sample factor, as a regression on demeaned data does.");
            FormulaSlips.items(call.expr("fixed"))
                    .forEach(effect -> slips.add(new Slip(
                            "That clusters by `" + FormulaTerm.nameOf(effect) + "`.",
                            () -> call.rerun().with("cluster", effect).run())));
        }
    }

    private void clusterFactor(ToDoubleBiFunction<Covariance.Clustered, Scored> factor, String cause) {
        other(cause, usual -> model -> {
            Covariance.Clustered clusters = (Covariance.Clustered) usual;
            double own = groupFactor(clusters) * rowFactor(clusters, model.parameters());
            return clusters.of(model).scale(factor.applyAsDouble(clusters, model) / own);
        });
    }

    private static double groupFactor(Covariance.Clustered clusters) {
        return clusters.clusters().count() / (clusters.clusters().count() - 1.0);
    }

    private static double rowFactor(Covariance.Clustered clusters, int k) {
        return (clusters.clusters().n() - 1.0) / (clusters.clusters().n() - k);
    }

    private void other(String cause, Function<Covariance, Function<Scored, SimpleMatrix>> formula) {
        Other other = new Other(usual -> new Covariance.Custom(cause, formula.apply(usual)));
        slips.add(new Slip(
                cause, () -> call.rerun().without("lags").with("vcov", other).run()));
    }
}
