package plim.web.people;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Refusal;
import plim.course.TimeZones;
import plim.course.terms.CourseTerms;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** A course's name and time zone, and its copy for a new term. */
public final class TermPages implements Pages {
    private static final String PATH = "/courses/{course}/settings";

    /** A year later to the weekday. */
    private static final int WEEKS_TO_NEXT_TERM = 52;

    public record Settings(String title, String term, String zone, List<String> zones, String error) {}

    /**
     * The form for a copy.
     *
     * @param began when this course's first assignment opened, if any has dates
     */
    public record CopyForm(
            String title, String term, String firstDay, boolean withStaff, Optional<LocalDate> began, String error) {}

    private final CourseTerms terms;

    public TermPages(CourseTerms terms) {
        this.terms = terms;
    }

    @Override
    public void register(Router router) {
        router.get(PATH, Access.INSTRUCTOR, this::show);
        router.post(PATH, Access.INSTRUCTOR, this::save);
        router.get(PATH + "/copy", Access.INSTRUCTOR, this::showCopy);
        router.postMerging(PATH + "/copy", Access.INSTRUCTOR, this::copy);
    }

    private void show(Request request) {
        Course course = request.course();
        request.render(
                "people/settings",
                new Settings(course.title(), course.term(), course.zone().getId(), TimeZones.names(), ""));
    }

    private void save(Request request) {
        String title = request.field("title");
        String term = request.field("term");
        String zone = request.field("zone");
        try {
            terms.describe(request.course(), title, term, TimeZones.named(zone));
            request.redirect("/courses/" + request.course().id() + "/settings", "The settings are saved.");
        } catch (Refusal refusal) {
            request.refuse("people/settings", new Settings(title, term, zone, TimeZones.names(), refusal.sentence()));
        }
    }

    private void showCopy(Request request) {
        Optional<LocalDate> began = terms.firstDay(request.course());
        String suggested =
                began.map(day -> day.plusWeeks(WEEKS_TO_NEXT_TERM).toString()).orElse("");
        request.render("people/copy", new CopyForm(request.course().title(), "", suggested, false, began, ""));
    }

    private void copy(Request request) {
        String title = request.field("title");
        String term = request.field("term");
        String firstDay = request.field("firstDay");
        boolean withStaff = !request.field("withStaff").isEmpty();
        try {
            Course next = terms.copy(
                    request.course(), request.person(), new CourseTerms.Copy(title, term, day(firstDay), withStaff));
            request.redirect(
                    "/courses/" + next.id(),
                    "This is the copy. Check its dates against the new term's holidays, then add its students.");
        } catch (Refusal refusal) {
            request.refuse(
                    "people/copy",
                    new CopyForm(
                            title, term, firstDay, withStaff, terms.firstDay(request.course()), refusal.sentence()));
        }
    }

    private static @Nullable LocalDate day(String typed) {
        try {
            return typed.isBlank() ? null : LocalDate.parse(typed.strip());
        } catch (DateTimeParseException e) {
            throw new Refusal("Write the first day as year, month and day, such as 2027-09-06.", e);
        }
    }
}
