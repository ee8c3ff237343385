package plim.course.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.Handle;
import plim.course.Refusal;

/** A zip that holds a whole database at one moment: its schema's version, and {@link JsonRows} for each table. */
public record Backup(Path file) {
    private static final String VERSION = "plim-schema-version";

    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .rootValueSeparator("\n")
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** Copies a database that may be in use. The file appears whole or not at all, and only its owner can read it. */
    public void takeFrom(Database database) {
        int version = database.schema().versions().stored();
        if (version == 0) {
            throw new Refusal("The database " + database.address() + " is empty, so there is nothing to back up.");
        }
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try {
            try (FileOutputStream out = new FileOutputStream(
                            PrivateFiles.createFile(partial).toFile());
                    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(VERSION));
                zip.write(Integer.toString(version).getBytes(UTF_8));
                database.snapshot(handle -> writeTables(handle, zip));
                zip.finish();
                zip.flush();
                out.getFD().sync();
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /**
     * Replaces all that a database holds, and brings the result up to date. A backup that is damaged or too new is
     * refused first.
     *
     * @param beforeOverwriting runs if the database holds any account, and may refuse
     */
    public void restoreInto(Database database, Runnable beforeOverwriting) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            int version = verify(zip);
            Schema.Versions versions = database.schema().versions();
            if (version > versions.newest()) {
                throw new Refusal(file + " is from a newer plim, so nothing was restored.");
            }
            if (versions.stored() > 0) {
                if (database.read(handle -> handle.select("SELECT COUNT(*) FROM person")
                                .mapTo(long.class)
                                .one())
                        > 0) {
                    beforeOverwriting.run();
                }
                database.schema().dropEverything();
            }
            database.migrateTo(version);
            database.update(handle -> readTables(handle, zip));
            database.migrateTo(versions.newest());
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private void writeTables(Handle handle, ZipOutputStream zip) {
        try {
            for (StoredTable table : StoredTable.allOf(handle.getConnection())) {
                zip.putNextEntry(new ZipEntry(table.name() + ".jsonl"));
                try (JsonGenerator json = JSON.createGenerator(zip)) {
                    JsonRows.write(handle.getConnection(), table, json);
                }
            }
        } catch (IOException | SQLException e) {
            throw cannotWrite(e);
        }
    }

    private static int verify(ZipFile zip) throws IOException {
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                content.transferTo(OutputStream.nullOutputStream());
                if (content.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException(entry.getName() + " is damaged");
                }
            }
        }
        try (InputStream content = open(zip, VERSION)) {
            String version = new String(content.readNBytes(9), UTF_8);
            if (!version.matches("[1-9]\\d*")) {
                throw new IOException(VERSION + " is damaged");
            }
            return Integer.parseInt(version);
        }
    }

    private void readTables(Handle handle, ZipFile zip) {
        try {
            List<StoredTable> tables = StoredTable.allOf(handle.getConnection());
            // Migrations put in rows of their own, which the backup holds too.
            for (int i = tables.size() - 1; i >= 0; i--) {
                handle.execute("DELETE FROM \"" + tables.get(i).name() + "\"");
            }
            for (StoredTable table : tables) {
                try (JsonParser json = JSON.createParser(open(zip, table.name() + ".jsonl"))) {
                    JsonRows.read(handle.getConnection(), table, json);
                }
            }
            tables.forEach(table -> continueIds(handle, table));
        } catch (IOException | SQLException e) {
            throw unreadable(e);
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

    private static InputStream open(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it has no " + name);
        }
        return zip.getInputStream(entry);
    }

    private Refusal cannotWrite(Exception cause) {
        return new Refusal("Cannot write the backup " + file + ": " + cause.getMessage(), cause);
    }

    private Refusal unreadable(Exception cause) {
        return new Refusal(
                file + " is not a whole plim backup (" + cause.getMessage() + "), so nothing was restored.", cause);
    }
}
