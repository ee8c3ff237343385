package plim.course.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import plim.course.store.SimulatedDisk.Crash;

/** A few crashes in each kind of large change. {@code bench/run CrashBenchmark} makes 1,200. */
class CrashTest {
    @Test
    void aCrashLeavesALargeChangeWholeOrUndone() throws IOException {
        var random = new Random(5);
        var drill = new CrashDrill(10, 3);
        for (LargeChange change : LargeChange.values()) {
            Crash crash = random.nextBoolean() ? Crash.KILL : Crash.POWER_CUT;

            assertThat(drill.run(change, crash, 3, true).faults())
                    .as(change + ", " + crash)
                    .isEmpty();
        }
    }
}
