package plim.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.cli.ServerProcess;
import plim.course.Together;
import plim.course.store.Address.Engine;
import plim.course.store.Database;
import plim.course.store.OperatorDoor;
import plim.course.store.TestDatabase;
import plim.web.Client;
import plim.web.Client.Reply;

class OutageTest {
    private static final Path PRLIMIT = Path.of("/usr/bin/prlimit");

    @RegisterExtension
    final TestDatabase h2 = new TestDatabase(Engine.H2);

    @RegisterExtension
    final TestDatabase postgres = new TestDatabase(Engine.POSTGRESQL);

    @Test
    void aFullDiskSaysNotSavedAndTheServerRecoversByItselfThenStopsCleanly() {
        assumeTrue(Files.exists(PRLIMIT) || "true".equals(System.getenv("CI")), "Needs Linux's prlimit");
        Traffic traffic = classOn(h2);
        try (ServerProcess server = ServerProcess.serve(h2, ServerProcess.QUICK_JVM)) {
            traffic.during(List.of(server.origin()), () -> {
                limitFileSize(server, "0");
                assertNotSaved(server.origin(), traffic);
                limitFileSize(server, "unlimited");
                traffic.await(50);
            });
            assertThat(new Client(server.origin()).get("/health").status()).isEqualTo(200);
            try (Database running = OperatorDoor.enter(h2.address())) {
                assertThat(Audit.faults(running, traffic)).isEmpty();
            }

            traffic.during(List.of(server.origin()), server::terminate);
        }
        assertThat(Audit.faults(h2.get(), traffic)).isEmpty();
    }

    /** {@code bench/run FullDiskBenchmark} makes 100 such runs. */
    @Test
    void aFileThatCannotGrowLosesNoSubmission(@TempDir Path folder) throws IOException {
        assumeTrue(Files.exists(PRLIMIT) || "true".equals(System.getenv("CI")), "Needs Linux's prlimit");
        try (var drill = new FullDiskDrill(FullDiskDrill.Kind.FILE_SIZE_LIMIT, folder, 1)) {
            for (int fill = 0; fill < 3; fill++) {
                assertThat(drill.fillFor(Duration.ZERO)).isEmpty();
            }
            assertThat(drill.killAndReopen()).isEmpty();
            assertThat(drill.serverLog()).contains("File too large");
        }
    }

    @Test
    void aLostPostgresSaysNotSavedAndTheServerRecoversByItself() throws IOException {
        Traffic traffic = classOn(postgres);
        try (Cable cable = new Cable(postgres.address().url());
                ServerProcess server = ServerProcess.serve(h2, ServerProcess.QUICK_JVM, "--db", cable.url())) {
            traffic.during(List.of(server.origin()), () -> {
                cable.cut();
                assertNotSaved(server.origin(), traffic);
                cable.mend();
                traffic.await(50);
            });
            assertThat(new Client(server.origin()).get("/health").status()).isEqualTo(200);
        }
        assertThat(Audit.faults(postgres.get(), traffic)).isEmpty();
    }

    @Test
    void twoServersShareAPostgresAndKillingOneLosesAndDoublesNothing() {
        Traffic traffic = classOn(postgres);
        try (ServerProcess first = ServerProcess.serve(postgres, ServerProcess.QUICK_JVM);
                ServerProcess second = ServerProcess.serve(postgres, ServerProcess.QUICK_JVM)) {
            traffic.during(List.of(first.origin(), second.origin()), () -> {
                traffic.await(150);
                first.kill();
                traffic.await(100);
            });
        }
        assertThat(Audit.faults(postgres.get(), traffic)).isEmpty();
    }

    private static Traffic classOn(TestDatabase db) {
        Cohort cohort = new Cohort(db.get(), Clock.systemUTC(), 16);
        Traffic traffic = new Traffic(cohort.open(cohort.assign("set", Cohort.ENDLESS, "schooling"), 0), 1);
        db.disconnect();
        return traffic;
    }

    private static void assertNotSaved(String origin, Traffic traffic) {
        Paper paper = traffic.logs().get(0).paper;
        assertThat(Together.run(2, request -> {
                    Reply reply = request == 0
                            ? new Client(origin).get("/health")
                            : paper.submit(origin, Map.of("t", "1.2345"));
                    if (request == 1) {
                        assertThat(reply.text()).contains("Not saved");
                        assertThat(reply.html().select("form [name=answer-t]").val())
                                .isEqualTo("1.2345");
                    }
                    return reply.status();
                }))
                .containsOnly(503);
    }

    /** With a limit of zero, every write to a file fails, as on a full disk that copies on write. */
    private static void limitFileSize(ServerProcess server, String bytes) throws InterruptedException {
        try {
            FullDiskDrill.limitFileSize(server, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
