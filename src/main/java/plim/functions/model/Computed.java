package plim.functions.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.language.Slip;
import plim.language.Structure;
import plim.language.Value;

/** A function's result, whose fields are computed as they are asked for. */
public abstract class Computed implements Structure {
    protected final Fields fields = new Fields();
    private @Nullable Supplier<Resampling> resampling;

    /** Lets {@code bootstrap} and {@code jackknife} take this result. */
    public final void resampled(Supplier<Resampling> how) {
        resampling = how;
    }

    public final Optional<Resampling> resampling() {
        return Optional.ofNullable(resampling).map(Supplier::get);
    }

    /** The fields, to add to. */
    public final Fields fields() {
        return fields;
    }

    @Override
    public final List<String> fieldNames() {
        return fields.names();
    }

    @Override
    public final Optional<Value> field(String name) {
        return fields.get(name);
    }

    @Override
    public final List<Slip> slips(String field) {
        return Stream.concat(fields.slips(field).stream(), FieldSlips.of(this, field).stream())
                .toList();
    }
}
