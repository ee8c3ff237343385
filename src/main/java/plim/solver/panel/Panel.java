package plim.solver.panel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import plim.solver.Groups;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/** Says of each row which unit and period it belongs to. Rows may come in any order, and units may have gaps. */
public final class Panel {
    private final Groups units;
    private final Variable time;
    private final List<int[]> histories;

    /** Neither variable may have missing values, and no unit may be seen twice at one time. */
    public Panel(Variable unit, Variable time) {
        this.units = Groups.of(unit);
        this.time = time;
        this.histories = units.members().stream().map(this::inTimeOrder).toList();
        for (int[] history : histories) {
            for (int i = 1; i < history.length; i++) {
                if (timeOf(history[i]) == timeOf(history[i - 1])) {
                    throw new SolverException("A unit can have only one row in a period, but two rows have the same "
                            + unit.name() + " and " + time.name() + ".");
                }
            }
        }
    }

    private int[] inTimeOrder(int[] rows) {
        if (IntStream.range(1, rows.length).allMatch(i -> timeOf(rows[i - 1]) <= timeOf(rows[i]))) {
            return rows;
        }
        return Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(this::timeOf))
                .mapToInt(row -> row)
                .toArray();
    }

    public Groups units() {
        return units;
    }

    /** The distinct times, in order. */
    public double[] times() {
        return Arrays.stream(time.values())
                .map(t -> t + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    String timeName() {
        return time.name();
    }

    double timeOf(int row) {
        return time.values()[row] + 0.0;
    }

    /** The rows of each unit, in time order. */
    List<int[]> histories() {
        return histories;
    }

    /** Each row's period, from 0. A period is as long as the smallest step between two times. */
    long[] periods() {
        double[] times = times();
        double step = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .min()
                .orElse(1);
        long[] periods = new long[times.length];
        for (int i = 1; i < times.length; i++) {
            periods[i] = periods[i - 1] + Math.round((times[i] - times[i - 1]) / step);
        }
        return IntStream.range(0, units.n())
                .mapToLong(row -> periods[Arrays.binarySearch(times, timeOf(row))])
                .toArray();
    }

    /** The first row of each unit. */
    int[] firstRows() {
        return histories.stream().mapToInt(history -> history[0]).toArray();
    }

    /** For each unit, the mean of a column. */
    double[] means(double[] column) {
        double[] means = units.sums(column);
        Arrays.setAll(means, unit -> means[unit] / histories.get(unit).length);
        return means;
    }

    /** For each unit, the value of a column that must be the same in all its rows. */
    double[] constant(String name, IntToDoubleFunction column) {
        double[] values = Arrays.stream(firstRows()).mapToDouble(column).toArray();
        for (int row = 0; row < units.n(); row++) {
            if (column.applyAsDouble(row) != values[units.groupOf(row)]) {
                throw new SolverException(name + " must be the same in all rows of one " + units.name() + ".");
            }
        }
        return values;
    }

    /** A column with these values in these rows, and {@code fill} in the others. */
    double[] spread(int[] rows, double[] values, double fill) {
        double[] column = Vectors.filled(units.n(), fill);
        for (int i = 0; i < rows.length; i++) {
            column[rows[i]] = values[i];
        }
        return column;
    }
}
