package plim.problem.script;

import java.util.List;
import java.util.Map;
import plim.language.TextColumn;
import plim.language.Value;
import plim.language.Values;
import plim.table.DataSet;
import plim.table.DtaWriter;

/**
 * A file that a student downloads. Its columns hold exactly the numbers that its text gives.
 *
 * @param name such as {@code wages.csv}
 * @param columns each a {@code Column} or a {@code TextColumn}, in the file's order
 */
public record DataFile(String name, String csv, Map<String, Value> columns) {
    /** The name without {@code .csv}. */
    public String stem() {
        return name.substring(0, name.length() - ".csv".length());
    }

    public List<String> header() {
        return List.copyOf(columns.keySet());
    }

    public int rows() {
        return length(columns.values().iterator().next());
    }

    public boolean isText(String column) {
        return columns.get(column) instanceof TextColumn;
    }

    /** The cells of the first rows, as the file has them. A missing value is empty. */
    public List<List<String>> head(int rows) {
        return csv.lines().skip(1).limit(rows).map(StoredCsv::cells).toList();
    }

    /** The same columns as a Stata file. */
    public byte[] dta() {
        return DtaWriter.write(columns.entrySet().stream()
                .<DataSet.Column>map(column -> column.getValue() instanceof TextColumn labels
                        ? new DataSet.Texts(column.getKey(), labels.values())
                        : new DataSet.Numbers(column.getKey(), Values.vector(column.getValue())))
                .toList());
    }

    static int length(Value column) {
        return column instanceof TextColumn labels ? labels.size() : Values.vector(column).length;
    }
}
