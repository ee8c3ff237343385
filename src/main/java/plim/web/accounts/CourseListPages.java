package plim.web.accounts;

import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import plim.course.Course;
import plim.course.Refusal;
import plim.course.TimeZones;
import plim.course.accounts.Courses;
import plim.course.accounts.Courses.Membership;
import plim.problem.ProblemSet;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** A person's courses, and the form for a new one. */
public final class CourseListPages implements Pages {
    /** The sets that a new course can start with. */
    public interface Stock {
        List<ProblemSet> sets();

        /** Gives the course the sets of these names, and says what it gave. */
        String fill(Course course, Set<String> chosen);
    }

    public record CourseList(List<Membership> memberships, boolean mayCreate) {}

    public record NewCourse(
            String title,
            String term,
            String zone,
            List<String> zones,
            List<ProblemSet> sets,
            Set<String> chosen,
            String error) {}

    private final Courses courses;
    private final Stock stock;

    public CourseListPages(Courses courses, Stock stock) {
        this.courses = courses;
        this.stock = stock;
    }

    @Override
    public void register(Router router) {
        router.get(
                "/",
                Access.SIGNED_IN,
                request -> request.render(
                        "accounts/courses",
                        new CourseList(courses.of(request.person()), courses.mayCreate(request.person()))));
        router.get("/new-course", Access.SIGNED_IN, this::showForm);
        router.post("/new-course", Access.SIGNED_IN, this::create);
    }

    private void showForm(Request request) {
        requireInstructor(request);
        List<ProblemSet> sets = stock.sets();
        String here = ZoneId.systemDefault().getId();
        request.render(
                "accounts/new-course",
                new NewCourse(
                        "",
                        "",
                        TimeZones.names().contains(here) ? here : "UTC",
                        TimeZones.names(),
                        sets,
                        names(sets),
                        ""));
    }

    private void create(Request request) {
        requireInstructor(request);
        String title = request.field("title");
        String term = request.field("term");
        String zone = request.field("zone");
        // A script that posts no choice gets every set.
        Set<String> chosen =
                request.field("choosing").isEmpty() ? names(stock.sets()) : Set.copyOf(request.fields("set"));
        Course course;
        try {
            course = courses.create(title, term, TimeZones.named(zone), request.person());
        } catch (Refusal refusal) {
            request.refuse(
                    "accounts/new-course",
                    new NewCourse(title, term, zone, TimeZones.names(), stock.sets(), chosen, refusal.sentence()));
            return;
        }
        request.redirect("/courses/" + course.id(), stock.fill(course, chosen));
    }

    private static Set<String> names(List<ProblemSet> sets) {
        return sets.stream().map(ProblemSet::name).collect(Collectors.toSet());
    }

    private void requireInstructor(Request request) {
        if (!courses.mayCreate(request.person())) {
            throw new Refusal("Only an instructor can create a course.");
        }
    }
}
