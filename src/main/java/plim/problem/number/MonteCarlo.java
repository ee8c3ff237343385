package plim.problem.number;

import java.util.Arrays;
import plim.language.ScriptException;
import plim.language.Values;
import plim.problem.part.Directive;
import plim.problem.part.Workings;

/** The author's run of a study that the student repeats. An answer is right within four standard errors of both. */
record MonteCarlo(double mean, Tolerance tolerance) {
    private static final int STANDARD_ERRORS = 4;

    static MonteCarlo of(Directive simulated, Workings workings) {
        int replications = workings.at(simulated.get("replications"), Values::integer);
        double[] draws = workings.at(simulated.get("value"), Values::vector);
        if (replications < 1 || draws.length < 2 || !Arrays.stream(draws).allMatch(Double::isFinite)) {
            throw new ScriptException(
                    simulated.span(), "`simulated` needs a column of finite results, and at least one replication.");
        }
        double sum = Arrays.stream(draws).reduce(0, Double::sum);
        double mean = sum / draws.length;
        double variance =
                Arrays.stream(draws).map(draw -> (draw - mean) * (draw - mean)).reduce(0, Double::sum)
                        / (draws.length - 1);
        if (Arrays.stream(draws).allMatch(draw -> draw == 0 || draw == 1)) {
            // A share near 0 or 1 can show no spread at all, so two successes and two failures are added
            // (Agresti-Coull).
            double share = (sum + 2) / (draws.length + 4);
            variance = Math.max(variance, share * (1 - share));
        }
        return new MonteCarlo(
                mean, new Tolerance(0, STANDARD_ERRORS * Math.sqrt(variance / draws.length + variance / replications)));
    }
}
