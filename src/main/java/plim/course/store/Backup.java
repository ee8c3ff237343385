package plim.course.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.Handle;
import plim.course.Refusal;

/** A zip that holds a whole database at one moment: its schema's version, each table's {@link JsonRows}, and their counts. */
public record Backup(Path file) {
    static final String VERSION = "plim-schema-version";
    static final String ROW_COUNTS = "plim-row-counts";

    static final JsonFactory JSON = new JsonFactoryBuilder()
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
                    ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(leavingRoom(out), 1 << 16))) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(VERSION));
                zip.write(Integer.toString(version).getBytes(UTF_8));
                database.snapshot(handle -> writeTables(handle, zip));
                zip.finish();
                zip.flush();
                out.getFD().sync();
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
                PrivateFiles.syncFolderOf(file);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /**
     * Replaces all that a database holds, and brings the result up to date. If any step fails, the database stays as
     * it was.
     *
     * @param beforeOverwriting runs if the database holds any account, and may refuse
     */
    public void restoreInto(Database database, Runnable beforeOverwriting) {
        database.requireUnicode();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Restore restore = new Restore(zip);
            Schema.Versions versions = database.schema().versions();
            if (restore.version() > versions.newest()) {
                throw new Refusal(file + " is from a newer plim, so nothing was restored.");
            }
            if (versions.stored() > 0 && holdsAccounts(database)) {
                beforeOverwriting.run();
            }
            database.changeSchema((schema, handle) -> {
                if (versions.stored() > 0) {
                    schema.dropEverything();
                }
                schema.migrateTo(restore.version());
                load(restore, handle);
                schema.migrateTo(versions.newest());
            });
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static boolean holdsAccounts(Database database) {
        return database.read(handle -> handle.select("SELECT COUNT(*) > 0 FROM person")
                .mapTo(boolean.class)
                .one());
    }

    private void load(Restore restore, Handle handle) {
        try {
            restore.load(handle);
        } catch (IOException e) {
            throw unreadable(e);
        } catch (SQLException e) {
            throw new Refusal(
                    "The database could not take the backup ("
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + "), so nothing was restored.",
                    e);
        }
    }

    private void writeTables(Handle handle, ZipOutputStream zip) {
        try {
            StringBuilder counts = new StringBuilder();
            for (StoredTable table : StoredTable.allOf(handle.getConnection())) {
                zip.putNextEntry(new ZipEntry(table.name() + ".jsonl"));
                try (JsonGenerator json = JSON.createGenerator(zip)) {
                    long rows = JsonRows.write(handle.getConnection(), table, json);
                    counts.append(table.name()).append('=').append(rows).append('\n');
                }
            }
            zip.putNextEntry(new ZipEntry(ROW_COUNTS));
            zip.write(counts.toString().getBytes(UTF_8));
        } catch (IOException | SQLException e) {
            throw cannotWrite(e);
        }
    }

    private OutputStream leavingRoom(OutputStream target) {
        DiskSpace space = new DiskSpace(file.toAbsolutePath().resolveSibling("").toFile());
        return new FilterOutputStream(target) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (!space.hasRoomForBackup()) {
                    throw new IOException("its disk is nearly full");
                }
                target.write(bytes, offset, length);
            }
        };
    }

    private Refusal cannotWrite(Exception cause) {
        return new Refusal("Cannot write the backup " + file + ": " + cause.getMessage(), cause);
    }

    private Refusal unreadable(Exception cause) {
        return new Refusal(
                file + " is not a whole plim backup (" + cause.getMessage() + "), so nothing was restored.", cause);
    }
}
