package plim.web.lti;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Course;
import plim.course.Refusal;
import plim.course.TimeZones;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Schedule;
import plim.course.assignments.Timetables;
import plim.course.lti.Admissions;
import plim.course.lti.DeepLinks;
import plim.course.lti.LaunchClaims;
import plim.course.lti.LaunchTickets;
import plim.course.lti.LmsCourse;
import plim.course.lti.LmsCourses;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Authentication;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Route;
import plim.web.Router;
import plim.web.accounts.CourseListPages;

/**
 * What follows a verified launch: linking the course, finding the account, choosing assignments, and signing in. These
 * pages carry a ticket in place of a cookie, so they work in a platform's frame. A session never does.
 */
public final class ArrivalPages implements Pages {
    /** {@code original} is plim's course for the one that the platform's was copied from. */
    public record LinkCourse(
            String ticket,
            String title,
            List<Course> courses,
            boolean known,
            @Nullable Course original,
            List<String> zones) {}

    public record Arrival(String ticket, String title) {}

    public record ChooseAssignments(String ticket, Course course, List<Assignment> assignments, boolean several) {
        public String due(Schedule schedule) {
            return TimeZones.format(schedule.due(), course.zone());
        }
    }

    public record Connect(String name, String title, String issuer) {}

    private static final Logger LOG = LoggerFactory.getLogger(ArrivalPages.class);
    private static final String CONNECT = "/connect-lms";
    private static final String TICKET_COOKIE = "plim-ticket";

    private final Database database;
    private final Admissions admissions;
    private final LaunchTickets tickets;
    private final DeepLinks deepLinks;
    private final CourseListPages.Stock stock;
    private final Authentication.Launch authentication;

    ArrivalPages(Database database, Clock clock, CourseListPages.Stock stock, Authentication.Launch authentication) {
        this.database = database;
        this.admissions = new Admissions(database);
        this.tickets = new LaunchTickets(database, clock);
        this.deepLinks = new DeepLinks(database, clock);
        this.stock = stock;
        this.authentication = authentication;
    }

    @Override
    public void register(Router router) {
        step(router, "/lti/enter", (request, launch) -> proceed(request, launch, request.field("ticket"), true));
        step(router, "/lti/link", this::link);
        step(router, "/lti/choose", this::choose);
        step(router, "/lti/connect", (request, launch) -> {
            request.setLaunchCookie(TICKET_COOKIE, request.field("ticket"), LaunchTickets.LIFE);
            request.redirect(CONNECT);
        });
        router.get(CONNECT, Access.SIGNED_IN, request -> {
            LaunchClaims launch = tickets.read(request.cookie(TICKET_COOKIE).orElse(""));
            request.render(
                    "lti/connect",
                    new Connect(
                            launch.user().name(),
                            launch.contextTitle(),
                            launch.platform().issuer()));
        });
        router.postRepeatable(CONNECT, Access.SIGNED_IN, this::connect);
    }

    void arrive(Request request, LaunchClaims launch) {
        proceed(request, launch, null, false);
    }

    /** Otherwise another site could sign its visitors in with its own launch. */
    static void requireOwnPage(Request request) {
        boolean own = request.header("Sec-Fetch-Site")
                .map("same-origin"::equals)
                .orElseGet(() ->
                        request.header("Origin").map(request.origin()::equals).orElse(true));
        if (!own) {
            throw new Refusal("This form came from another site, so nothing was done.");
        }
    }

    private void step(Router router, String path, BiConsumer<Request, LaunchClaims> action) {
        router.inLaunch(Route.Method.POST, path, authentication, request -> {
            requireOwnPage(request);
            action.accept(request, tickets.read(request.field("ticket")));
        });
    }

    /** @param asked whether the person has had the chance to name an account of theirs */
    private void proceed(Request request, LaunchClaims launch, @Nullable String issued, boolean asked) {
        Supplier<String> ticket = () -> issued != null ? issued : tickets.issue(launch);
        Optional<LmsCourse> linked = admissions.courseOf(launch);
        if (linked.isEmpty()) {
            Course original = new LmsCourses(database)
                    .original(launch)
                    .map(each -> new Courses(database).get(each.courseId()))
                    .orElse(null);
            request.render(
                    "lti/link",
                    new LinkCourse(
                            ticket.get(),
                            launch.contextTitle(),
                            admissions.taughtBy(launch),
                            admissions.account(launch).isPresent(),
                            original,
                            TimeZones.names()));
            return;
        }
        if (admissions.mayHaveAnotherAccount(launch, linked.get()) && !asked) {
            request.render("lti/account", new Arrival(ticket.get(), launch.contextTitle()));
            return;
        }
        Admissions.Admitted admitted = admissions.admit(launch, linked.get());
        if (launch.isDeepLinking()) {
            requireStaff(admitted);
            request.render(
                    "lti/choose",
                    new ChooseAssignments(
                            ticket.get(),
                            admitted.course(),
                            deepLinks.offered(admitted.course()),
                            DeepLinks.takesSeveral(launch)));
        } else if (request.isFramed()) {
            request.render(
                    "lti/open",
                    new Arrival(
                            ticket.get(),
                            admitted.assignment() == null
                                    ? admitted.course().title()
                                    : admitted.assignment().title()));
        } else {
            if (issued != null) {
                tickets.spend(issued);
            }
            enter(request, launch, admitted);
        }
    }

    private void enter(Request request, LaunchClaims launch, Admissions.Admitted admitted) {
        request.signIn(admitted.person());
        LOG.info(
                "Person {} signed in from platform {}",
                admitted.person().id(),
                launch.platform().id());
        String home = "/courses/" + admitted.course().id();
        Assignment assignment = admitted.assignment();
        if (launch.assignmentFolder().isEmpty()) {
            request.redirect(home);
        } else if (assignment == null) {
            request.redirect(home, "The assignment that this link names is not in the course.");
        } else if (admitted.role().isStaff()
                || new Timetables(database)
                        .window(assignment, admitted.person().id())
                        .filter(window -> assignment.isVisible(window, request.arrival()))
                        .isPresent()) {
            request.redirect(Addresses.of(assignment));
        } else {
            request.redirect(home, "That assignment is not open yet.");
        }
    }

    private void link(Request request, LaunchClaims launch) {
        String course = request.field("course");
        if (course.matches("\\d{1,18}")) {
            admissions.link(launch, Long.parseLong(course));
        } else {
            Set<String> sets = request.field("shipped").isEmpty()
                    ? Set.of()
                    : stock.sets().stream().map(set -> set.name()).collect(Collectors.toSet());
            admissions
                    .linkNew(
                            launch,
                            request.field("title"),
                            request.field("term"),
                            TimeZones.named(request.field("zone")))
                    .filter(made -> !sets.isEmpty())
                    .ifPresent(made -> stock.fill(made, sets));
        }
        proceed(request, launch, request.field("ticket"), true);
    }

    private void choose(Request request, LaunchClaims launch) {
        LmsCourse linked = admissions
                .courseOf(launch)
                .filter(course -> launch.isDeepLinking())
                .orElseThrow(() -> new Refusal("This launch did not ask for assignments."));
        Admissions.Admitted admitted = admissions.admit(launch, linked);
        requireStaff(admitted);
        Set<String> chosen = request.field("cancel").isEmpty() ? Set.copyOf(request.fields("assignment")) : Set.of();
        request.render("lti/return", deepLinks.respond(launch, admitted.course(), chosen, request.origin()));
    }

    private void connect(Request request) {
        String ticket = request.cookie(TICKET_COOKIE).orElse("");
        LaunchClaims launch = tickets.read(ticket);
        admissions.connect(launch, request.person());
        request.setLaunchCookie(TICKET_COOKIE, "", Duration.ZERO);
        if (launch.isDeepLinking()) {
            // The platform waits for the choice in its own frame, and this is another tab.
            request.redirect("/", "Your account is connected. Go back to the LMS, and open plim there again.");
        } else {
            proceed(request, launch, ticket, true);
        }
    }

    private static void requireStaff(Admissions.Admitted admitted) {
        if (!admitted.role().isStaff()) {
            throw new Refusal("Only the course's staff in plim can add assignments.");
        }
    }
}
