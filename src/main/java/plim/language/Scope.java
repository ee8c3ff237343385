package plim.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names that an expression can see. A child may hide its parent's names, and never changes them. */
public final class Scope {
    private final @Nullable Scope parent;
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Map<String, String> withheld = new HashMap<>();

    private Scope(@Nullable Scope parent) {
        this.parent = parent;
    }

    public static Scope empty() {
        return new Scope(null);
    }

    public Scope child() {
        return new Scope(this);
    }

    public void define(String name, Value value) {
        values.put(name, value);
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

    List<String> names() {
        List<String> names = parent == null ? new ArrayList<>() : parent.names();
        names.addAll(values.keySet());
        return names;
    }
}
