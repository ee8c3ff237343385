package plim.course.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jdbi.v3.core.Handle;

/** The least work that shows a lost or torn transaction: entries of two rows, and a change of every account at once. */
final class Ledger {
    private static final int ACCOUNTS = 300;

    private final AtomicLong ids = new AtomicLong();
    private final Set<Long> acknowledged = ConcurrentHashMap.newKeySet();

    Ledger(Database database) {
        database.update(handle -> {
            handle.execute("CREATE TABLE entry (id BIGINT PRIMARY KEY, typed VARCHAR)");
            handle.execute("CREATE TABLE receipt (id BIGINT PRIMARY KEY)");
            handle.execute("CREATE TABLE account (id BIGINT PRIMARY KEY, balance BIGINT, note VARCHAR)");
            handle.execute("CREATE INDEX account_by_balance ON account (balance)");
            handle.execute("INSERT INTO account SELECT x, 0, REPEAT('n', 200) FROM SYSTEM_RANGE(1, ?) r(x)", ACCOUNTS);
        });
    }

    /** Whether the entry was acknowledged. */
    boolean enter(Database database) {
        long id = ids.incrementAndGet();
        try {
            database.update(handle -> {
                handle.execute("INSERT INTO entry VALUES (?, ?)", id, "x".repeat((int) (id * 997 % 5_000)));
                handle.execute("INSERT INTO receipt VALUES (?)", id);
            });
        } catch (NotSaved e) {
            return false;
        }
        return acknowledged.add(id);
    }

    /** H2 writes its file by itself when a transaction grows large. CHECKPOINT makes it do so in a small one. */
    void changeEveryAccount(Database database) {
        database.update(handle -> {
            for (int id = 1; id <= ACCOUNTS; id += 30) {
                handle.execute("UPDATE account SET balance = balance + 1 WHERE id >= ? AND id < ?", id, id + 30);
                if (id % 90 == 1) {
                    handle.execute("CHECKPOINT");
                }
            }
        });
    }

    Set<Long> acknowledged() {
        return Set.copyOf(acknowledged);
    }

    static List<String> faults(Database database, Set<Long> acknowledged) {
        return database.read(handle -> {
            List<String> faults = new ArrayList<>();
            Set<Long> entries = longs(handle, "SELECT id FROM entry WHERE LENGTH(typed) = MOD(id * 997, 5000)");
            long lost =
                    acknowledged.stream().filter(id -> !entries.contains(id)).count();
            if (lost > 0) {
                faults.add(lost + " acknowledged entries are lost");
            }
            if (!entries.equals(longs(handle, "SELECT id FROM receipt"))) {
                faults.add("entries and receipts differ");
            }
            if (!longs(handle, "SELECT COUNT(*) FROM account WHERE note <> '' GROUP BY balance")
                            .equals(Set.of((long) ACCOUNTS))
                    || longs(handle, "SELECT balance FROM account WHERE balance >= 0")
                                    .size()
                            != 1) {
                faults.add("a change of every account is torn");
            }
            return faults;
        });
    }

    private static Set<Long> longs(Handle handle, String query) {
        return handle.select(query).mapTo(long.class).set();
    }
}
