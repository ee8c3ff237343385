package plim.cli;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import plim.course.accounts.Courses;
import plim.course.accounts.Links;
import plim.course.accounts.Passwords;
import plim.course.accounts.SignIns;
import plim.course.problems.ProblemBank;
import plim.course.store.Database;
import plim.course.store.Scheduler.Job;
import plim.web.Pages;
import plim.web.accounts.CourseListPages;
import plim.web.accounts.PasswordPages;
import plim.web.accounts.SignInPages;
import plim.web.planning.ExtensionPages;
import plim.web.planning.ItemPages;
import plim.web.planning.SettingsPages;

/** Builds every feature of the server: its pages, and the work that it does on a schedule. */
public final class Wiring {
    private final List<Pages> pages = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();

    public Wiring(Database database, Clock clock) {
        Passwords passwords = new Passwords(database, clock);
        pages.add(new SignInPages(passwords));
        pages.add(new PasswordPages(passwords, new Links(database, clock)));
        pages.add(new CourseListPages(new Courses(database), (course, instructor) -> "The course is ready."));
        jobs.add(new Job("forget expired sign-ins", Duration.ofHours(6), new SignIns(database, clock)::forgetExpired));
        ProblemBank bank = new ProblemBank(database);
        pages.add(new SettingsPages(database));
        pages.add(new ItemPages(database, bank));
        pages.add(new ExtensionPages(database));
    }

    public List<Pages> pages() {
        return List.copyOf(pages);
    }

    public List<Job> jobs() {
        return List.copyOf(jobs);
    }
}
