package plim.course.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jdbi.v3.core.Handle;

/** Reads a {@link Backup}. An {@link IOException} from here means that the backup is at fault. */
final class Restore {
    private static final int FIRST_VERSION_WITH_MARKS = 2;

    private final ZipFile zip;
    private final int version;

    /** Checks every checksum in the zip. */
    Restore(ZipFile zip) throws IOException {
        this.zip = zip;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                content.transferTo(OutputStream.nullOutputStream());
                if (content.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException(entry.getName() + " is damaged");
                }
            }
        }
        try (InputStream content = open(Backup.VERSION)) {
            String text = new String(content.readNBytes(9), UTF_8);
            if (!text.matches("[1-9]\\d*")) {
                throw new IOException(Backup.VERSION + " is damaged");
            }
            this.version = Integer.parseInt(text);
        }
    }

    int version() {
        return version;
    }

    /** Fills the tables of a database that has just been migrated to the backup's version. */
    void load(Handle handle) throws IOException, SQLException {
        List<StoredTable> tables = StoredTable.allOf(handle.getConnection());
        // Migrations put in rows of their own, which the backup holds too.
        for (int i = tables.size() - 1; i >= 0; i--) {
            handle.execute("DELETE FROM \"" + tables.get(i).name() + "\"");
        }
        Properties counts = rowCounts();
        for (StoredTable table : tables) {
            String name = table.name() + ".jsonl";
            long rows = load(handle, table, name);
            if (!counts.isEmpty() && !Long.toString(rows).equals(counts.getProperty(table.name()))) {
                throw new IOException(name + " has " + rows + " rows, not " + counts.getProperty(table.name()));
            }
        }
        if (counts.isEmpty() && version >= FIRST_VERSION_WITH_MARKS) {
            requireEveryAnswerMarked(handle);
        }
        tables.forEach(table -> continueIds(handle, table));
    }

    private long load(Handle handle, StoredTable table, String name) throws IOException, SQLException {
        try (InputStream content = open(name)) {
            try (JsonParser json = Backup.JSON.createParser(content)) {
                return JsonRows.read(handle.getConnection(), table, json);
            } catch (IOException | IllegalArgumentException | DateTimeException e) {
                throw new IOException(name + " is cut short or damaged", e);
            } catch (SQLException e) {
                if (SqlFault.of(e) == SqlFault.OUTAGE) {
                    throw e;
                }
                throw new IOException("the rows of " + name + " do not fit the other tables", e);
            }
        }
    }

    /** Empty for a backup of release 0.1.0. */
    private Properties rowCounts() throws IOException {
        Properties counts = new Properties();
        if (zip.getEntry(Backup.ROW_COUNTS) != null) {
            try (InputStream content = open(Backup.ROW_COUNTS)) {
                counts.load(content);
            }
        }
        return counts;
    }

    /** Without row counts, foreign keys notice most tables that end early. Nothing refers to a mark. */
    private static void requireEveryAnswerMarked(Handle handle) throws IOException {
        if (handle.select("""
                        SELECT (SELECT COUNT(*) FROM answer) > (SELECT COUNT(*) FROM mark WHERE NOT superseded)""").mapTo(boolean.class).one()) {
            throw new IOException("mark.jsonl is cut short");
        }
    }

    private static void continueIds(Handle handle, StoredTable table) {
        for (StoredTable.Column column : table.columns()) {
            if (column.generated()) {
                long next = handle.select("SELECT COALESCE(MAX(\"%s\"), 0) + 1 FROM \"%s\""
                                .formatted(column.name(), table.name()))
                        .mapTo(long.class)
                        .one();
                handle.execute("ALTER TABLE \"%s\" ALTER COLUMN \"%s\" RESTART WITH %s"
                        .formatted(table.name(), column.name(), next));
            }
        }
    }

    private InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it has no " + name);
        }
        return zip.getInputStream(entry);
    }
}
