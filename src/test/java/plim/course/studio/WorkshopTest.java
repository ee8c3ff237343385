package plim.course.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import plim.course.Refusal;

class WorkshopTest {
    private final Workshop workshop = new Workshop(1, Duration.ofMillis(20));

    @Test
    void whileEveryBenchIsTakenFurtherScriptsAreRefusedAndThenRunAgain() {
        var started = new CompletableFuture<Boolean>();
        var finish = new CompletableFuture<String>();
        var heavy = CompletableFuture.supplyAsync(() -> workshop.run(() -> {
            started.complete(true);
            return finish.join();
        }));
        started.join();

        assertThatThrownBy(() -> workshop.run(() -> "second"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("busy");
        finish.complete("first");

        assertThat(heavy.join()).isEqualTo("first");
        assertThat(workshop.run(() -> "third")).isEqualTo("third");
    }

    @Test
    void aScriptThatFailsGivesItsBenchBack() {
        assertThatThrownBy(() -> workshop.run(() -> Integer.parseInt("x"))).isInstanceOf(NumberFormatException.class);

        assertThat(workshop.run(() -> "next")).isEqualTo("next");
    }
}
