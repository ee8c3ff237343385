package plim.solver.quantile;

/** The kinks ahead on an edge of the objective, each with its place and the amount by which it raises the slope. */
final class Kinks {
    private static final int SAMPLED = 64;

    private final int[] rows;
    private final double[] places;
    private final double[] rises;
    private int size;

    Kinks(int capacity) {
        rows = new int[capacity];
        places = new double[capacity];
        rises = new double[capacity];
    }

    void clear() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Keeps a kink if {@code ahead} is positive. Half are, at random, so a branch here would be slow. */
    void offer(int row, double place, double rise, double ahead) {
        rows[size] = row;
        places[size] = place;
        rises[size] = rise;
        size += (int) (Double.doubleToRawLongBits(0.0 - ahead) >>> 63);
    }

    /** The row of the first kink at which the rises add up to {@code total}: a weighted quickselect. */
    int firstToReach(double total) {
        int from = 0;
        int to = size;
        double rest = total;
        while (true) {
            int chosen = pivot(from, to, rest);
            double place = places[chosen];
            swap(chosen, to - 1);
            int split = from;
            double before = 0;
            for (int i = from; i < to - 1; i++) {
                if (places[i] < place) {
                    before += rises[i];
                    swap(i, split++);
                }
            }
            swap(split, to - 1);
            if (split > from && before >= rest) {
                to = split;
            } else if (before + rises[split] >= rest || split == to - 1) {
                return rows[split];
            } else {
                rest -= before + rises[split];
                from = split + 1;
            }
        }
    }

    /** Most steps end at one of the first kinks. Then the earliest of a sample cuts off nearly all the others. */
    private int pivot(int from, int to, double rest) {
        int stride = (to - from) / SAMPLED;
        int earliest = from;
        double sampled = 0;
        for (int i = from; stride > 1 && i < to; i += stride) {
            earliest = places[i] < places[earliest] ? i : earliest;
            sampled += rises[i];
        }
        return rest * SAMPLED < sampled * stride ? earliest : (from + to) >>> 1;
    }

    private void swap(int i, int j) {
        int row = rows[i];
        double place = places[i];
        double rise = rises[i];
        rows[i] = rows[j];
        places[i] = places[j];
        rises[i] = rises[j];
        rows[j] = row;
        places[j] = place;
        rises[j] = rise;
    }
}
