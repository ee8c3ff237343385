package plim.solver.panel;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/** The differenced equations of a dynamic panel, one for each row that has its lags, with their sparse instruments Z. */
final class DifferencedEquations {
    /** A row of the panel, the rows of its earlier periods, and its instruments that are not zero. */
    private record Equation(int unit, long period, int[] rows, int[] columns, double[] instruments) {}

    /** The instrument that is the outcome so many periods before an equation's. */
    private record Lag(long period, long distance) {}

    private final Panel panel;
    private final List<Equation> equations = new ArrayList<>();
    private final Map<Lag, Integer> lagColumns = new HashMap<>();
    private final double[] outcome;
    private final Design regressors;
    private final double[][] exogenous;

    DifferencedEquations(Variable y, Design x, Panel panel, ArellanoBond.Options options, Effort effort) {
        this.panel = panel;
        long[] periods = panel.periods();
        for (int[] history : panel.histories()) {
            effort.spend(30L * history.length * history.length);
            int[] seen = Arrays.stream(history)
                    .filter(row -> !Double.isNaN(y.values()[row]))
                    .toArray();
            for (int i = options.lags() + 1; i < seen.length; i++) {
                boolean unbroken = periods[seen[i]] - periods[seen[i - options.lags() - 1]] == options.lags() + 1;
                if (unbroken && isComplete(x, seen[i]) && isComplete(x, seen[i - 1])) {
                    equations.add(equation(y, seen, i, periods, options));
                }
            }
        }
        if (equations.isEmpty()) {
            throw new SolverException("Arellano-Bond needs a unit that is seen in " + (options.lags() + 2L)
                    + " successive periods, and there is none.");
        }
        outcome = change(y.values(), 0);
        List<Variable> columns = new ArrayList<>();
        IntStream.rangeClosed(1, options.lags())
                .forEach(lag -> columns.add(new Variable("lag" + lag, change(y.values(), lag))));
        x.slopes().forEach(variable -> columns.add(variable.with(change(variable.values(), 0))));
        if (options.timeEffects()) {
            columns.addAll(timeEffects());
        }
        regressors = Design.of(equations.size(), columns);
        exogenous = Arrays.copyOfRange(regressors.columns(), options.lags(), columns.size());
    }

    private static boolean isComplete(Design x, int row) {
        return x.variables().stream().noneMatch(variable -> Double.isNaN(variable.values()[row]));
    }

    private Equation equation(Variable y, int[] seen, int at, long[] periods, ArellanoBond.Options options) {
        long period = periods[seen[at]];
        int[] sources = Arrays.stream(seen, 0, at - 1)
                .filter(row -> period - periods[row] <= options.depth() && y.values()[row] != 0)
                .toArray();
        int[] columns = Arrays.stream(sources)
                .map(row -> lagColumns.computeIfAbsent(
                        new Lag(options.collapsed() ? 0 : period, period - periods[row]), lag -> lagColumns.size()))
                .toArray();
        return new Equation(
                panel.units().groupOf(seen[at]),
                period,
                IntStream.rangeClosed(0, options.lags() + 1)
                        .map(lag -> seen[at - lag])
                        .toArray(),
                columns,
                Arrays.stream(sources).mapToDouble(row -> y.values()[row]).toArray());
    }

    private double[] change(double[] x, int lag) {
        return equations.stream()
                .mapToDouble(e -> x[e.rows[lag]] - x[e.rows[lag + 1]])
                .toArray();
    }

    /** The change in the dummy of each period that has an equation. */
    private List<Variable> timeEffects() {
        SortedMap<Long, Variable> dummies = new TreeMap<>();
        for (Equation equation : equations) {
            dummies.computeIfAbsent(
                    equation.period,
                    period -> new Variable(
                            panel.timeName() + "_"
                                    + BigDecimal.valueOf(panel.timeOf(equation.rows[0]))
                                            .stripTrailingZeros()
                                            .toPlainString()
                                            .replaceAll("[-.]", "_"),
                            equations.stream()
                                    .mapToDouble(e -> e.period == period ? 1 : e.period == period + 1 ? -1 : 0)
                                    .toArray()));
        }
        return List.copyOf(dummies.values());
    }

    double[] outcome() {
        return outcome;
    }

    Design regressors() {
        return regressors;
    }

    int instruments() {
        return lagColumns.size() + exogenous.length;
    }

    /** The panel's row of each equation. */
    int[] rows() {
        return equations.stream().mapToInt(equation -> equation.rows[0]).toArray();
    }

    /** The number of units that have an equation. */
    int units() {
        return (int) equations.stream().mapToInt(Equation::unit).distinct().count();
    }

    /** Z'v. */
    double[] moments(double[] v) {
        double[] moments = new double[instruments()];
        for (int i = 0; i < v.length; i++) {
            add(moments, i, v[i]);
        }
        return moments;
    }

    private void add(double[] moments, int i, double weight) {
        Equation equation = equations.get(i);
        for (int j = 0; j < equation.columns.length; j++) {
            moments[equation.columns[j]] += weight * equation.instruments[j];
        }
        for (int j = 0; j < exogenous.length; j++) {
            moments[lagColumns.size() + j] += weight * exogenous[j][i];
        }
    }

    /** Z w. */
    double[] combination(double[] w) {
        double[] sums = Vectors.combine(outcome.length, exogenous, Arrays.copyOfRange(w, lagColumns.size(), w.length));
        for (int i = 0; i < sums.length; i++) {
            Equation equation = equations.get(i);
            for (int j = 0; j < equation.columns.length; j++) {
                sums[i] += w[equation.columns[j]] * equation.instruments[j];
            }
        }
        return sums;
    }

    /** For each unit, the sum over its equations of a b. */
    double[] unitSums(double[] a, double[] b) {
        double[] sums = new double[panel.units().count()];
        for (int i = 0; i < a.length; i++) {
            sums[equations.get(i).unit] += a[i] * b[i];
        }
        return sums;
    }

    /** Each equation's value of v, times its unit's factor. */
    double[] scaled(double[] v, double[] byUnit) {
        return IntStream.range(0, v.length)
                .mapToDouble(i -> v[i] * byUnit[equations.get(i).unit])
                .toArray();
    }

    /** The value of v in the same unit's equation so many periods before, or zero if there is none. */
    double[] lagged(double[] v, int lag) {
        double[] lagged = new double[v.length];
        for (int i = 0; i < v.length; i++) {
            for (int j = Math.max(0, i - lag); j < i; j++) {
                lagged[i] += precedes(j, i, lag) ? v[j] : 0;
            }
        }
        return lagged;
    }

    private boolean precedes(int earlier, int later, int lag) {
        return earlier >= 0
                && later < equations.size()
                && equations.get(earlier).unit == equations.get(later).unit
                && equations.get(earlier).period + lag == equations.get(later).period;
    }

    /** Z'H Z, where H is the variance of differenced white noise: each shock enters two successive equations. */
    SimpleMatrix whiteNoiseVariance() {
        double[][] sum = new double[instruments()][instruments()];
        double[] shock = new double[instruments()];
        for (int i = 0; i < equations.size(); i++) {
            if (!precedes(i - 1, i, 1)) {
                add(shock, i, 1);
                addSquareAndClear(sum, shock);
            }
            add(shock, i, 1);
            if (precedes(i, i + 1, 1)) {
                add(shock, i + 1, -1);
            }
            addSquareAndClear(sum, shock);
        }
        return new SimpleMatrix(sum);
    }

    /** The sum over units of Z_i'e_i e_i'Z_i. */
    SimpleMatrix clusteredVariance(double[] e) {
        double[][] sum = new double[instruments()][instruments()];
        forEachUnit(e, moments -> addSquareAndClear(sum, moments));
        return new SimpleMatrix(sum);
    }

    /** A row Z_i'e_i for each unit. */
    SimpleMatrix unitMoments(double[] e) {
        List<double[]> rows = new ArrayList<>();
        forEachUnit(e, rows::add);
        return new SimpleMatrix(rows.toArray(double[][]::new));
    }

    private void forEachUnit(double[] e, Consumer<double[]> action) {
        double[] moments = new double[instruments()];
        for (int i = 0; i < e.length; i++) {
            add(moments, i, e[i]);
            if (i + 1 == e.length || equations.get(i + 1).unit != equations.get(i).unit) {
                action.accept(moments);
                moments = new double[moments.length];
            }
        }
    }

    private static void addSquareAndClear(double[][] sum, double[] v) {
        for (int j = 0; j < v.length; j++) {
            if (v[j] != 0) {
                Vectors.addTo(sum[j], v[j], v);
            }
        }
        Arrays.fill(v, 0);
    }
}
