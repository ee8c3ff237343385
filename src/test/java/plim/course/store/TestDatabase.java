package plim.course.store;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import plim.course.store.Address.Engine;

/**
 * An empty, migrated database for one test: {@code @RegisterExtension final TestDatabase db = new TestDatabase()}. It
 * is H2, unless PLIM_TEST_ENGINE is POSTGRESQL. {@code .ci/with-postgres COMMAND} provides the PostgreSQL server.
 */
public final class TestDatabase implements AfterEachCallback, AutoCloseable {
    private static final String POSTGRES = System.getenv("PLIM_TEST_POSTGRES");

    private static final String H2_FILE = "plim.mv.db";

    /** Migrating takes longer than most tests do, so it is done once and the file is copied. */
    private static final class Migrated {
        static final byte[] FILE = migrate();

        private static byte[] migrate() {
            try (var scratch = new TestDatabase(Engine.H2)) {
                Database.open(scratch.address()).close();
                return Files.readAllBytes(scratch.folder().resolve(H2_FILE));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static final class MigratedPostgres {
        static final String TEMPLATE = migrate();

        private static String migrate() {
            String name = newName();
            Database.open(newDatabase(name, "template0")).close();
            return name;
        }
    }

    private final Engine engine;
    private final String name = newName();
    private Path folder;
    private Address address;
    private Database database;

    public TestDatabase() {
        this(Engine.valueOf(System.getenv().getOrDefault("PLIM_TEST_ENGINE", "H2")));
    }

    public TestDatabase(Engine engine) {
        this.engine = engine;
    }

    /** The database, opened at first use. */
    public Database get() {
        if (database == null) {
            if (engine == Engine.H2 && !Files.exists(folder().resolve(H2_FILE))) {
                write(folder().resolve(H2_FILE), Migrated.FILE);
            } else if (engine == Engine.POSTGRESQL && address == null) {
                requirePostgres();
                address = newDatabase(name, MigratedPostgres.TEMPLATE);
            }
            database = Database.open(address());
        }
        return database;
    }

    /** Closes the database and keeps its data. The next {@link #get} opens it again. */
    public void disconnect() {
        if (database != null) {
            database.close();
            database = null;
        }
    }

    public Address address() {
        if (address == null) {
            address = engine == Engine.H2 ? Address.inFolder(folder()) : newDatabase(name, "template0");
        }
        return address;
    }

    /** A data folder, which holds the database if that is H2. */
    public Path folder() {
        if (folder == null) {
            try {
                folder = Files.createTempDirectory("plim-test");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder;
    }

    private static void write(Path file, byte[] content) {
        try {
            Files.write(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String newName() {
        return "test_" + UUID.randomUUID().toString().replace("-", "");
    }

    private static void requirePostgres() {
        if (POSTGRES == null && "true".equals(System.getenv("CI"))) {
            throw new IllegalStateException("CI must run the tests under .ci/with-postgres");
        }
        assumeTrue(POSTGRES != null, "Needs PostgreSQL: run the tests under .ci/with-postgres");
    }

    private static Address newDatabase(String name, String template) {
        requirePostgres();
        Jdbi.create(POSTGRES).useHandle(handle -> handle.execute("CREATE DATABASE " + name + " TEMPLATE " + template));
        return Address.of(POSTGRES.replace("/postgres?", "/" + name + "?") + "&ApplicationName=" + name);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }

    @Override
    public void close() {
        disconnect();
        if (address != null && engine == Engine.POSTGRESQL) {
            Jdbi.create(POSTGRES).useHandle(handle -> handle.execute("DROP DATABASE " + name + " WITH (FORCE)"));
        }
        if (folder != null) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        address = null;
        folder = null;
    }
}
