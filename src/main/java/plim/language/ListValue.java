package plim.language;

import java.util.Arrays;
import java.util.List;

/** Values in order. A list of numbers serves as a vector, and a list of such lists as a matrix by rows. */
public final class ListValue implements Value {
    private final List<Value> items;
    private final Extent extent;

    public ListValue(List<? extends Value> items) {
        this.items = List.copyOf(items);
        this.extent = Extent.of(this.items);
    }

    public static ListValue of(double... numbers) {
        return new ListValue(Arrays.stream(numbers).mapToObj(Scalar::new).toList());
    }

    public List<Value> items() {
        return items;
    }

    Extent extent() {
        return extent;
    }

    @Override
    public String description() {
        return "a list of " + items.size();
    }

    @Override
    public long cells() {
        return extent.cells();
    }
}
