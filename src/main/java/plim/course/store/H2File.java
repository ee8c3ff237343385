package plim.course.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * One opening of H2's file, and the only class that calls H2's storage engine. H2 may write what it likes, when it
 * likes: nothing counts until {@link #sync} commits the {@link JournaledFile}. So H2 never meets a half-written file.
 * That matters because its header can name a version many commits old, and it finds the later ones from the end of the
 * file. After a write that broke off there, it has opened a version ten synced commits old, without an error.
 */
final class H2File {
    private static final int WRITES_BETWEEN_COMPACTIONS = 16;
    private static final int LEAST_PERCENT_LIVE = 50;
    private static final int BYTES_PER_COMPACTION = 512 << 10;

    private final JournaledFile content;
    private final StatementGate gate = new StatementGate();
    private final SharedSync sync = new SharedSync();
    private volatile org.h2.engine.@Nullable Database engine;
    private long writes;

    H2File(JournaledFile content) {
        this.content = content;
    }

    static H2File of(Handle handle) {
        try {
            return of(handle.getConnection());
        } catch (SQLException e) {
            throw new NotSaved(e);
        }
    }

    /** The file behind a connection to an embedded database. It throws if a failure has closed that. */
    static H2File of(Connection connection) throws SQLException {
        org.h2.engine.Database engine;
        try {
            engine = ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession()).getDatabase();
        } catch (DbException e) {
            throw e.getSQLException();
        }
        MVStore store = engine.getStore().getMvStore();
        H2File file = JournaledPath.opened(store.getFileStore().getFileName()).orElse(null);
        if (file == null || file.content.hasFailed() || store.isClosed()) {
            engine.shutdownImmediately();
            throw new SQLException("The database was closed after a failure", "08006");
        }
        if (file.engine == null) {
            file.adopt(engine, store);
        }
        return file;
    }

    private synchronized void adopt(org.h2.engine.Database opened, MVStore store) {
        if (engine == null) {
            // Zero waits for the background writer to end. A negative delay also turns off the write at each commit.
            store.setAutoCommitDelay(0);
            store.setAutoCommitDelay(-1);
            // H2 keeps dead space for 45 s in case the disk has not caught up. The journal sees to that.
            store.setRetentionTime(500);
            engine = opened;
        }
    }

    StatementGate gate() {
        return gate;
    }

    /** Returns once every transaction that has committed is on disk. Callers who wait together share one write. */
    void sync() {
        sync.await(() -> {
            try {
                gate.betweenStatements(this::write).run();
            } catch (IOException | MVStoreException e) {
                abandon();
                throw new NotSaved(e);
            }
        });
    }

    /** Runs work that H2 cannot roll back, such as DDL. If it fails or is killed, none of it reaches the file. */
    void atomically(Runnable work) {
        boolean done = false;
        gate.enter(false);
        try {
            work.run();
            done = true;
        } finally {
            if (!done) {
                abandon();
            }
            gate.leave();
        }
        sync();
    }

    private JournaledFile.Sync write() throws IOException {
        MVStore store = requireNonNull(engine).getStore().getMvStore();
        // With no background writer, a little compaction in every few writes keeps the file small.
        if (++writes % WRITES_BETWEEN_COMPACTIONS == 0) {
            store.compact(LEAST_PERCENT_LIVE, BYTES_PER_COMPACTION);
        }
        // A closed store ignores this, but then its file is closed too, and refuses to commit.
        store.commit();
        return content.commit();
    }

    /** Drops everything since the last sync. The next connection opens the file afresh. */
    private void abandon() {
        requireNonNull(engine).shutdownImmediately();
    }
}
