package plim.language;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Named values in order. A record of numbers, such as a fit's coefficients, also serves as a vector. */
public final class RecordValue implements Structure {
    private final Map<String, Value> fields;
    private final Extent extent;

    /** Keeps the order of {@code fields}. */
    public RecordValue(Map<String, ? extends Value> fields) {
        this.fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        this.extent = Extent.of(this.fields.values());
    }

    public static RecordValue of(List<String> names, double... numbers) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (int i = 0; i < numbers.length; i++) {
            fields.put(names.get(i), new Scalar(numbers[i]));
        }
        return new RecordValue(fields);
    }

    public Map<String, Value> fields() {
        return fields;
    }

    Extent extent() {
        return extent;
    }

    @Override
    public List<String> fieldNames() {
        return List.copyOf(fields.keySet());
    }

    @Override
    public Optional<Value> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    /** Another entry of a record of numbers, such as another coefficient. */
    @Override
    public List<Slip> slips(String field) {
        return fields.entrySet().stream()
                .filter(other -> !other.getKey().equals(field) && other.getValue() instanceof Scalar)
                .map(other -> new Slip(
                        "That uses the value for `" + other.getKey() + "`, not for `" + field + "`.", other::getValue))
                .toList();
    }

    @Override
    public String description() {
        return "a record";
    }

    @Override
    public long cells() {
        return extent.cells();
    }
}
