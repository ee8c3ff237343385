package plim.functions.model;

import java.util.Optional;
import java.util.function.Supplier;
import plim.solver.Fit;
import plim.solver.Groups;
import plim.solver.Scored;
import plim.solver.linear.LinearFit;
import plim.solver.resampling.Replicates;
import plim.solver.resampling.Resample;

/**
 * What {@code bootstrap} and {@code jackknife} need to know of a fit.
 *
 * @param subset the rows that were used, with any clusters
 * @param units those of a panel, which a resample keeps whole
 * @param estimator makes one for each run, since it may keep sums
 * @param scored for the wild bootstrap, with a score for each row of the subset
 * @param leastSquares for the residual bootstrap
 */
public record Resampling(
        Replicates.Original original,
        Subset subset,
        Optional<Groups> units,
        Supplier<Resample.Estimator> estimator,
        Optional<Scored> scored,
        Optional<LinearFit> leastSquares) {
    /** For a fit whose rows or clusters are independent. */
    public static Resampling of(Fit fit, Scored scored, Subset subset, Resample.Estimator estimator) {
        return new Resampling(
                Replicates.Original.of(fit),
                subset,
                Optional.empty(),
                () -> estimator,
                Optional.of(scored),
                Optional.empty());
    }

    public Resampling byUnit(Groups panelUnits) {
        return new Resampling(original, subset, Optional.of(panelUnits), estimator, scored, leastSquares);
    }

    public Resampling withResidualsOf(LinearFit regression) {
        return new Resampling(original, subset, units, estimator, scored, Optional.of(regression));
    }
}
