package plim.language;

import java.util.Collection;

/**
 * The size of a list or record. Items can be shared, so {@code x = [x, x]} doubles it at no cost; the limits here keep
 * whatever walks it later from running for ever.
 */
record Extent(int depth, long items, long cells) {
    private static final int MAX_DEPTH = 20;
    private static final long MAX_ITEMS = 1_000_000;

    static Extent of(Collection<Value> values) {
        int depth = 0;
        long items = 0;
        double cells = 0;
        for (Value value : values) {
            Extent inner = value instanceof ListValue list
                    ? list.extent()
                    : value instanceof RecordValue entries ? entries.extent() : new Extent(0, 1, value.cells());
            depth = Math.max(depth, inner.depth);
            items += inner.items;
            cells += (double) inner.cells;
        }
        if (depth >= MAX_DEPTH || items > MAX_ITEMS) {
            throw new ScriptException("This list or record is too large: the limits are " + MAX_DEPTH + " levels and "
                    + MAX_ITEMS + " items.");
        }
        return new Extent(depth + 1, Math.max(1, items), (long) cells);
    }
}
