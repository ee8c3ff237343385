package plim.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import plim.course.store.UnsyncedServer;

/** A few kills. {@code bench/run KillBenchmark} makes 200, and must pass before H2 is upgraded. */
class KillTest {
    @Test
    void everyAcknowledgedSubmissionSurvivesAKillOnceAndCountsInTheGrade() {
        Random random = new Random(7);
        try (KillDrill drill = new KillDrill(KillDrill::realServer, 32, 7)) {
            for (int kill = 0; kill < 3; kill++) {
                assertThat(drill.killAfter(Duration.ofMillis(random.nextInt(2_500))))
                        .isEmpty();
            }
        }
    }

    @Test
    void theDrillFailsOnAServerThatDoesNotSync() {
        try (KillDrill drill = new KillDrill(UnsyncedServer::launch, 8, 7)) {
            assertThat(drill.killAfter(Duration.ZERO)).anyMatch(fault -> fault.contains("lost"));
        }
    }
}
