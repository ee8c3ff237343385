package plim.derivation;

import plim.derivation.instance.Degrees;
import plim.derivation.instance.Extrapolation;
import plim.derivation.instance.Instance;
import plim.derivation.instance.InstanceView;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Distributions;
import plim.derivation.term.Size;
import plim.derivation.term.Statistics;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/**
 * A normal limit of a weighted sum of a time series or of noises. A central limit theorem is taken for granted, provided
 * that every weight vanishes. What is checked is the limit of the mean and of the variance.
 */
final class SeriesLimit {
    private static final int SHORT = 9;
    private static final int LONG = 18;

    /** The largest weight falls like 1 / sqrt(T), to 0.71 of itself when T doubles. */
    private static final double SHRINKING = 0.85;

    private final Comparison comparison;
    private final Size count;

    SeriesLimit(Comparison comparison, Size count) {
        this.comparison = comparison;
        this.count = count;
    }

    ClaimVerdict verdict() {
        if (LawTest.of(comparison, null).holds()) {
            return ClaimVerdict.HOLDS;
        }
        Term sum = comparison.left();
        try {
            if (sum.variesWith(Varies.SAMPLE)
                    || sum.hasLaw()
                    || sum.isIndexed()
                    || !sum.shape().isColumn()
                    || Degrees.of(sum, Varies.NOISES) > 1
                    || !weightsVanish(sum)) {
                throw Extrapolation.undecidable();
            }
        } catch (NoValue failure) {
            return comparison.reasons().undecided(Reasons.Side.FIRST, failure);
        }
        Term mean = Statistics.probabilityLimit(Statistics.mean(sum, Statistics.NO_CONDITION), count);
        Term variance = Statistics.probabilityLimit(Statistics.covariance(sum, sum, Statistics.NO_CONDITION), count);
        return LawTest.of(comparison.with(Distributions.normal(mean, variance), comparison.right()), null);
    }

    private boolean weightsVanish(Term sum) {
        Instance instance = comparison.instance(0);
        return largestWeight(sum, instance.withSize(count, LONG).view())
                <= SHRINKING
                        * largestWeight(sum, instance.withSize(count, SHORT).view());
    }

    private static double largestWeight(Term sum, InstanceView view) {
        double largest = 0;
        for (Term part : sum.parts(Term::isRandom)) {
            if (part.operation() instanceof Symbol noise) {
                int rows = view.rows(part);
                RealMatrix centre = view.withNoise(noise, RealMatrix.diagonal(rows, 1, Real.ZERO))
                        .value(sum);
                for (int row = 0; row < rows; row++) {
                    largest = Math.max(
                            largest,
                            view.withNoise(noise, RealMatrix.unit(rows, row))
                                    .value(sum)
                                    .distance(centre));
                }
            }
        }
        return largest;
    }
}
