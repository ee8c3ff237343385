package plim.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A partition of the rows, for clusters and fixed effects. Groups are numbered from 0 as they first appear. */
public final class Groups {
    private final String name;
    private final int[] codes;
    private final int count;

    private Groups(String name, int[] codes, int count) {
        this.name = name;
        this.codes = codes;
        this.count = count;
    }

    /** Rows with equal labels form a group. */
    public static Groups of(Variable labels) {
        Map<Double, Integer> seen = new HashMap<>();
        int[] codes = new int[labels.length()];
        for (int i = 0; i < codes.length; i++) {
            // Adding zero turns -0.0 into 0.0, which as keys would differ.
            codes[i] = seen.computeIfAbsent(labels.values()[i] + 0.0, label -> seen.size());
        }
        return new Groups(labels.name(), codes, seen.size());
    }

    /** The groups of rows that share a group in both. */
    Groups crossed(Groups other) {
        double[] pairs = new double[codes.length];
        Arrays.setAll(pairs, row -> (double) codes[row] * other.count + other.codes[row]);
        return of(new Variable(name + " and " + other.name, pairs));
    }

    public String name() {
        return name;
    }

    /** The number of groups. */
    public int count() {
        return count;
    }

    /** The number of rows. */
    public int n() {
        return codes.length;
    }

    public int groupOf(int row) {
        return codes[row];
    }

    /** The rows of each group, in order. */
    public List<int[]> members() {
        int[] sizes = new int[count];
        for (int code : codes) {
            sizes[code]++;
        }
        List<int[]> members = Arrays.stream(sizes).mapToObj(int[]::new).toList();
        for (int row = codes.length - 1; row >= 0; row--) {
            members.get(codes[row])[--sizes[codes[row]]] = row;
        }
        return members;
    }

    /** The sum of a column within each group. */
    public double[] sums(double[] column) {
        if (column.length != codes.length) {
            throw new SolverException(
                    name + " has " + codes.length + " rows, where the model has " + column.length + ".");
        }
        double[] sums = new double[count];
        for (int i = 0; i < codes.length; i++) {
            sums[codes[i]] += column[i];
        }
        return sums;
    }
}
