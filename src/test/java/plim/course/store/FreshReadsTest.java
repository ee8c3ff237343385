package plim.course.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Together;

class FreshReadsTest {
    private static final int READERS = 6;
    private static final int COMMITS = 2000;

    @RegisterExtension
    final TestDatabase db = new TestDatabase();

    private volatile boolean done;

    /** Variants and attempts rest on this: look, take a lock, and look again with the same query. */
    @Test
    void aRepeatedQuerySeesEveryCommitThatAnotherQueryHasSeen() {
        Database database = db.get();
        database.update(handle -> handle.execute("CREATE TABLE turn (number INTEGER NOT NULL)"));
        database.update(handle -> handle.execute("INSERT INTO turn VALUES (0)"));

        List<Integer> stale = Together.run(
                READERS + 1, racer -> database.read(handle -> racer == 0 ? commitAll(handle) : staleReads(handle)));

        assertThat(stale).containsOnly(0);
    }

    private int commitAll(Handle handle) {
        try {
            for (int number = 1; number <= COMMITS; number++) {
                handle.useTransaction(inner -> inner.execute("UPDATE turn SET number = number + 1"));
                LockSupport.parkNanos(50_000);
            }
        } finally {
            done = true;
        }
        return 0;
    }

    private int staleReads(Handle handle) {
        int stale = 0;
        for (int look = 1; !done; look++) {
            turn(handle, look);
            int known = handle.select(
                            "SELECT number FROM turn WHERE number > ? AND number < ?", -look, Integer.MAX_VALUE)
                    .mapTo(int.class)
                    .one();
            stale += turn(handle, look) < known ? 1 : 0;
        }
        return stale;
    }

    /** The parameter makes each first look a new query. */
    private static int turn(Handle handle, int look) {
        return handle.select("SELECT number FROM turn WHERE number > ?", -look)
                .mapTo(int.class)
                .one();
    }
}
