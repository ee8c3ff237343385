package plim.cli;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import plim.course.accounts.Courses;
import plim.course.accounts.ProviderSignIns;
import plim.course.accounts.Settings;
import plim.course.accounts.SignIns;
import plim.course.files.StoredFiles;
import plim.course.folder.CourseFiles;
import plim.course.forms.SentForms;
import plim.course.mail.CourseNotices;
import plim.course.mail.MailDelivery;
import plim.course.mail.MailQueue;
import plim.course.members.Invitations;
import plim.course.members.Members;
import plim.course.outbox.OutboxWorker;
import plim.course.planning.CourseLoader;
import plim.course.regrade.Regrades;
import plim.course.roster.RosterImport;
import plim.course.store.Database;
import plim.course.store.Scheduler.Job;
import plim.course.studio.Workshop;
import plim.course.terms.CourseTerms;
import plim.course.work.Coursework;
import plim.problem.CourseFolder;
import plim.web.Pages;
import plim.web.accounts.AccountPages;
import plim.web.accounts.CourseListPages;
import plim.web.accounts.PasswordPages;
import plim.web.accounts.ProviderPages;
import plim.web.accounts.SecondFactorPages;
import plim.web.accounts.SignInPages;
import plim.web.analytics.AnalyticsPages;
import plim.web.analytics.StudyPages;
import plim.web.api.ApiRoutes;
import plim.web.api.TokenPages;
import plim.web.files.FilePages;
import plim.web.gradebook.CellPages;
import plim.web.gradebook.ColumnPages;
import plim.web.gradebook.EntryPages;
import plim.web.gradebook.ExportPages;
import plim.web.gradebook.GradebookPages;
import plim.web.gradebook.ImportPages;
import plim.web.gradebook.SchemePages;
import plim.web.gradebook.WorkPages;
import plim.web.marking.MarkingPages;
import plim.web.marking.QueuePages;
import plim.web.marking.RegradePages;
import plim.web.marking.RubricPages;
import plim.web.paper.ClassPaperPages;
import plim.web.paper.GridPages;
import plim.web.people.AccommodationPages;
import plim.web.people.ArchivePages;
import plim.web.people.MemberPages;
import plim.web.people.PeoplePages;
import plim.web.people.RosterPages;
import plim.web.people.SectionPages;
import plim.web.people.TermPages;
import plim.web.planning.DatesPages;
import plim.web.planning.ExtensionPages;
import plim.web.planning.ItemPages;
import plim.web.planning.SettingsPages;
import plim.web.student.AssignmentPages;
import plim.web.student.DataAddressPages;
import plim.web.student.ProblemPages;
import plim.web.studio.ProblemPlacePages;
import plim.web.studio.StudioPages;

/** Builds every feature of the server: its pages, and the work that it does on a schedule. */
public final class Wiring {
    private final List<Pages> pages = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();
    private final Map<String, OutboxWorker.Receiver> receivers = new HashMap<>();
    private final Coursework coursework;

    /** With the course that ships with plim. */
    public Wiring(Database database, Clock clock) {
        this(database, clock, CourseFolder::bundled, AccountSetup.PLAIN);
    }

    /** New courses start as a copy of {@code folder}. */
    public Wiring(Database database, Clock clock, Supplier<CourseFolder> folder, AccountSetup accounts) {
        this.coursework = Coursework.on(database);
        wireAccounts(database, clock, accounts);
        var stock = new CourseStock(
                new CourseLoader(database, coursework.bank()),
                new CourseFiles(database, coursework.bank()),
                folder,
                clock);
        pages.add(new CourseListPages(new Courses(database), stock));
        LtiWiring lti = LtiWiring.of(database, clock, stock);
        pages.addAll(lti.pages());
        jobs.addAll(lti.jobs());
        receivers.putAll(lti.receivers());
        wirePeople(database, clock);
        jobs.add(new Job("forget old forms", Duration.ofHours(6), new SentForms(database, clock)::forgetOld));
        wireCoursework(database, clock);
        wireGrades(database, clock);
        var workshop = new Workshop();
        pages.add(new StudioPages(coursework, folder, workshop));
        pages.add(new ClassPaperPages(coursework, workshop));
        pages.add(new GridPages(coursework));
        jobs.addAll(new OutboxWorker(database, clock, receivers).jobs());
    }

    private void wireAccounts(Database database, Clock clock, AccountSetup setup) {
        new Settings(database).rememberSignInRules(setup.rules());
        Optional<ProviderSignIns> provider =
                Optional.ofNullable(setup.provider()).map(campus -> new ProviderSignIns(database, clock, campus));
        SignInPages signIn = new SignInPages(
                database, clock, provider.map(ProviderSignIns::name).orElse(null));
        AccountPages account = new AccountPages(database, clock, provider.orElse(null));
        pages.add(signIn);
        pages.add(account);
        pages.add(new PasswordPages(database, clock, signIn));
        pages.add(new SecondFactorPages(database, clock));
        pages.add(new ProviderPages(provider.orElse(null), signIn, account));

        SignIns signIns = new SignIns(database, clock);
        jobs.add(new Job("forget expired sign-ins", Duration.ofHours(6), signIns::forgetExpired));
        if (setup.staffNeedSecondFactor()) {
            jobs.add(new Job("demand second factors", Duration.ofSeconds(30), signIns::endThoseWithoutSecondFactor));
        }
        if (setup.smtp() != null) {
            jobs.add(new Job(
                    "find news to mail", CourseNotices.BETWEEN_LOOKS, new CourseNotices(database, clock)::queueAll));
            receivers.put(MailQueue.TOPIC, new MailDelivery(database, clock, setup.smtp()));
        }
    }

    private void wireCoursework(Database database, Clock clock) {
        pages.add(new AssignmentPages(coursework));
        pages.add(new ProblemPages(coursework));
        pages.add(new FilePages(coursework, clock));
        jobs.add(new Job(
                "delete unfinished uploads",
                Duration.ofHours(6),
                () -> new StoredFiles(database).deleteUnfinished(clock.instant())));
        pages.add(new DataAddressPages(coursework));
        // After the data's address, because the API answers every other path under /api.
        pages.add(new ApiRoutes(database));
        pages.add(new TokenPages(database));
        pages.add(new SettingsPages(database, coursework.bank()));
        pages.add(new ItemPages(database, coursework.bank()));
        pages.add(new ExtensionPages(database));
        pages.add(new DatesPages(database));
        pages.add(new ProblemPlacePages(database, coursework.bank()));
        jobs.add(new Job(
                "hand in exams",
                Duration.ofSeconds(30),
                () -> coursework.exams().collectAll(clock.instant())));
    }

    private void wireGrades(Database database, Clock clock) {
        pages.add(new GradebookPages(database));
        pages.add(new CellPages(coursework));
        pages.add(new WorkPages(coursework));
        pages.add(new SchemePages(database));
        pages.add(new ColumnPages(database));
        pages.add(new EntryPages(database));
        pages.add(new ImportPages(database));
        pages.add(new ExportPages(database));
        pages.add(new QueuePages(database));
        pages.add(new MarkingPages(coursework));
        pages.add(new RubricPages(coursework));
        pages.add(new RegradePages(coursework, new Regrades(coursework, clock, Regrades.threads())));
        pages.add(new AnalyticsPages(coursework));
        pages.add(new StudyPages(coursework));
    }

    private void wirePeople(Database database, Clock clock) {
        Members members = new Members(database, clock);
        Invitations invitations = new Invitations(database, clock);
        pages.add(new PeoplePages(members, invitations));
        pages.add(new RosterPages(new RosterImport(database, clock), new MailQueue(database)));
        // After those two, because a path with a person's id would match theirs too.
        pages.add(new SectionPages(database));
        pages.add(new ArchivePages(database));
        pages.add(new AccommodationPages(database));
        pages.add(new MemberPages(members, invitations));
        pages.add(new TermPages(new CourseTerms(database, clock)));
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
