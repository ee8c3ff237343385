package plim.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import plim.course.store.DefaultDelayServer;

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
    void theDrillFailsWithTheDefaultWriteDelayOfH2() {
        try (KillDrill drill = new KillDrill(DefaultDelayServer::launch, 32, 7)) {
            List<String> faults = List.of();
            // A kill just after a write loses nothing.
            for (int kill = 0; kill < 6 && faults.isEmpty(); kill++) {
                faults = drill.killAfter(Duration.ofMillis(300 + 130 * kill));
            }
            assertThat(faults).anyMatch(fault -> fault.contains("lost"));
        }
    }
}
