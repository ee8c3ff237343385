package plim.language;

import java.util.List;
import java.util.Optional;

/** A value with named fields: a record, or a fit, test or figure that a function returns. */
public non-sealed interface Structure extends Value {
    default List<String> fieldNames() {
        return List.of();
    }

    /** A field, which may be computed when it is first asked for. */
    default Optional<Value> field(String name) {
        return Optional.empty();
    }

    /** For listing all fields: one that cannot be computed here, such as the F test of a lone constant, is missing. */
    default Value fieldOrMissing(String name) {
        try {
            return field(name).orElse(new Scalar(Double.NaN));
        } catch (ScriptException undefined) {
            return new Scalar(Double.NaN);
        }
    }

    /** What a student may take in place of a field. */
    default List<Slip> slips(String field) {
        return List.of();
    }

    /** What an author should know before relying on it. */
    default Optional<String> warning() {
        return Optional.empty();
    }

    /** How it is shown to people, if not as the list of its fields. */
    default Optional<TextTable> table() {
        return Optional.empty();
    }

    @Override
    default long cells() {
        return Long.MAX_VALUE;
    }
}
