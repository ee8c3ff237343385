package plim.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import plim.course.Person;
import plim.language.WorkMeter;

class FairShareTest {
    private final Person sam = new Person(1, "Sam", "Sam", null, "sam", false);
    private final Person kim = new Person(2, "Kim", "Kim", null, "kim", false);
    private final PretendClock clock = new PretendClock();
    private final AtomicLong served = new AtomicLong();
    private final FairShare shares = new FairShare(clock);

    @Test
    void aFloodIsCutOffAfterItsBurstAndOthersAreStillServed() {
        assertThatThrownBy(() -> {
                    for (int request = 0; request < 100 * FairShare.BURST; request++) {
                        shares.run(sam, false, Route.Priority.FIRST, served::incrementAndGet);
                    }
                })
                .hasMessageContaining("too quickly");
        long flood = served.get();

        shares.run(kim, false, Route.Priority.FIRST, served::incrementAndGet);

        assertThat(flood).isGreaterThanOrEqualTo(FairShare.BURST);
        assertThat(served).hasValue(flood + 1);
    }

    @Test
    void aStudentWhoHasUsedUpTheirComputingWaitsAndStaffDoNot() {
        Runnable heavy = () -> clock.compute(Duration.ofMinutes(5));
        shares.run(sam, false, Route.Priority.FIRST, heavy);
        shares.run(kim, true, Route.Priority.FIRST, heavy);

        assertThatThrownBy(() -> shares.run(sam, false, Route.Priority.FIRST, served::incrementAndGet))
                .hasMessageContaining("a lot of computing");
        shares.run(kim, true, Route.Priority.FIRST, served::incrementAndGet);

        assertThat(served).hasValue(1);
    }

    @Test
    void aLongComputationSleepsForNinePartsInTenWhileOthersWantItsCore() {
        shares.run(sam, true, Route.Priority.FIRST, () -> compute(1_100, true, true));

        assertThat(clock.slept()).isEqualTo(Duration.ofSeconds(9));
    }

    @Test
    void aComputationNeverSleepsIfItIsShortOrAloneOrHasACoreToItself() {
        shares.run(sam, false, Route.Priority.FIRST, () -> compute(100, true, true));
        shares.run(sam, false, Route.Priority.FIRST, () -> compute(1_100, false, true));
        shares.run(sam, false, Route.Priority.FIRST, () -> compute(1_100, true, false));

        assertThat(clock.slept()).isZero();
    }

    private void compute(int millis, boolean othersArrive, boolean crowded) {
        var meter = new WorkMeter(Long.MAX_VALUE / 1024, IllegalStateException::new);
        for (int milli = 0; milli < millis; milli++) {
            clock.compute(Duration.ofMillis(1));
            clock.waitForACore(Duration.ofMillis(crowded ? 1 : 0));
            if (othersArrive) {
                shares.run(kim, false, Route.Priority.FIRST, served::incrementAndGet);
            }
            meter.spend(1_000_000);
        }
    }
}
