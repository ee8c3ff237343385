package plim.problem.study;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How one estimator did over many samples. An error is an estimate minus its own sample's truth.
 *
 * @param bias the mean error
 * @param spread the standard deviation of the errors, over n - 1; NaN for one sample
 * @param meanSe the mean of the standard errors, which should be near {@code spread}
 */
public record EstimatorSummary(
        String name, int samples, int covered, double bias, double spread, double meanSe, double rmse) {
    /** Of the estimator at this position in each of the samples. */
    public static EstimatorSummary of(List<StudySample> samples, int position) {
        int n = samples.size();
        double[] errors = samples.stream()
                .mapToDouble(sample -> sample.estimators().get(position).value() - sample.truth())
                .toArray();
        double bias = DoubleStream.of(errors).sum() / n;
        return new EstimatorSummary(
                samples.get(0).estimators().get(position).name(),
                n,
                (int) samples.stream()
                        .filter(sample -> sample.estimators().get(position).covers(sample.truth()))
                        .count(),
                bias,
                Math.sqrt(DoubleStream.of(errors)
                                .map(error -> (error - bias) * (error - bias))
                                .sum()
                        / (n - 1)),
                samples.stream()
                                .mapToDouble(sample ->
                                        sample.estimators().get(position).se())
                                .sum()
                        / n,
                Math.sqrt(DoubleStream.of(errors).map(error -> error * error).sum() / n));
    }
}
