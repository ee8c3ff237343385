package plim.functions.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.ListValue;
import plim.language.Scalar;
import plim.language.Text;
import plim.language.TextColumn;
import plim.language.Value;
import plim.language.Values;
import plim.solver.random.RandomSource;

/** One call of {@code pick}. */
record Picking(Invocation call, RandomSource random) {
    Value result() {
        List<? extends Value> items = items();
        int n = call.has("n") ? call.integer("n", 1) : 1;
        call.budget().allocate(2.0 * n);
        List<? extends Value> picked =
                Arrays.stream(positions(n, items.size())).mapToObj(items::get).toList();
        if (n == 1) {
            return picked.get(0);
        }
        if (items.stream().allMatch(Scalar.class::isInstance)) {
            return new Column(picked.stream().mapToDouble(Values::number).toArray());
        }
        return items.stream().allMatch(Text.class::isInstance)
                ? new TextColumn(picked.stream().map(Values::text).toList())
                : new ListValue(picked);
    }

    private List<? extends Value> items() {
        Value from = call.value("from");
        if (from instanceof ListValue list) {
            return list.items();
        }
        if (from instanceof TextColumn labels) {
            call.budget().allocate(3.0 * labels.size());
            return labels.values().stream().map(Text::new).toList();
        }
        if (from instanceof Scalar || from instanceof Text) {
            throw call.fault("from", "Give the things to draw from as a list, as in `pick([1, 2, 5])`.");
        }
        double[] numbers = call.vector("from");
        call.budget().allocate(4.0 * numbers.length);
        return Arrays.stream(numbers).mapToObj(Scalar::new).toList();
    }

    private int[] positions(int n, int size) {
        boolean replace = call.flag("replace");
        if (!call.has("prob")) {
            return replace
                    ? IntStream.range(0, n).map(i -> random.below(size)).toArray()
                    : random.withoutReplacement(n, size);
        }
        double[] weights = call.vector("prob").clone();
        if (weights.length != size) {
            throw call.fault("prob", "`prob` has " + weights.length + " weights for " + size + " items.");
        }
        call.budget().spend(5.0 * n * size);
        int[] positions = new int[n];
        for (int i = 0; i < n; i++) {
            positions[i] = random.weighted(weights);
            if (!replace) {
                weights[positions[i]] = 0;
            }
        }
        return positions;
    }
}
