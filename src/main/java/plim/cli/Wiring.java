package plim.cli;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import plim.course.accounts.Courses;
import plim.course.accounts.Links;
import plim.course.accounts.Passwords;
import plim.course.accounts.SignIns;
import plim.course.members.Invitations;
import plim.course.members.Members;
import plim.course.roster.RosterImport;
import plim.course.store.Database;
import plim.course.store.Scheduler.Job;
import plim.course.terms.Terms;
import plim.course.work.Coursework;
import plim.web.Pages;
import plim.web.accounts.CourseListPages;
import plim.web.accounts.PasswordPages;
import plim.web.accounts.SignInPages;
import plim.web.people.MemberPages;
import plim.web.people.PeoplePages;
import plim.web.people.RosterPages;
import plim.web.people.TermPages;
import plim.web.planning.ExtensionPages;
import plim.web.planning.ItemPages;
import plim.web.planning.SettingsPages;

/** Builds every feature of the server: its pages, and the work that it does on a schedule. */
public final class Wiring {
    private final List<Pages> pages = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();
    private final Coursework coursework;

    public Wiring(Database database, Clock clock) {
        this.coursework = Coursework.on(database);
        Passwords passwords = new Passwords(database, clock);
        pages.add(new SignInPages(passwords));
        pages.add(new PasswordPages(passwords, new Links(database, clock)));
        pages.add(new CourseListPages(new Courses(database), (course, instructor) -> "The course is ready."));
        wirePeople(database, clock);
        jobs.add(new Job("forget expired sign-ins", Duration.ofHours(6), new SignIns(database, clock)::forgetExpired));
        wireCoursework(database, clock);
    }

    private void wireCoursework(Database database, Clock clock) {
        pages.add(new SettingsPages(database));
        pages.add(new ItemPages(database, coursework.bank()));
        pages.add(new ExtensionPages(database));
        jobs.add(new Job(
                "hand in exams",
                Duration.ofSeconds(30),
                () -> coursework.exams().collectAll(clock.instant())));
    }

    private void wirePeople(Database database, Clock clock) {
        Members members = new Members(database, clock);
        Invitations invitations = new Invitations(database, clock);
        pages.add(new PeoplePages(members, invitations));
        pages.add(new RosterPages(new RosterImport(database, clock)));
        // After those two, because a path with a person's id would match theirs too.
        pages.add(new MemberPages(members, invitations));
        pages.add(new TermPages(new Terms(database, clock)));
    }

    public Coursework coursework() {
        return coursework;
    }

    public List<Pages> pages() {
        return List.copyOf(pages);
    }

    public List<Job> jobs() {
        return List.copyOf(jobs);
    }
}
