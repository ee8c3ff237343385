package plim.functions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plim.language.Column;
import plim.language.Numerals;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.TextTable;
import plim.language.Value;

/** A result that is neither a fit with standard errors, an estimate nor a standard test: just named fields. */
public final class Result extends Computed {
    private final String description;
    private String caption = "";
    private List<String> shown = List.of();

    /** The description completes "This is ...". */
    public Result(String description) {
        this.description = description;
    }

    /** Makes it print as a table of these fields, each a number, column or record, and leave the rest uncomputed. */
    public Result showing(String heading, String... names) {
        caption = heading;
        shown = List.of(names);
        return this;
    }

    @Override
    public Optional<TextTable> table() {
        List<List<String>> rows = new ArrayList<>();
        shown.forEach(name -> fields.get(name).ifPresent(value -> addRows(name, value, rows)));
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new TextTable(caption, List.of("Quantity", "Value"), rows, List.of()));
    }

    private static void addRows(String name, Value value, List<List<String>> rows) {
        if (value instanceof Scalar number) {
            rows.add(List.of(name, Numerals.significant(number.value(), 6)));
        } else if (value instanceof Column column) {
            for (int i = 0; i < column.size(); i++) {
                addRows(name + "[" + (i + 1) + "]", new Scalar(column.values()[i]), rows);
            }
        } else if (value instanceof RecordValue entries) {
            entries.fields().forEach((entry, inner) -> addRows(entry, inner, rows));
        }
    }

    @Override
    public String description() {
        return description;
    }
}
