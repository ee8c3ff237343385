package plim.web;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import plim.cli.AccountSetup;
import plim.cli.Wiring;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.TestClock;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.accounts.Settings;
import plim.course.accounts.SignIns;
import plim.course.changes.Author;
import plim.course.changes.Change;
import plim.course.changes.Changes;
import plim.course.store.Database;
import plim.course.store.Scheduler;
import plim.course.store.TestDatabase;
import plim.problem.CourseFolder;

/**
 * The real server on loopback, with its own database and a clock that the test moves:
 * {@code @RegisterExtension final TestServer server = new TestServer()}. It starts at first use.
 */
public final class TestServer implements AfterEachCallback, AutoCloseable {
    private final TestDatabase db;
    private final TestClock clock = new TestClock();
    private final List<Pages> extraPages = new ArrayList<>();
    private Site site = Site.loopback(0);
    private AccountSetup accounts = AccountSetup.PLAIN;
    private Wiring wiring;
    private WebServer web;
    private Course course;

    private volatile Supplier<CourseFolder> shipped = CourseFolder::bundled;

    public TestServer() {
        this(new TestDatabase());
    }

    public TestServer(TestDatabase db) {
        this.db = db;
    }

    /** Adds routes, before the server starts. */
    public TestServer with(Pages pages) {
        extraPages.add(pages);
        return this;
    }

    /** Replaces the course that ships with the server, as an upgrade does. */
    public void ship(CourseFolder folder) {
        shipped = () -> folder;
    }

    /** Starts the server, or starts it again, as the operator does with other options for mail and sign-in. */
    public void startWith(AccountSetup setup) {
        stop();
        accounts = setup;
        new Settings(database()).rememberOrigin(url(""));
    }

    TestServer at(Site other) {
        site = other;
        return this;
    }

    public Database database() {
        return db.get();
    }

    public TestClock clock() {
        return clock;
    }

    public Wiring wiring() {
        if (wiring == null) {
            wiring = new Wiring(database(), clock, () -> shipped.get(), accounts);
        }
        return wiring;
    }

    public WebServer web() {
        if (web == null) {
            List<Pages> pages = new ArrayList<>(extraPages);
            pages.addAll(wiring().pages());
            web = new WebServer(site, database(), clock, pages);
            web.start();
            site = web.site();
        }
        return web;
    }

    public String url(String path) {
        return "http://127.0.0.1:" + web().site().port() + path;
    }

    /** Stops everything, and starts again on the same port and data. */
    public void restart() {
        stop();
        db.disconnect();
        web();
    }

    /** Runs the scheduled work that is due by the test's clock. Nothing else runs it. */
    public void runJobs() {
        try (Scheduler scheduler = new Scheduler(database(), clock, wiring().jobs())) {
            scheduler.runDue();
        }
    }

    /** An empty course in Chicago's time zone, taught by {@link #instructor}. */
    public Course course() {
        if (course == null) {
            course = newCourse("Econometrics", "instructor");
        }
        return course;
    }

    public Person instructor() {
        course();
        return new People(database()).find("instructor").orElseThrow();
    }

    public Course newCourse(String title, String instructorLogin) {
        Person teacher = new People(database()).add(Identity.of("Ines Teacher", instructorLogin));
        return new Courses(database()).create(title, "Fall 2026", ZoneId.of("America/Chicago"), teacher);
    }

    /** A new member of {@link #course}, with no password. */
    public Person enrol(String name, String login, Role role) {
        Person person = new People(database()).add(Identity.of(name, login));
        new Courses(database()).enrol(Enrolment.of(course(), person, role));
        return person;
    }

    /** Makes a change to {@link #course} as its instructor, who agrees to any impact. */
    public void make(Change change) {
        new Changes(database())
                .make(course().id(), change, Author.consenting(instructor().id(), clock.instant()));
    }

    public Client stranger() {
        return new Client(url(""));
    }

    /** A client that is signed in, without the cost of a password. */
    public Client as(Person person) {
        return stranger().signedInWith(new SignIns(database(), clock).start(person));
    }

    private void stop() {
        if (web != null) {
            web.close();
        }
        web = null;
        wiring = null;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }

    @Override
    public void close() {
        stop();
        db.close();
        course = null;
    }
}
