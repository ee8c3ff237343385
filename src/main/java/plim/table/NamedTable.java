package plim.table;

import java.util.List;

/**
 * One sheet of a workbook, or the whole of a CSV file, whose name is then empty.
 *
 * @param hidden whether a spreadsheet hides the sheet
 */
public record NamedTable(String name, boolean hidden, List<Row> rows) {
    /** Every sheet that holds something, for a reader that must not miss a row. Throws {@link TableException}. */
    public static List<NamedTable> allOf(byte[] file) {
        Table.requireSize(file);
        return XlsxReader.isZip(file)
                ? XlsxReader.readAll(file)
                : List.of(new NamedTable("", false, Table.read(file).rows()));
    }
}
