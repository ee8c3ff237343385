package plim.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import plim.course.Person;

class FairShareTest {
    private final Person sam = new Person(1, "Sam", "Sam", null, "sam", false);
    private final Person kim = new Person(2, "Kim", "Kim", null, "kim", false);
    private final AtomicLong processorNanos = new AtomicLong();
    private final AtomicLong served = new AtomicLong();
    private final FairShare shares = new FairShare(processorNanos::get);

    @Test
    void aFloodIsCutOffAfterItsBurstAndOthersAreStillServed() {
        assertThatThrownBy(() -> {
                    for (int request = 0; request < 100 * FairShare.BURST; request++) {
                        shares.run(sam, false, served::incrementAndGet);
                    }
                })
                .hasMessageContaining("too quickly");
        long flood = served.get();

        shares.run(kim, false, served::incrementAndGet);

        assertThat(flood).isGreaterThanOrEqualTo(FairShare.BURST);
        assertThat(served).hasValue(flood + 1);
    }

    @Test
    void aStudentWhoHasUsedUpTheirComputingWaitsAndStaffDoNot() {
        Runnable heavy = () -> processorNanos.addAndGet(Duration.ofMinutes(5).toNanos());
        shares.run(sam, false, heavy);
        shares.run(kim, true, heavy);

        assertThatThrownBy(() -> shares.run(sam, false, served::incrementAndGet))
                .hasMessageContaining("a lot of computing");
        shares.run(kim, true, served::incrementAndGet);

        assertThat(served).hasValue(1);
    }
}
