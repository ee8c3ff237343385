package plim.problem.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.Names;
import plim.language.RecordValue;
import plim.language.ScriptException;
import plim.language.Text;
import plim.language.TextColumn;
import plim.language.Value;
import plim.language.Values;

/** The function {@code publish}, and the files that one draw has published. */
final class Publisher {
    private static final int MAX_CELLS = 1_000_000;
    private static final int MAX_LABEL = 200;
    private static final Pattern FILE_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,39}");
    private static final Pattern UNSAFE_LABEL = Pattern.compile("^[=@]|^[-+].*[(|!]|\\p{Cntrl}");

    private final List<DataFile> files = new ArrayList<>();
    private long cells;

    List<DataFile> files() {
        return List.copyOf(files);
    }

    private static final Function<Publisher, Builtin> FUNCTION = Builtin.named(
                    "publish", "Rounds columns and offers them to the student as a file. Only in `simulate`.")
            .takes("name", "the file's name, without `.csv`")
            .takes("columns", "a list of columns by name, or a record of them")
            .optional("decimals", "4", "digits kept after the point")
            .convention("`solve` sees the rounded columns, so the key is what the student's file gives.")
            .inR("write.csv(round(data, decimals))")
            .doesWith(Publisher::publish);

    Builtin function() {
        return FUNCTION.apply(this);
    }

    private Value publish(Invocation call) {
        String stem = call.text("name").replaceFirst("\\.csv$", "");
        if (!FILE_NAME.matcher(stem).matches()) {
            throw call.fault("name", "A file's name is a letter, then up to 39 letters, digits, `-` or `_`.");
        }
        if (files.stream().anyMatch(file -> file.stem().equalsIgnoreCase(stem))) {
            throw call.fault("name", "The file " + stem + " is already published.");
        }
        int decimals = call.integer("decimals", 0);
        if (decimals > PublishedCsv.MAX_DECIMALS) {
            throw call.fault("decimals", "`decimals` is at most " + PublishedCsv.MAX_DECIMALS + ".");
        }
        Map<String, Value> columns = columns(call);
        long before = cells;
        int rows = -1;
        for (Map.Entry<String, Value> column : columns.entrySet()) {
            int length = checked(column.getKey(), column.getValue());
            if (rows >= 0 && length != rows) {
                throw call.fault(
                        "columns",
                        "`" + column.getKey() + "` has " + length + " rows, but the columns before it have " + rows
                                + ".");
            }
            rows = length;
            cells += (column.getValue() instanceof TextColumn ? 4L : 1L) * length;
        }
        if (rows < 1 || cells > MAX_CELLS) {
            throw call.fault(
                    "columns", "A problem publishes at least one row, and the limit is " + MAX_CELLS + " cells.");
        }
        call.budget().allocate(4.0 * (cells - before));
        files.add(PublishedCsv.write(stem + ".csv", columns, decimals));
        return new Text(stem + ".csv");
    }

    private static Map<String, Value> columns(Invocation call) {
        if (!(call.expr("columns") instanceof Expr.ListOf list)) {
            return call.as("columns", RecordValue.class, "a list of names, or a record")
                    .fields();
        }
        Map<String, Value> columns = new LinkedHashMap<>();
        for (Expr item : list.items()) {
            String name = item instanceof Expr.Name plain
                    ? plain.name()
                    : item instanceof Expr.Field field ? field.name() : "";
            if (name.isEmpty() || columns.put(name, call.evaluate(item)) != null) {
                throw new ScriptException(
                        item.span(), "Each column needs a name of its own. Define it first, or publish a record.");
            }
        }
        return columns;
    }

    /** The length of a column that is fit to publish. */
    private static int checked(String name, Value column) {
        if (column instanceof TextColumn labels) {
            for (String label : labels.values()) {
                if (label.length() > MAX_LABEL || UNSAFE_LABEL.matcher(label).find()) {
                    throw new ScriptException("`" + name + "` holds the label \"" + Names.shorten(label)
                            + "\", which is too long, spans lines, or would be a formula in a spreadsheet.");
                }
            }
            return labels.size();
        }
        if (!Values.isNumeric(column) || Values.matrix(column).columns() != 1) {
            throw new ScriptException(
                    "`" + name + "` is " + column.description() + ", and only a column can be published.");
        }
        double[] values = Values.vector(column);
        for (double value : values) {
            if (Double.isInfinite(value)) {
                throw new ScriptException("`" + name + "` has an infinite value.");
            }
        }
        return values.length;
    }
}
