package plim.functions.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import plim.language.Column;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Slip;
import plim.language.Value;
import plim.solver.Sample;
import plim.solver.SolverException;

/** The named parts of a result, in order. Each is computed when first asked for, since most never are. */
public final class Fields {
    private final Map<String, Supplier<Value>> sources = new LinkedHashMap<>();
    private final Map<String, Value> known = new HashMap<>();
    private final Map<String, List<Slip>> slips = new HashMap<>();

    /** Adds a field, or replaces the one of that name. */
    public synchronized Fields add(String name, Supplier<Value> source) {
        sources.put(name, source);
        return this;
    }

    public Fields number(String name, DoubleSupplier source) {
        return add(name, () -> new Scalar(source.getAsDouble()));
    }

    /** A result for each row of the sample, as a column that is aligned with the data. */
    public Fields column(String name, Sample sample, Supplier<double[]> source) {
        return add(name, () -> new Column(sample.spread(source.get())));
    }

    /** Declares what a student may take for a field, beyond what holds for every field of that name. */
    public synchronized Fields slip(String name, String cause, Supplier<Value> source) {
        slips.computeIfAbsent(name, first -> new ArrayList<>()).add(new Slip(cause, source));
        return this;
    }

    synchronized List<Slip> slips(String name) {
        return List.copyOf(slips.getOrDefault(name, List.of()));
    }

    public synchronized List<String> names() {
        return List.copyOf(sources.keySet());
    }

    public synchronized Optional<Value> get(String name) {
        Supplier<Value> source = sources.get(name);
        if (source != null && !known.containsKey(name)) {
            try {
                known.put(name, source.get());
            } catch (SolverException refusal) {
                throw new ScriptException(refusal.reason());
            }
        }
        return Optional.ofNullable(known.get(name));
    }
}
