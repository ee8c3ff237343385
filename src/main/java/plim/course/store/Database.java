package plim.course.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/**
 * The one way to the database. Transactions are READ COMMITTED: lock a row with {@code SELECT ... FOR UPDATE} to make
 * racing requests take turns. A call inside another joins it, and shares its connection and transaction.
 */
public final class Database implements AutoCloseable {
    private static final int TRIES = 4;

    private final Address address;
    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final SharedSync sync = new SharedSync();

    private Database(Address address) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(address.url());
        config.setMaximumPoolSize(32);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(5_000);
        this.address = address;
        this.pool = new HikariDataSource(config);
        this.jdbi = Mappings.install(Jdbi.create(pool));
    }

    /** Opens a database, creating it if need be, and brings its schema up to date. */
    public static Database open(Address address) {
        Database database = new Database(address);
        Flyway.configure()
                .dataSource(database.pool)
                .locations("classpath:db")
                .load()
                .migrate();
        return database;
    }

    /** Runs queries outside a transaction. Throws {@link NotSaved} if the database is out of reach. */
    public <T> T read(Function<Handle, T> queries) {
        try {
            return jdbi.withHandle(queries::apply);
        } catch (JdbiException e) {
            throw SqlFault.of(e) == SqlFault.OUTAGE ? new NotSaved(e) : e;
        }
    }

    /**
     * Runs a transaction, and returns once its commit is synced to disk. Any exception rolls it back. After a deadlock
     * it runs again, so it should change nothing outside the database.
     *
     * @throws NotSaved if the database is out of reach or cannot write
     */
    public <T> T write(Function<Handle, T> transaction) {
        return read(handle -> {
            if (handle.isInTransaction()) {
                return transaction.apply(handle);
            }
            T result = commit(handle, transaction);
            if (address.engine() == Address.Engine.H2) {
                sync.await(() -> handle.execute("CHECKPOINT SYNC"));
            }
            return result;
        });
    }

    /** {@link #write} for a transaction with no result. */
    public void update(Consumer<Handle> transaction) {
        write(handle -> {
            transaction.accept(handle);
            return handle;
        });
    }

    /** Whether the database can commit and sync just now. */
    public boolean isWritable() {
        try {
            update(handle -> handle.execute("UPDATE heartbeat SET beats = beats + 1"));
            return true;
        } catch (NotSaved | JdbiException e) {
            return false;
        }
    }

    private static <T> T commit(Handle handle, Function<Handle, T> transaction) {
        for (int tries = 1; ; tries++) {
            try {
                return handle.inTransaction(transaction::apply);
            } catch (JdbiException e) {
                if (SqlFault.of(e) != SqlFault.DEADLOCK) {
                    throw e;
                }
                if (tries == TRIES) {
                    throw new NotSaved(e);
                }
            }
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
