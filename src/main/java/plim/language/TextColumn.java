package plim.language;

import java.util.List;

/** A column of labels, such as regions. The empty text marks a missing value. */
public record TextColumn(List<String> values) implements Value {
    public int size() {
        return values.size();
    }

    @Override
    public String description() {
        return "a text column of " + values.size() + " rows";
    }

    @Override
    public long cells() {
        return values.size();
    }
}
