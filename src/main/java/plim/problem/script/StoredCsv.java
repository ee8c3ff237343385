package plim.problem.script;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plim.language.Column;
import plim.language.TextColumn;
import plim.language.Value;
import plim.table.CsvScanner;

/** Reads back what {@link PublishedCsv} wrote, exactly: nothing is guessed, trimmed or left out. */
public final class StoredCsv {
    private StoredCsv() {}

    /** The text does not say whether {@code 007} is a label, so the caller does. */
    public static DataFile read(String name, String csv, Set<String> textColumns) {
        CsvScanner in = new CsvScanner(csv, ',');
        List<String> header = in.row();
        int rows = -1;
        for (int end = csv.indexOf('\n'); end >= 0; end = csv.indexOf('\n', end + 1)) {
            rows++;
        }
        double[][] numbers = new double[header.size()][];
        String[][] labels = new String[header.size()][];
        for (int j = 0; j < header.size(); j++) {
            boolean isText = textColumns.contains(header.get(j));
            numbers[j] = new double[isText ? 0 : rows];
            labels[j] = new String[isText ? rows : 0];
        }
        for (int i = 0; i < rows; i++) {
            fill(in, numbers, labels, i);
        }
        Map<String, Value> columns = new LinkedHashMap<>();
        for (int j = 0; j < header.size(); j++) {
            columns.put(
                    header.get(j),
                    textColumns.contains(header.get(j)) ? new TextColumn(List.of(labels[j])) : new Column(numbers[j]));
        }
        return new DataFile(name, csv, Collections.unmodifiableMap(columns));
    }

    static List<String> cells(String line) {
        return new CsvScanner(line, ',').row();
    }

    private static void fill(CsvScanner in, double[][] numbers, String[][] labels, int row) {
        for (int j = 0; j < numbers.length; j++) {
            if (labels[j].length > 0) {
                labels[j][row] = in.cell();
            } else {
                numbers[j][row] = in.number();
            }
        }
    }
}
