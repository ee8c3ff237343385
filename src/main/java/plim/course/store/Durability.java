package plim.course.store;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** Runs a transaction, and sees to it that its commit reaches the disk. */
interface Durability {
    /** For an engine that does so by itself. */
    Durability OF_THE_ENGINE = new Durability() {};

    /** For an H2 server, which otherwise writes a commit up to a second later. */
    Durability OF_AN_H2_SERVER = new Durability() {
        @Override
        public <T> Commit<T> commit(Handle handle, Supplier<T> transaction) {
            T result = transaction.get();
            handle.execute("CHECKPOINT SYNC");
            return Commit.withoutSync(result);
        }
    };

    /** A transaction's result, which is on disk once {@code sync} has returned. That needs no connection. */
    record Commit<T>(T result, Runnable sync) {
        static <T> Commit<T> withoutSync(T result) {
            return new Commit<>(result, () -> {});
        }
    }

    static Durability of(Address address) {
        if (address.engine() == Address.Engine.POSTGRESQL) {
            return OF_THE_ENGINE;
        }
        return address.embeddedFile().<Durability>map(EmbeddedH2::new).orElse(OF_AN_H2_SERVER);
    }

    default Connection connect(HikariDataSource pool) throws SQLException {
        return pool.getConnection();
    }

    default <T> Commit<T> commit(Handle handle, Supplier<T> transaction) {
        return Commit.withoutSync(transaction.get());
    }

    /** After an outage. The pool tests only connections that have been idle, and under load none is. */
    default void recover(HikariDataSource pool) {
        if (!pool.isClosed()) {
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }

    default void close() {}
}
