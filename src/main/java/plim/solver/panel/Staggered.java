package plim.solver.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Groups;
import plim.solver.Moments;
import plim.solver.Scored;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/**
 * Callaway and Sant'Anna's effects of a treatment that cohorts of units adopt at different times, without covariates,
 * as the R package did. Each cell is a difference in differences. After adoption its base is the cohort's last
 * untreated period, and before adoption it is the previous period.
 */
public final class Staggered {
    /** The units that a cohort is compared with. */
    public enum Control {
        NEVER,
        NOT_YET
    }

    /** A cohort, named by the time at which it is first treated, at one time. */
    public record Cell(double cohort, double time) {
        /** The time since adoption, which is negative before it. */
        public double after() {
            return time - cohort;
        }
    }

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Panel panel;
    private final Control control;
    private final double[] times;

    /** For each unit, when it is first treated; NaN for one that is left out. */
    private final double[] cohorts;

    /** By period, then by unit. */
    private final double[][] outcomes;

    private final Groups clusters;
    private final List<Cell> cells = new ArrayList<>();

    /**
     * Units that are treated from the first period are left out. So are those that miss a period, unless {@code
     * unbalanced}: then each mean is over the units that its period has.
     *
     * @param first when the row's unit is first treated; 0, or a time after the last, if never
     * @param clusters groups of whole units, for the standard errors
     */
    public Staggered(Variable y, Variable first, Panel panel, Control control, boolean unbalanced, Groups clusters) {
        this.panel = panel;
        this.control = control;
        this.clusters = Groups.of(new Variable(clusters.name(), panel.constant(clusters.name(), clusters::groupOf)));
        double[] all = panel.times();
        cohorts = Vectors.map(
                panel.constant(first.name(), row -> first.values()[row]),
                time -> time == 0 || time > all[all.length - 1] ? NEVER : time <= all[0] ? Double.NaN : time);
        double latest =
                Arrays.stream(cohorts).filter(time -> !Double.isNaN(time)).max().orElse(all[0]);
        times = Arrays.stream(all).filter(time -> time < latest).toArray();
        outcomes = new double[times.length][];
        Arrays.setAll(outcomes, period -> Vectors.filled(cohorts.length, Double.NaN));
        for (int row = 0; row < y.length(); row++) {
            int period = Arrays.binarySearch(times, panel.timeOf(row));
            if (period >= 0) {
                outcomes[period][panel.units().groupOf(row)] = y.values()[row];
            }
        }
        for (double[] period : outcomes) {
            Arrays.setAll(cohorts, unit -> !unbalanced && Double.isNaN(period[unit]) ? Double.NaN : cohorts[unit]);
        }
        for (double cohort : Arrays.stream(cohorts)
                .filter(time -> time < latest)
                .sorted()
                .distinct()
                .toArray()) {
            Arrays.stream(times).skip(1).forEach(time -> cells.add(new Cell(cohort, time)));
        }
        requireComparisons(first, unbalanced);
    }

    private void requireComparisons(Variable first, boolean unbalanced) {
        String kept = unbalanced ? "" : " that is seen in every period";
        if (control == Control.NEVER && units() > 0 && Arrays.stream(cohorts).noneMatch(time -> time == NEVER)) {
            throw new SolverException("No unit" + kept + " is never treated, with " + first.name()
                    + " equal to 0. Compare with the units that are not yet treated.");
        }
        if (cells.stream().noneMatch(cell -> cell.after() >= 0)) {
            throw new SolverException(
                    "No unit" + kept + " is first treated after the first period, while others are untreated. Check "
                            + first.name() + ".");
        }
    }

    public List<Cell> cells() {
        return List.copyOf(cells);
    }

    /** The number of units used. */
    public int units() {
        return (int) Arrays.stream(cohorts).filter(time -> !Double.isNaN(time)).count();
    }

    /** An effect, with each unit's share in its error. */
    private record Influenced(double value, double[] influence) {}

    /** For each name, the mean effect in some cells, weighted by their cohorts' sizes, whose error counts too. */
    public Coefficients effects(List<String> names, List<Predicate<Cell>> chosen) {
        List<Influenced> effects = chosen.stream().map(this::effect).toList();
        return Coefficients.of(
                names,
                effects.stream().mapToDouble(Influenced::value).toArray(),
                Vectors.gram(effects.stream()
                        .map(effect -> clusters.sums(effect.influence))
                        .toArray(double[][]::new)),
                Coefficients.NORMAL);
    }

    /** The scores of those effects, with each unit's in its first row of the panel. */
    public Scored scored(List<Predicate<Cell>> chosen) {
        return Scored.of(
                chosen.stream()
                        .map(cells -> panel.spread(panel.firstRows(), effect(cells).influence, 0))
                        .toArray(double[][]::new),
                SimpleMatrix.identity(chosen.size()));
    }

    private Influenced effect(Predicate<Cell> chosen) {
        List<Cell> used = cells.stream().filter(chosen).toList();
        if (used.isEmpty()) {
            throw new SolverException("No cohort is observed at such a time, so there is no effect to estimate.");
        }
        double[] influence = new double[cohorts.length];
        double[] cellsOfUnit = new double[cohorts.length];
        double sum = 0;
        for (Cell cell : used) {
            IntPredicate treated = unit -> cohorts[unit] == cell.cohort;
            IntPredicate untreated = unit -> control == Control.NEVER
                    ? cohorts[unit] == NEVER
                    : cohorts[unit] > cell.time && !treated.test(unit);
            int[] members = IntStream.range(0, cohorts.length).filter(treated).toArray();
            int[] controls =
                    IntStream.range(0, cohorts.length).filter(untreated).toArray();
            double effect = change(cell, members, members.length, influence)
                    - change(cell, controls, -members.length, influence);
            sum += members.length * effect;
            for (int unit : members) {
                influence[unit] += effect;
                cellsOfUnit[unit]++;
            }
        }
        double total = Vectors.sum(cellsOfUnit);
        Vectors.addTo(influence, -sum / total, cellsOfUnit);
        return new Influenced(sum / total, Vectors.map(influence, share -> share / total));
    }

    /** The change in some units' mean since the base period. Their influence on it, times a weight, is added. */
    private double change(Cell cell, int[] units, double weight, double[] influence) {
        int base = (int) Arrays.stream(times)
                        .filter(time -> time < Math.min(cell.time, cell.cohort))
                        .count()
                - 1;
        return mean(Arrays.binarySearch(times, cell.time), units, weight, influence)
                - mean(base, units, -weight, influence);
    }

    private double mean(int period, int[] units, double weight, double[] influence) {
        double[] y = outcomes[period];
        int[] seen = Arrays.stream(units).filter(unit -> !Double.isNaN(y[unit])).toArray();
        if (seen.length == 0) {
            throw new SolverException("A cohort or its controls has no row in period " + (period + 1) + " of "
                    + times.length + ". Leave out that period or that cohort.");
        }
        double mean =
                Moments.mean(Arrays.stream(seen).mapToDouble(unit -> y[unit]).toArray());
        for (int unit : seen) {
            influence[unit] += weight * (y[unit] - mean) / seen.length;
        }
        return mean;
    }
}
