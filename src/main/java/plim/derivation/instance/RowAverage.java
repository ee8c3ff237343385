package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;

/**
 * The exact mean of a function of independent rows, in which at most r rows interact. It is the sum, over the sets of
 * s rows with s at most r, of (-1)^(r - s) (n - s - 1 choose r - s) times the mean with only those rows drawn and the
 * others at their centre. A polynomial of degree d needs r = d / 2, and r = n visits every outcome.
 */
final class RowAverage {
    private static final int VISIT_COST = 200;

    /** A point of the population that a row may be at. */
    record Outcome(int point, Real probability) {}

    private final List<List<Outcome>> outcomes;
    private final boolean alike;
    private final Function<List<Integer>, RealMatrix> function;
    private final EvaluationFrame frame;
    private final Integer[] points;
    private final List<RealMatrix> sum = new ArrayList<>();

    /** @param alike whether all rows have the same outcomes, and their order makes no difference */
    RowAverage(
            List<List<Outcome>> outcomes,
            boolean alike,
            Function<List<Integer>, RealMatrix> function,
            EvaluationFrame frame) {
        this.outcomes = outcomes;
        this.alike = alike;
        this.function = function;
        this.frame = frame;
        this.points = new Integer[outcomes.size()];
        Arrays.fill(points, SampleRows.CENTRE);
    }

    RealMatrix over(int interacting) {
        int n = points.length;
        double most = outcomes.stream().mapToInt(List::size).max().orElseThrow();
        double visits = alike
                ? choose((int) most + interacting - 1, interacting)
                : choose(n, interacting) * StrictMath.pow(most, interacting);
        if (visits * VISIT_COST > frame.instance().work().left() / 20.0) {
            throw new NoValue(Cause.UNDECIDABLE, "takes a mean over too many samples to check");
        }
        for (int drawn = interacting == n ? n : 0; drawn <= interacting; drawn++) {
            int rest = interacting - drawn;
            Real weight = Real.of((rest % 2 == 0 ? 1 : -1) * choose(n - drawn - 1, rest));
            if (alike) {
                visitCounts(0, drawn, 0, weight.times(choose(n, drawn)));
            } else {
                visitRows(0, drawn, weight);
            }
        }
        return sum.get(0);
    }

    private static double choose(int n, int k) {
        double ways = 1;
        for (int i = 1; i <= k; i++) {
            ways = ways * (n - i + 1) / i;
        }
        return ways;
    }

    /** Draws so many more of the rows from this one on. */
    private void visitRows(int from, int more, Real weight) {
        if (more == 0) {
            visit(weight);
            return;
        }
        for (int row = from; row + more <= points.length; row++) {
            for (Outcome outcome : outcomes.get(row)) {
                points[row] = outcome.point();
                visitRows(row + 1, more - 1, weight.times(outcome.probability()));
            }
            points[row] = SampleRows.CENTRE;
        }
    }

    /** Chooses how many of the next rows take each outcome from this one on. */
    private void visitCounts(int row, int more, int from, Real weight) {
        if (more == 0) {
            visit(weight);
            return;
        }
        List<Outcome> possible = outcomes.get(0);
        for (int outcome = from; outcome < possible.size(); outcome++) {
            Real power = weight;
            for (int copies = 1; copies <= more; copies++) {
                points[row + copies - 1] = possible.get(outcome).point();
                power = power.times(possible.get(outcome).probability());
                visitCounts(row + copies, more - copies, outcome + 1, power.times(choose(more, copies)));
            }
        }
        Arrays.fill(points, row, row + more, SampleRows.CENTRE);
    }

    private void visit(Real weight) {
        frame.spend(VISIT_COST);
        RealMatrix value = function.apply(List.of(points)).times(weight);
        sum.add(sum.isEmpty() ? value : value.plus(sum.remove(0)));
    }
}
