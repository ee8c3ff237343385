package plim.course.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.EOFException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.api.ErrorCode;
import plim.course.Refusal;

/** Opens the pool of connections, or says in one sentence why it cannot. */
final class ConnectionPool {
    private ConnectionPool() {}

    static HikariDataSource open(Address address) {
        HikariConfig config = new HikariConfig();
        // The pool keeps its full size, as it does unless told otherwise. It would grow too slowly for a rush, and in
        // H2 each new connection makes all the others parse their statements again.
        String url = JournaledPath.url(address);
        config.setJdbcUrl(url);
        config.setConnectionTimeout(5_000);
        config.setValidationTimeout(2_000);
        // Whatever the server's default: a request that waited for a row's lock must see what its holder wrote.
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        if (address.engine() == Address.Engine.H2) {
            // H2 reads this once, when it loads. It keeps the operator's door on loopback.
            System.setProperty("h2.bindAddress", "127.0.0.1");
            config.setMaximumPoolSize(32);
            config.setMaxLifetime(0);
        } else {
            config.setMaximumPoolSize(20);
            config.addDataSourceProperty("socketTimeout", "120");
            config.addDataSourceProperty("logServerErrorDetail", "false");
            config.setConnectionInitSql("SELECT set_config('synchronous_commit', 'on', false)"
                    + " WHERE current_setting('synchronous_commit') = 'off'");
        }
        // Connect without the pool first, for an error with no stack trace. H2 stays open while this connection does.
        try (Connection first = JournaledPath.connect(url)) {
            first.clearWarnings();
            return new HikariDataSource(config);
        } catch (SQLException e) {
            throw refusal(address, e);
        }
    }

    private static Refusal refusal(Address address, SQLException error) {
        if (JournaledPath.meansInUse(error)) {
            return new Refusal(
                    "The database " + address + " is in use by another plim: stop that one, or choose another"
                            + " folder with --data-dir.",
                    error);
        }
        if (error.getErrorCode() == ErrorCode.FILE_CORRUPTED_1) {
            return new Refusal("The database " + address + " is damaged: move it aside and run plim restore.", error);
        }
        for (Throwable cause = error; cause != null && address.embeddedFile().isPresent(); cause = cause.getCause()) {
            if (cause instanceof IOException && !(cause instanceof EOFException)) {
                return new Refusal("Cannot open the database " + address + ": " + cause, error);
            }
        }
        String cause = String.valueOf(error.getMessage())
                .replace(address.url(), address.toString())
                .lines()
                .findFirst()
                .orElse("");
        return new Refusal("Cannot open the database " + address + ": " + cause, error);
    }
}
