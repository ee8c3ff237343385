package plim.course.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import plim.course.Together;

class SharedSyncTest {
    private final SharedSync sync = new SharedSync();

    @Test
    void commitsShareSyncsAndNoneReturnsBeforeASyncThatCoversIt() {
        AtomicInteger committed = new AtomicInteger();
        AtomicInteger onDisk = new AtomicInteger();
        AtomicInteger syncs = new AtomicInteger();

        assertThat(Together.run(40, thread -> {
                    int commit = committed.incrementAndGet();
                    sync.await(() -> {
                        int covered = committed.get();
                        LockSupport.parkNanos(50_000_000);
                        syncs.incrementAndGet();
                        onDisk.set(covered);
                    });
                    return onDisk.get() >= commit;
                }))
                .containsOnly(true);
        assertThat(syncs.get()).isLessThan(30);
    }

    @Test
    void aFailedSyncCoversNobody() {
        assertThat(Together.run(
                        10,
                        thread -> assertThatThrownBy(() -> sync.await(() -> {
                                    throw new IllegalStateException("disk");
                                }))
                                .hasMessage("disk")))
                .hasSize(10);

        AtomicInteger syncs = new AtomicInteger();
        sync.await(syncs::incrementAndGet);
        assertThat(syncs).hasValue(1);
    }
}
