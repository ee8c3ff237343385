package plim.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names that an expression can see. A child may hide its parent's names, and never changes them. */
public final class ValueScope {
    private final @Nullable ValueScope parent;
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Map<String, Origin> origins = new HashMap<>();
    private final Map<String, String> withheld = new HashMap<>();

    private ValueScope(@Nullable ValueScope parent) {
        this.parent = parent;
    }

    public static ValueScope empty() {
        return new ValueScope(null);
    }

    public ValueScope child() {
        return new ValueScope(this);
    }

    public void define(String name, Value value) {
        values.put(name, value);
        origins.remove(name);
    }

    /** Defines a name, and remembers how its value was computed. */
    public void define(String name, Origin origin) {
        values.put(name, origin.value());
        origins.put(name, origin);
    }

    /** The origin of {@code value}, which {@code expr} has here. A formula's names are read where it is used. */
    public Origin originOf(Expr expr, Value value) {
        Map<String, Origin> inputs = new LinkedHashMap<>();
        Deque<String> names = new ArrayDeque<>(expr.names());
        while (!names.isEmpty()) {
            String name = names.removeFirst();
            origin(name).ifPresent(input -> {
                if (inputs.putIfAbsent(name, input) == null && holdsFormula(input.value())) {
                    input.expr().ifPresent(formula -> names.addAll(formula.names()));
                }
            });
        }
        return new Origin(value, Optional.of(expr), Collections.unmodifiableMap(inputs));
    }

    private static boolean holdsFormula(Value value) {
        return value instanceof Formula
                || (value instanceof RecordValue named
                        && named.fields().values().stream().anyMatch(Formula.class::isInstance));
    }

    public Optional<Origin> origin(String name) {
        Value value = values.get(name);
        if (value == null) {
            return parent == null || withheld.containsKey(name) ? Optional.empty() : parent.origin(name);
        }
        Origin known = origins.get(name);
        return Optional.of(known != null ? known : new Origin(value, Optional.empty(), Map.of()));
    }

    /** Makes a name unusable, with the reason to give to whoever uses it. */
    public void withhold(String name, String reason) {
        values.remove(name);
        withheld.put(name, reason);
    }

    /** What this scope itself defines, in order of first definition. */
    public Map<String, Value> own() {
        return Collections.unmodifiableMap(values);
    }

    public Optional<Value> find(String name) {
        Value value = values.get(name);
        if (value != null || parent == null || withheld.containsKey(name)) {
            return Optional.ofNullable(value);
        }
        return parent.find(name);
    }

    Optional<String> whyWithheld(String name) {
        String reason = withheld.get(name);
        return reason != null || parent == null ? Optional.ofNullable(reason) : parent.whyWithheld(name);
    }

    /** Every name that is defined here or in a parent. One that hides another is listed twice. */
    public List<String> names() {
        List<String> names = parent == null ? new ArrayList<>() : parent.names();
        names.addAll(values.keySet());
        return names;
    }
}
