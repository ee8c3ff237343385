package plim.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.SignIns;
import plim.course.changes.Changes;
import plim.course.forms.CourseEdits;
import plim.course.forms.SentForms;
import plim.course.store.Database;

/**
 * The checks before every route, in order: origin, arrival time, the {@link LoadLimiter}, sign-in, role, the person's
 * {@link FairShare}, the CSRF token and the {@link FormGuard}. The route's {@link Authentication} says which apply.
 */
final class Gate {
    private final SignIns signIns;
    private final Courses courses;
    private final CourseEdits edits;
    private final Changes changes;
    private final FormGuard formGuard;
    private final Clock clock;
    private final Site site;
    private final Templates templates = new Templates();
    private final FairShare fairShare = new FairShare(ThreadClock.system());
    private final RecentStudents recentStudents = new RecentStudents();
    private final LoadLimiter load = new LoadLimiter();

    Gate(Database database, Clock clock, Site site) {
        this.signIns = new SignIns(database, clock);
        this.courses = new Courses(database);
        this.edits = new CourseEdits(database);
        this.formGuard = new FormGuard(new SentForms(database, clock));
        this.changes = new Changes(database);
        this.clock = clock;
        this.site = site;
    }

    void pass(Route route, Context context) {
        Visitor visitor = new Visitor(new Cookies(context, site.isSecure()), signIns);
        Exchange exchange = new Exchange(context, route, visitor, templates);
        setHeaders(context, List.of());
        try {
            if (route.authentication() instanceof Authentication.Launch launch) {
                setHeaders(context, launch.origins().get());
            } else if (exchange.isSession()) {
                refuseOtherSites(exchange);
            }
            if (!route.access().isForStaff() && route.effect() != Route.Effect.UPLOADS) {
                // Read before the clock, or an answer begun in time could be finished at leisure.
                exchange.form();
            }
            Request request = new Request(exchange, clock.instant(), site, changes);
            load.run(route.priority(), () -> identifyAndAct(route, request));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            ErrorPage.show(exchange, route, e);
        }
    }

    private void identifyAndAct(Route route, Request request) {
        Exchange exchange = request.exchange();
        Visitor visitor = exchange.visitor();
        if (route.authentication() instanceof Authentication.Token token) {
            visitor.identifyAs(token.holder().apply(request));
        }
        if (route.access() == Access.PUBLIC) {
            act(route, request);
        } else if (route.priority() == Route.Priority.PREVIEW
                && route.access() == Access.STUDENT
                && recentStudents.readmit(request)) {
            fairShare.run(request.person(), false, route.priority(), () -> act(route, request));
        } else {
            Person person = visitor.person()
                    .orElseThrow(() -> new HttpRejection(
                            HttpStatus.UNAUTHORIZED,
                            exchange.isSession()
                                    ? "Your sign-in has ended."
                                    : "The token is missing, wrong, expired or revoked."));
            route.access().leastRole().ifPresent(least -> admit(request, least));
            boolean staff = exchange.membership()
                    .filter(member -> member.role().isStaff())
                    .isPresent();
            if (staff) {
                exchange.noteVersion(edits.version(request.course().id()));
            }
            if (route.access() == Access.STUDENT
                    && exchange.isPost()
                    && request.course().archived()) {
                throw new HttpRejection(HttpStatus.CONFLICT, "This course is archived, so it takes no more work.");
            }
            if (staff && route.access() == Access.STUDENT && exchange.isSession()) {
                visitor.wantsToViewAs().ifPresent(student -> admitAs(request, student));
            }
            if (route.access() == Access.STUDENT
                    && !staff
                    && exchange.isSession()
                    && !request.course().archived()) {
                recentStudents.remember(request);
            }
            boolean submits =
                    route.access() == Access.STUDENT && exchange.isPost() && route.priority() == Route.Priority.FIRST;
            Runnable work = () -> act(route, request);
            fairShare.run(person, staff, route.priority(), submits ? () -> load.submit(work) : work);
        }
    }

    /** A course that the person is not in looks like one that does not exist. */
    private void admit(Request request, Role least) {
        request.exchange()
                .admit(courses.membership(request.id("course"), request.person())
                        .orElseThrow(NotFound::new));
        if (!request.role().atLeast(least)) {
            String who = least == Role.TA ? "staff" : "instructors";
            throw new HttpRejection(HttpStatus.FORBIDDEN, "This page is for the course's " + who + ".");
        }
    }

    private void admitAs(Request request, long studentId) {
        courses.enrolment(request.course().id(), studentId)
                .filter(enrolment -> enrolment.role() == Role.STUDENT)
                .ifPresent(student -> request.exchange().admitAs(student.person(), request.course()));
        if (request.isReadOnly() && request.exchange().isPost()) {
            throw new HttpRejection(
                    HttpStatus.FORBIDDEN,
                    "You are viewing the course as " + request.person().name() + ", so nothing is saved.");
        }
    }

    private static void refuseOtherSites(Exchange exchange) {
        String source = Objects.requireNonNullElse(exchange.context().header("Sec-Fetch-Site"), "none");
        if (exchange.isPost() && !List.of("same-origin", "none").contains(source)) {
            throw new HttpRejection(HttpStatus.FORBIDDEN, "This form came from another site, so nothing was done.");
        }
    }

    private void act(Route route, Request request) {
        if (route.method() == Route.Method.POST
                && request.exchange().isSession()
                && !request.exchange()
                        .visitor()
                        .holds(request.header("X-CSRF-Token").orElseGet(() -> request.field("csrf")))) {
            throw new HttpRejection(
                    HttpStatus.FORBIDDEN, "This form was out of date, or cookies are off, so nothing was done.");
        }
        formGuard.run(route, request);
    }

    private void setHeaders(Context context, List<String> platforms) {
        String others = String.join(" ", platforms);
        // KaTeX lays out mathematics with style attributes, so those are allowed. Style elements and scripts are not.
        context.header(
                        "Content-Security-Policy",
                        "default-src 'self'; style-src-attr 'unsafe-inline'; img-src 'self' data:; object-src 'none';"
                                + " base-uri 'none'; form-action " + ("'self' " + others).strip() + "; frame-ancestors "
                                + (others.isEmpty() ? "'none'" : others))
                .header("X-Content-Type-Options", "nosniff")
                // No path, even within the site: a proxy logs referrers, and a one-time link's path is its secret.
                .header("Referrer-Policy", "strict-origin")
                .header("Cache-Control", "no-store");
        if (site.isSecure()) {
            context.header("Strict-Transport-Security", "max-age=31536000");
        }
    }
}
