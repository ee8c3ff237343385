package plim.problem.number;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import plim.language.Expr;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Value;
import plim.language.Values;
import plim.problem.part.Directive;
import plim.problem.part.Workings;
import plim.solver.Moments;
import plim.solver.distribution.StudentT;

/**
 * A statistic that the student computes with their own random draws, such as a bootstrap's standard error. Its key is
 * the mean of several runs, and its tolerance is their prediction interval for one more.
 */
final class RandomStatistic {
    /** The chance of failing an honest run, were it normal. The promise is 1 in 1,000, which leaves room for skew. */
    private static final double RISK = 1e-5;

    private static final int FEWEST_RUNS = 5;
    private static final int MOST_RUNS = 1000;
    private static final int MOST_ENTRIES = 144;

    private final Expr expr;
    private final Value shape;

    /** By entry, then by run. */
    private final double[][] runs;

    private RandomStatistic(Expr expr, Redrawing redrawing, int count, Workings workings) {
        this.expr = expr;
        shape = redrawing.next(workings.interpreter());
        int size = Entries.of(shape).length;
        if (size > MOST_ENTRIES) {
            throw new ScriptException(
                    "This is " + shape.description() + ". For the mean of a study's results, give `replications`.");
        }
        runs = new double[size][count];
        for (int run = 0; run < count; run++) {
            double[] entries = Entries.of(run == 0 ? shape : redrawing.next(workings.interpreter()));
            if (entries.length != size || !Arrays.stream(entries).allMatch(Double::isFinite)) {
                throw new ScriptException(
                        "In one of its runs, this statistic is missing, infinite or of another size.");
            }
            for (int i = 0; i < size; i++) {
                runs[i][run] = entries[i];
            }
        }
    }

    /** Runs an expression of a `simulated` part as often as that says, unless it draws nothing. */
    static Optional<RandomStatistic> of(Expr expr, Directive simulated, Workings workings) {
        int count = workings.at(simulated.get("runs"), Values::integer);
        if (count < FEWEST_RUNS || count > MOST_RUNS) {
            throw new ScriptException(
                    simulated.span(), "`runs` must be from " + FEWEST_RUNS + " to " + MOST_RUNS + ".");
        }
        try {
            Redrawing redrawing = new Redrawing(expr, workings);
            return redrawing.isRandom()
                    ? Optional.of(new RandomStatistic(expr, redrawing, count, workings))
                    : Optional.empty();
        } catch (ScriptException fault) {
            throw fault.at(expr.span());
        }
    }

    /** The mean of the runs, written out, so that it is never drawn again. */
    Expr mean() {
        List<Expr> means = Arrays.stream(runs)
                .<Expr>map(entry -> new Expr.Literal(Moments.mean(entry), expr.span()))
                .toList();
        if (shape instanceof Scalar) {
            return means.get(0);
        }
        if (shape instanceof RecordValue named) {
            return new Expr.RecordOf(
                    IntStream.range(0, means.size())
                            .mapToObj(i -> new Expr.Entry(named.fieldNames().get(i), means.get(i), expr.span()))
                            .toList(),
                    expr.span());
        }
        int columns = Values.matrix(shape).columns();
        return new Expr.ListOf(
                columns == 1
                        ? means
                        : IntStream.range(0, means.size() / columns)
                                .<Expr>mapToObj(row ->
                                        new Expr.ListOf(means.subList(row * columns, (row + 1) * columns), expr.span()))
                                .toList(),
                expr.span());
    }

    /** The entries share the risk, so that it is that of the whole answer. */
    Tolerance tolerance(double least) {
        int count = runs[0].length;
        double deviations = new StudentT(count - 1).upperQuantile(RISK / 2 / runs.length) * Math.sqrt(1 + 1.0 / count);
        return new Tolerance(
                Tolerance.DEFAULT.relative(),
                0,
                Arrays.stream(runs)
                        .map(entry -> Math.max(
                                least, deviations * Math.sqrt(Moments.covariance(entry, entry)) + 2 * step(entry)))
                        .toList());
    }

    /** A count or an order statistic moves in steps, and a few runs may not show its farthest. Ties give it away. */
    private static double step(double[] entry) {
        double[] distinct = Arrays.stream(entry).sorted().distinct().toArray();
        return distinct.length == 1 || distinct.length == entry.length
                ? 0
                : (distinct[distinct.length - 1] - distinct[0]) / (distinct.length - 1);
    }

    /** Whether some entry was the same in every run, which says nothing of how far a student's can stray. */
    boolean hasConstantEntry() {
        return Arrays.stream(runs).anyMatch(entry -> Arrays.stream(entry).allMatch(value -> value == entry[0]));
    }
}
