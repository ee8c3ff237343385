package plim.language;

import java.util.List;
import java.util.Optional;

/** Text laid out in rows, such as a regression table. The first column holds labels and the others figures. */
public record TextTable(String caption, List<String> header, List<List<String>> rows, List<String> notes)
        implements Structure {
    @Override
    public Optional<TextTable> table() {
        return Optional.of(this);
    }

    @Override
    public String description() {
        return "a table";
    }
}
