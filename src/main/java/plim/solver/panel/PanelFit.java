package plim.solver.panel;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Fit;
import plim.solver.Groups;
import plim.solver.Moments;
import plim.solver.Scored;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;

/** y_it = x_it'beta + u_i + e_it, by least squares on a transformation of the data, as the R package plm. */
public final class PanelFit implements Fit, Scored {
    public enum Method {
        /** Deviations from the unit's mean. */
        WITHIN,
        /** The units' means, unweighted. */
        BETWEEN,
        /** Feasible GLS, with normal inference. */
        RANDOM,
        /** The change since the unit's previous row, even across a gap. The intercept stays, as a trend. */
        FD,
        /** The same, but only between adjacent periods, as in Stata. */
        FD_ADJACENT,
        /** The data as they are. */
        POOLED
    }

    /** The variances of u and of e, and for each row the share of its unit's mean that was taken out. */
    public record RandomEffects(double unitVariance, double errorVariance, Variable theta) {}

    private final Panel panel;
    private final Method method;
    private final LinearFit regression;
    private final Optional<RandomEffects> random;
    private final Coefficients coefficients;

    /** For each row of the regression, the row of the panel that stands for it. */
    private final int[] rows;

    /** The model has no weights, and further fixed effects only if within. Clusters are for the panel's rows. */
    public PanelFit(LinearModel model, Panel panel, Method method, Covariance covariance) {
        this.panel = panel;
        this.method = method;
        this.random = method == Method.RANDOM ? Optional.of(randomEffects(model, panel)) : Optional.empty();
        int[] previous = method == Method.FD || method == Method.FD_ADJACENT ? previousRows() : new int[0];
        this.rows = switch (method) {
            case WITHIN, RANDOM, POOLED -> IntStream.range(0, model.n()).toArray();
            case BETWEEN -> panel.firstRows();
            case FD, FD_ADJACENT ->
                IntStream.range(0, model.n()).filter(row -> previous[row] >= 0).toArray();
        };
        this.regression = Ols.fit(
                switch (method) {
                    case POOLED -> model;
                    case WITHIN ->
                        model.absorbing(Stream.concat(Stream.of(panel.units()), model.fixed().stream())
                                .toList());
                    case BETWEEN -> transformed(model, panel::means);
                    case RANDOM ->
                        transformed(
                                model,
                                x -> VarianceComponents.lessMeans(
                                        x, panel, random.orElseThrow().theta().values()));
                    case FD, FD_ADJACENT -> differenced(model, previous);
                });
        this.coefficients = coefficients(covariance);
    }

    private static RandomEffects randomEffects(LinearModel model, Panel panel) {
        model.regressors().projection();
        VarianceComponents variances = VarianceComponents.of(model, panel);
        double[] theta = new double[model.n()];
        Arrays.setAll(
                theta,
                row -> variances.theta(panel.histories().get(panel.units().groupOf(row)).length));
        return new RandomEffects(variances.unit(), variances.error(), new Variable("theta", theta));
    }

    /** For each row, the one to subtract from it, or -1. */
    private int[] previousRows() {
        long[] periods = panel.periods();
        int[] previous = new int[periods.length];
        for (int[] history : panel.histories()) {
            for (int i = 0; i < history.length; i++) {
                boolean follows = i > 0 && (method == Method.FD || periods[history[i]] == periods[history[i - 1]] + 1);
                previous[history[i]] = follows ? history[i - 1] : -1;
            }
        }
        return previous;
    }

    private LinearModel differenced(LinearModel model, int[] previous) {
        if (rows.length == 0) {
            throw new SolverException("No unit has two successive rows, so there is nothing to difference.");
        }
        LinearModel changes = transformed(
                model,
                x -> Arrays.stream(rows)
                        .mapToDouble(row -> x[row] - x[previous[row]])
                        .toArray());
        for (Variable change : changes.regressors().slopes()) {
            if (Vectors.norm(change.values()) == 0) {
                throw new SolverException(change.name() + " never changes within a unit, so differences remove it.");
            }
        }
        return model.regressors().hasIntercept()
                ? LinearModel.of(
                        changes.outcome(),
                        Design.withIntercept(rows.length, changes.regressors().slopes()))
                : changes;
    }

    private LinearModel transformed(LinearModel model, UnaryOperator<double[]> map) {
        UnaryOperator<Variable> each = variable -> variable.with(map.apply(variable.values()));
        return LinearModel.of(
                each.apply(model.outcome()),
                Design.of(
                        rows.length,
                        model.regressors().variables().stream().map(each).toList()));
    }

    private Coefficients coefficients(Covariance covariance) {
        Coefficients plain = regression.coefficients();
        double df = method == Method.RANDOM ? Coefficients.NORMAL : plain.df();
        if (covariance instanceof Covariance.NeweyWest) {
            throw new SolverException("Newey-West would run from one unit into the next. Cluster by unit instead.");
        }
        // A cluster that holds whole units takes their effects with it, so those do not count in k.
        Scored slopes = Scored.of(regression.scored().scores(), bread());
        SimpleMatrix vcov;
        if (covariance instanceof Covariance.Clustered one) {
            vcov = new Covariance.Clustered(onRows(one.clusters())).of(slopes);
        } else if (covariance instanceof Covariance.Multiway several) {
            vcov = new Covariance.Multiway(
                            several.clusters().stream().map(this::onRows).toList())
                    .of(slopes);
        } else if (covariance instanceof Covariance.Custom) {
            vcov = covariance.of(this);
        } else {
            vcov = covariance.of(regression.scored());
        }
        return Coefficients.of(plain.names(), plain.values(), vcov, df);
    }

    private Groups onRows(Groups clusters) {
        return Groups.of(new Variable(
                clusters.name(),
                method == Method.BETWEEN
                        ? panel.constant(clusters.name(), clusters::groupOf)
                        : Arrays.stream(rows).mapToDouble(clusters::groupOf).toArray()));
    }

    public Method method() {
        return method;
    }

    /** The regression on the transformed data, with the classical covariance. */
    public LinearFit regression() {
        return regression;
    }

    public Optional<RandomEffects> randomEffects() {
        return random;
    }

    /** The regression's residuals, in the panel's rows. That of a mean stands in the unit's first row. */
    public double[] residuals() {
        return panel.spread(rows, regression.residuals(), Double.NaN);
    }

    /** Within units for the within estimator, and a squared correlation for random effects. */
    public double r2() {
        return method == Method.RANDOM
                ? StrictMath.pow(
                        Moments.correlation(regression.model().outcome().values(), regression.fitted()), 2)
                : regression.withinR2();
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return rows.length;
    }

    @Override
    public double[][] scores() {
        return Arrays.stream(regression.scored().scores())
                .map(score -> panel.spread(rows, score, 0))
                .toArray(double[][]::new);
    }

    @Override
    public SimpleMatrix bread() {
        return regression.scored().bread();
    }
}
