package plim.solver;

import java.util.OptionalInt;
import plim.solver.distribution.ChiSquared;
import plim.solver.distribution.FisherF;

/**
 * A test that rejects for large values. The statistic is F(df, df2) under the hypothesis, or chi-squared(df) when there
 * is no df2.
 */
public record TestResult(String name, double stat, int df, OptionalInt df2) {
    public static TestResult chiSquared(String name, double stat, int df) {
        return new TestResult(name, stat, df, OptionalInt.empty());
    }

    public static TestResult f(String name, double stat, int df, int df2) {
        return new TestResult(name, stat, df, OptionalInt.of(df2));
    }

    public double p() {
        return (df2.isPresent() ? new FisherF(df, df2.getAsInt()) : new ChiSquared(df)).upper(stat);
    }
}
