package plim.functions;

import java.util.List;
import java.util.Optional;
import plim.language.Structure;
import plim.language.Value;

/** A plot, as an {@code svg} element whose text is already escaped. */
public record Figure(String svg) implements Structure {
    @Override
    public List<String> fieldNames() {
        return List.of();
    }

    @Override
    public Optional<Value> field(String name) {
        return Optional.empty();
    }

    @Override
    public String description() {
        return "a plot";
    }
}
