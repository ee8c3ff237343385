package plim.cli;

import java.time.Clock;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import plim.course.accounts.Settings;
import plim.course.store.Database;
import plim.course.store.OperatorDoor;
import plim.course.store.Scheduler;
import plim.course.store.Scheduler.Job;
import plim.web.Pages;
import plim.web.Site;
import plim.web.WebServer;

/** A running plim: the web server and the scheduler on one database. */
final class Server {
    private final Database database;
    private final WebServer web;
    private final Scheduler scheduler;
    private final @Nullable OperatorDoor door;

    /** Starts at once. From here on the server owns the database, and closes it when the process ends. */
    Server(Site site, Database database, Clock clock, List<Pages> pages, List<Job> jobs) {
        this.database = database;
        this.web = new WebServer(site, database, clock, pages);
        this.scheduler = new Scheduler(database, clock, jobs);
        web.start();
        this.door = OperatorDoor.isNeededFor(database) ? OperatorDoor.open(database) : null;
        new Settings(database).rememberOrigin(web.site().origin());
        scheduler.start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    }

    Site site() {
        return web.site();
    }

    void report(WebServer.Observer observer) {
        web.report(observer);
    }

    /** Blocks until a signal ends the process. */
    void await() throws InterruptedException {
        new CountDownLatch(1).await();
    }

    private void stop() {
        web.close();
        scheduler.close();
        if (door != null) {
            door.close();
        }
        database.close();
    }
}
