package plim.solver.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plim.solver.SolverException;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearModel;

/**
 * The variances of the unit effect and of the remaining error, by Swamy and Arora's method. Baltagi and Chang's form of
 * it serves unbalanced panels too, as in the R package plm. A negative estimate becomes zero.
 */
record VarianceComponents(double unit, double error) {
    static VarianceComponents of(LinearModel model, Panel panel) {
        double error = withinVariance(model, panel);
        double[] sizes = panel.histories().stream()
                .mapToDouble(history -> history.length)
                .toArray();
        double[] roots = Vectors.map(sizes, Math::sqrt);
        double[][] means = Arrays.stream(model.regressors().columns())
                .map(column -> Vectors.product(panel.means(column), roots))
                .toArray(double[][]::new);
        Projection between = Projection.onto(sizes.length, means);
        int df = sizes.length - means.length + between.dependent().size();
        if (df < 1) {
            throw new SolverException("Random effects need more units than terms, and "
                    + panel.units().name() + " has " + sizes.length + ".");
        }
        double[] residuals =
                between.residuals(Vectors.product(panel.means(model.outcome().values()), roots));
        double divisor = model.n() - Vectors.dot(sizes, between.leverage());
        return new VarianceComponents(Math.max(0, (Vectors.dot(residuals, residuals) - df * error) / divisor), error);
    }

    /** Terms that do not vary within units take no part. */
    private static double withinVariance(LinearModel model, Panel panel) {
        List<double[]> varying = new ArrayList<>();
        for (double[] column : model.regressors().columns()) {
            double[] within = deviations(column, panel);
            if (Vectors.norm(within) > 1e-11 * Vectors.norm(column)) {
                varying.add(within);
            }
        }
        double[] y = deviations(model.outcome().values(), panel);
        int df = model.n() - panel.units().count();
        if (!varying.isEmpty()) {
            Projection within = Projection.onto(model.n(), varying.toArray(double[][]::new));
            y = within.residuals(y);
            df -= varying.size() - within.dependent().size();
        }
        if (df < 1 || Vectors.norm(y) <= 1e-11 * Vectors.norm(model.outcome().values())) {
            throw new SolverException("Random effects need errors that vary within a "
                    + panel.units().name() + ", and none are left in "
                    + model.outcome().name() + ".");
        }
        return Vectors.dot(y, y) / df;
    }

    private static double[] deviations(double[] column, Panel panel) {
        return lessMeans(column, panel, Vectors.filled(column.length, 1));
    }

    /** Each row less its share of its unit's mean. */
    static double[] lessMeans(double[] column, Panel panel, double[] shares) {
        double[] means = panel.means(column);
        double[] rest = new double[column.length];
        Arrays.setAll(
                rest, row -> column[row] - shares[row] * means[panel.units().groupOf(row)]);
        return rest;
    }

    /** The share of its mean that GLS takes out of a unit with so many rows. */
    double theta(int rows) {
        return 1 - Math.sqrt(error / (error + rows * unit));
    }
}
