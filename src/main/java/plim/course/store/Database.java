package plim.course.store;

import com.zaxxer.hikari.HikariDataSource;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.extension.HandleSupplier;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import plim.course.Refusal;
import plim.language.Pauses;

/**
 * The one way to the database. Transactions are READ COMMITTED: lock a row with {@code SELECT ... FOR UPDATE} to make
 * racing requests take turns. A call inside another joins it, and shares its connection and transaction.
 */
public final class Database implements AutoCloseable {
    private static final int TRIES = 4;

    private final Address address;
    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final Durability durability;

    Database(Address address, Durability durability) {
        this.address = address;
        this.pool = ConnectionPool.open(address);
        this.jdbi = Mappings.install(Jdbi.create(() -> durability.connect(pool)));
        this.durability = durability;
    }

    /** Opens a database, creating it if need be, and brings its schema up to date. */
    public static Database open(Address address) {
        return open(address, database -> {});
    }

    /** As {@link #open(Address)}, with a chance to back up a database whose schema is about to change. */
    public static Database open(Address address, Consumer<Database> beforeMigration) {
        Database database = connect(address);
        try {
            database.requireUnicode();
            Schema.Versions versions = database.schema().versions();
            if (versions.stored() < versions.newest()) {
                if (versions.stored() > 0) {
                    beforeMigration.accept(database);
                }
                database.migrateTo(versions.newest());
            }
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Opens a database and leaves its schema as it is. */
    public static Database connect(Address address) {
        return new Database(address, Durability.of(address));
    }

    /** Runs queries outside a transaction. Throws {@link NotSaved} if the database is out of reach. */
    public <T> T read(Function<Handle, T> queries) {
        try {
            return jdbi.withHandle(queries::apply);
        } catch (JdbiException e) {
            if (SqlFault.of(e) != SqlFault.OUTAGE) {
                throw e;
            }
            durability.recover(pool);
            throw new NotSaved(e);
        } catch (NotSaved e) {
            durability.recover(pool);
            throw e;
        }
    }

    /**
     * Runs a transaction, and returns once its commit is synced to disk. Any exception rolls it back. After a deadlock
     * it runs again, so it should change nothing outside the database.
     *
     * @throws NotSaved if the database is out of reach or cannot write
     */
    public <T> T write(Function<Handle, T> transaction) {
        Durability.Commit<T> commit = read(handle -> handle.isInTransaction()
                ? Durability.Commit.withoutSync(transaction.apply(handle))
                : durability.commit(handle, () -> commit(handle, transaction)));
        try {
            commit.sync().run();
        } catch (NotSaved e) {
            durability.recover(pool);
            throw e;
        }
        return commit.result();
    }

    /** {@link #write} for a transaction with no result. */
    public void update(Consumer<Handle> transaction) {
        write(handle -> {
            transaction.accept(handle);
            return handle;
        });
    }

    /** Whether the calling thread is inside {@link #write}, and so may hold locks. */
    public boolean isInTransaction() {
        HandleSupplier current = jdbi.getHandleScope().get();
        return current != null && current.getHandle().isInTransaction();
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

    /** Refuses a database that is empty, or from an older or newer plim. */
    public void requireCurrentSchema() {
        Schema.Versions versions = schema().versions();
        if (versions.stored() < versions.newest()) {
            throw new Refusal("The database " + address + " is not up to date. Start plim serve on it first.");
        }
    }

    /** Runs queries that all see the same moment, and stream their rows. */
    void snapshot(Consumer<Handle> queries) {
        boolean h2 = address.engine() == Address.Engine.H2;
        jdbi.useHandle(handle -> {
            try {
                if (h2) {
                    handle.execute("SET LAZY_QUERY_EXECUTION TRUE");
                }
                // H2's REPEATABLE READ fixes each table only when it is first read.
                handle.useTransaction(
                        h2 ? TransactionIsolationLevel.SERIALIZABLE : TransactionIsolationLevel.REPEATABLE_READ,
                        queries::accept);
            } finally {
                if (h2) {
                    handle.execute("SET LAZY_QUERY_EXECUTION FALSE");
                }
            }
        });
    }

    Address address() {
        return address;
    }

    Schema schema() {
        return new Schema(pool);
    }

    void migrateTo(int version) {
        changeSchema((schema, handle) -> schema.migrateTo(version));
    }

    /** Changes tables and rows as a whole: after a failure or a kill, the database is as it was. */
    void changeSchema(BiConsumer<Schema, Handle> change) {
        if (address.engine() == Address.Engine.POSTGRESQL) {
            update(handle -> change.accept(new Schema(OneTransaction.on(handle.getConnection())), handle));
            return;
        }
        // H2 has no transactions for DDL, so the journal serves as one. These connections do not wait at its gate.
        Runnable work = () -> Jdbi.create(pool).useHandle(handle -> {
            change.accept(schema(), handle);
            H2Statistics.declare(handle);
        });
        if (address.embeddedFile().isPresent()) {
            try {
                read(H2File::of).atomically(work);
            } catch (RuntimeException e) {
                pool.getHikariPoolMXBean().softEvictConnections();
                throw e;
            }
        } else {
            work.run();
            update(handle -> {});
        }
    }

    /** SQL_ASCII passes, since it keeps whatever bytes it is given. */
    void requireUnicode() {
        if (address.engine() == Address.Engine.POSTGRESQL) {
            String encoding = read(handle ->
                    handle.select("SHOW server_encoding").mapTo(String.class).one());
            if (!encoding.equals("UTF8") && !encoding.equals("SQL_ASCII")) {
                throw new Refusal("The database " + address + " has the encoding " + encoding + ", which cannot hold"
                        + " all that students type. Make one with createdb --encoding UTF8 --template template0."
                        + " plim backup and plim restore will move any data to it.");
            }
        }
    }

    private static <T> T commit(Handle handle, Function<Handle, T> transaction) {
        for (int tries = 1; ; tries++) {
            try {
                return Pauses.none(() -> handle.inTransaction(transaction::apply));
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
        durability.close();
    }
}
