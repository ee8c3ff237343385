package plim.course.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.sql.SQLException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** All that a database holds, for tests that compare two moments or two databases. */
public final class Contents {
    private Contents() {}

    /** By table, its header and rows as sorted lines, since engines order text differently. */
    public static SortedMap<String, List<String>> of(Database database) {
        SortedMap<String, List<String>> tables = new TreeMap<>();
        database.snapshot(handle -> {
            try {
                for (StoredTable table : StoredTable.allOf(handle.getConnection())) {
                    StringWriter text = new StringWriter();
                    try (JsonGenerator json =
                            new JsonFactory().setRootValueSeparator("\n").createGenerator(text)) {
                        JsonRows.write(handle.getConnection(), table, json);
                    }
                    tables.put(table.name(), text.toString().lines().sorted().toList());
                }
            } catch (SQLException | IOException e) {
                throw new IllegalStateException(e);
            }
        });
        return tables;
    }
}
