package plim.course.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.File;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** Commits to a file that this process has open. After a failure H2 opens it anew, with a new {@link H2File}. */
final class EmbeddedH2 implements Durability {
    private final DiskSpace space;

    EmbeddedH2(String file) {
        this.space = new DiskSpace(new File(file).getAbsoluteFile().getParentFile());
    }

    @Override
    public Connection connect(HikariDataSource pool) throws SQLException {
        for (int stale = 0; ; stale++) {
            Connection connection = pool.getConnection();
            try {
                return GuardedConnection.of(connection, H2File.of(connection).gate());
            } catch (SQLException e) {
                pool.evictConnection(connection);
                if (stale == pool.getMaximumPoolSize()) {
                    throw e;
                }
            }
        }
    }

    @Override
    public <T> Commit<T> commit(Handle handle, Supplier<T> transaction) {
        space.requireRoomToWrite();
        H2File file = H2File.of(handle);
        return new Commit<>(transaction.get(), file::sync);
    }

    /** {@link #connect} finds the dead connections. Closing the live ones would close the file under waiting commits. */
    @Override
    public void recover(HikariDataSource pool) {}
}
