package plim.course.store;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import plim.cli.ServerProcess;
import plim.cli.Wiring;
import plim.web.Site;
import plim.web.WebServer;

/** A server that acknowledges a commit without waiting for the disk. It shows that the kill test can fail. */
public final class UnsyncedServer {
    private UnsyncedServer() {}

    public static ServerProcess launch(TestDatabase db) {
        return new ServerProcess(
                ServerProcess.QUICK_JVM,
                UnsyncedServer.class,
                List.of(db.folder().toString()));
    }

    public static void main(String[] arguments) {
        Database database = new Database(Address.inFolder(Path.of(arguments[0])), Durability.OF_THE_ENGINE);
        Clock clock = Clock.systemUTC();
        WebServer web = new WebServer(Site.loopback(0), database, clock, new Wiring(database, clock).pages());
        OperatorDoor.open(database);
        web.start();
        System.out.println("plim is serving at " + web.site().origin());
    }
}
