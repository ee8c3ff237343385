package plim.course.studio;

import java.util.Arrays;
import java.util.List;
import plim.table.DataSet;
import plim.table.TableException;

/**
 * An uploaded data file as {@code load} will give it.
 *
 * @param remarks sentences on what was left out, or on why it cannot be read
 */
public record DataSummary(int rows, List<ColumnSummary> columns, List<String> remarks) {
    /** A column, under the name that scripts use. */
    public record ColumnSummary(String name, boolean text, long missing) {}

    static DataSummary of(byte[] file) {
        try {
            DataSet data = DataSet.read(file);
            DataSet.Column first = data.columns().get(0);
            int rows = first instanceof DataSet.Numbers numbers
                    ? numbers.values().length
                    : ((DataSet.Texts) first).values().size();
            return new DataSummary(
                    rows, data.columns().stream().map(DataSummary::column).toList(), data.remarks());
        } catch (TableException fault) {
            return new DataSummary(0, List.of(), List.of(String.valueOf(fault.getMessage())));
        }
    }

    private static ColumnSummary column(DataSet.Column column) {
        return column instanceof DataSet.Numbers numbers
                ? new ColumnSummary(
                        column.name(),
                        false,
                        Arrays.stream(numbers.values()).filter(Double::isNaN).count())
                : new ColumnSummary(
                        column.name(),
                        true,
                        ((DataSet.Texts) column)
                                .values().stream().filter(String::isEmpty).count());
    }
}
