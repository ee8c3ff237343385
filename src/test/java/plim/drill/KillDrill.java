package plim.drill;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import plim.cli.ServerProcess;
import plim.course.store.Address;
import plim.course.store.Database;
import plim.course.store.OperatorDoor;
import plim.course.store.TestDatabase;

/** Kills a server on H2 while students submit, starts it again on the file as the kill left it, and audits that. */
public final class KillDrill implements AutoCloseable {
    private final TestDatabase db = new TestDatabase(Address.Engine.H2);
    private final Function<TestDatabase, ServerProcess> launch;
    private final Traffic traffic;
    private ServerProcess server;

    public KillDrill(Function<TestDatabase, ServerProcess> launch, int students, long seed) {
        Cohort cohort = new Cohort(db.get(), Clock.systemUTC(), students);
        this.traffic = new Traffic(cohort.open(cohort.assign("set", Cohort.ENDLESS, "schooling"), 0), seed);
        this.launch = launch;
        db.disconnect();
        this.server = launch.apply(db);
    }

    public static ServerProcess realServer(TestDatabase db) {
        return ServerProcess.serve(db, ServerProcess.QUICK_JVM);
    }

    /** What is wrong after a SIGKILL that follows so much writing. It should be nothing. */
    public List<String> killAfter(Duration writing) {
        traffic.during(List.of(server.origin()), () -> {
            // A cold server is slow, and a kill should find it busy.
            traffic.await(40);
            Thread.sleep(writing.toMillis());
            server.kill();
        });
        server = launch.apply(db);
        server.origin();
        try (Database restarted = OperatorDoor.enter(db.address())) {
            return Audit.faults(restarted, traffic);
        }
    }

    public int acknowledged() {
        return traffic.acknowledged();
    }

    @Override
    public void close() {
        server.kill();
        db.close();
    }
}
