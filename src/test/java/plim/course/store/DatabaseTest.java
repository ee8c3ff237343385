package plim.course.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Refusal;
import plim.course.TestClock;
import plim.course.Together;

class DatabaseTest {
    @RegisterExtension
    final TestDatabase db = new TestDatabase();

    @Test
    void anExceptionUndoesTheTransactionAndThoseThatJoinedIt() {
        assertThatThrownBy(() -> db.get().update(handle -> {
                    put("inner");
                    throw new Refusal("No.");
                }))
                .hasMessage("No.");

        assertThat(settings()).isEmpty();
    }

    @Test
    void bothSidesOfADeadlockAreSaved() {
        put("a");
        put("b");
        Phaser bothHoldOneRow = new Phaser(2);
        AtomicInteger tries = new AtomicInteger();
        String append = "UPDATE setting SET content = content || 'x' WHERE name = ?";

        Together.run(
                2,
                side -> db.get().write(handle -> {
                    handle.execute(append, side == 0 ? "a" : "b");
                    if (tries.incrementAndGet() <= 2) {
                        bothHoldOneRow.arriveAndAwaitAdvance();
                    }
                    return handle.execute(append, side == 0 ? "b" : "a");
                }));

        assertThat(tries.get()).isGreaterThan(2);
        assertThat(settings()).containsExactly("axx", "bxx");
    }

    @Test
    void anOpenTransactionDoesNotHoldUpOtherCommits() {
        db.get().update(handle -> {
            put("long");
            CompletableFuture.runAsync(() -> put("short"))
                    .orTimeout(30, TimeUnit.SECONDS)
                    .join();
        });

        assertThat(settings()).containsExactly("long", "short");
    }

    @Test
    void aDatabaseFromANewerVersionIsRefusedUntouched() {
        db.get().update(handle -> handle.execute("""
                INSERT INTO flyway_schema_history
                    (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
                VALUES (999, '999', 'future', 'SQL', 'V999__future.sql', 1, 'plim', 1, TRUE)"""));
        put("kept");
        db.disconnect();

        assertThatThrownBy(db::get).isInstanceOf(Refusal.class).hasMessageContaining("from a newer plim (schema 999");

        try (Database raw = Database.connect(db.address())) {
            assertThat(raw.<Integer>read(handle -> handle.select(
                                    "SELECT COUNT(*) FROM setting, flyway_schema_history WHERE version = '999'")
                            .mapTo(int.class)
                            .one()))
                    .isEqualTo(1);
        }
    }

    @Test
    void anOlderDatabaseCanBeBackedUpBeforeItsSchemaChanges() {
        try (Database old = Database.connect(db.address())) {
            old.migrateTo(1);
        }
        List<Integer> backedUp = new ArrayList<>();
        for (int start = 0; start < 2; start++) {
            try (Database database = Database.open(
                    db.address(), old -> backedUp.add(old.schema().versions().stored()))) {
                database.requireCurrentSchema();
            }
        }

        assertThat(backedUp).containsExactly(1);
    }

    @Test
    void scheduledWorkRunsOnceInEachPeriodHoweverManyServersTry() {
        TestClock clock = new TestClock();
        AtomicInteger runs = new AtomicInteger();
        Database database = db.get();
        List<Scheduler.Job> jobs = List.of(new Scheduler.Job("count", Duration.ofHours(1), runs::incrementAndGet));

        for (int expected : new int[] {1, 1, 2, 2, 3}) {
            Together.run(6, server -> {
                try (Scheduler scheduler = new Scheduler(database, clock, jobs)) {
                    scheduler.runDue();
                }
                return server;
            });
            assertThat(runs).hasValue(expected);
            clock.advance(Duration.ofMinutes(30));
        }
    }

    @Test
    void anAddressNeverShowsItsPassword() {
        assertThat(Address.of("jdbc:postgresql://db/plim?user=u&password=secret"))
                .hasToString("jdbc:postgresql://db/plim");
        assertThatThrownBy(() -> Address.of("postgres://u:secret@db/plim")).hasMessageNotContaining("secret");
    }

    private void put(String name) {
        db.get().update(handle -> handle.execute("INSERT INTO setting VALUES (?, '')", name));
    }

    private List<String> settings() {
        return db.get()
                .read(handle -> handle.select("SELECT name || content FROM setting ORDER BY name")
                        .mapTo(String.class)
                        .list());
    }
}
