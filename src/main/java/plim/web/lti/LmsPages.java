package plim.web.lti;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import plim.course.Course;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.lti.FollowRoster;
import plim.course.lti.LmsCourse;
import plim.course.lti.LmsCourses;
import plim.course.lti.LmsGradebook;
import plim.course.lti.Passback;
import plim.course.lti.PassbackReport;
import plim.course.lti.RosterDifference;
import plim.course.lti.RosterSync;
import plim.course.members.Members;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** For staff: the LMS courses that are linked to a course, their rosters, and what became of the scores. */
public final class LmsPages implements Pages {
    public record Linked(LmsCourse course, List<PassbackReport.ColumnReport> columns) {}

    public record Difference(RosterDifference difference, int submissions) {}

    public record Overview(List<Linked> linked, List<Difference> differences, List<Person> unlisted) {}

    private static final String PAGE = "/courses/{course}/lms";

    private final Database database;
    private final Members members;
    private final LmsCourses lmsCourses;
    private final RosterSync rosters;
    private final LmsGradebook gradebook;
    private final Passback passback;

    public LmsPages(Database database, Clock clock, RosterSync rosters, LmsGradebook gradebook, Passback passback) {
        this.database = database;
        this.members = new Members(database, clock);
        this.lmsCourses = new LmsCourses(database);
        this.rosters = rosters;
        this.gradebook = gradebook;
        this.passback = passback;
    }

    @Override
    public void register(Router router) {
        router.get(PAGE, Access.TA, this::show);
        router.postMerging(
                PAGE + "/follow",
                Access.INSTRUCTOR,
                request ->
                        request.makeAndShow(new FollowRoster(Set.copyOf(request.fields("difference"))), page(request)));
        router.postMerging(
                PAGE + "/roster",
                Access.INSTRUCTOR,
                request -> request.redirect(page(request), rosters.read(linked(request))));
        router.postMerging(PAGE + "/add", Access.INSTRUCTOR, request -> {
            gradebook.add(linked(request), request.field("column"));
            request.redirect(page(request), "The LMS has the column. Its scores are waiting to be sent.");
        });
        router.postMerging(PAGE + "/send", Access.INSTRUCTOR, request -> {
            passback.sendAgain(linked(request), request.field("column"));
            request.redirect(page(request), "The scores are waiting to be sent again.");
        });
        router.postMerging(PAGE + "/forget", Access.INSTRUCTOR, request -> {
            gradebook.forget(linked(request), number(request, "item"));
            request.redirect(
                    page(request), "The column is forgotten. If the LMS still has it, plim will find it again.");
        });
        router.postMerging(PAGE + "/unlink", Access.INSTRUCTOR, request -> {
            lmsCourses.unlink(linked(request).id());
            request.redirect(page(request), "The link is removed. People, work and grades stay.");
        });
    }

    private void show(Request request) {
        Course course = request.course();
        var report = new PassbackReport(database);
        request.render(
                "lti/overview",
                new Overview(
                        lmsCourses.of(course.id()).stream()
                                .map(each -> new Linked(each, report.of(each)))
                                .toList(),
                        RosterDifference.of(database, course.id()).stream()
                                .map(each -> new Difference(
                                        each,
                                        members.submissions(
                                                course,
                                                each.enrolment().person().id())))
                                .toList(),
                        report.unlisted(course.id())));
    }

    private LmsCourse linked(Request request) {
        return lmsCourses.get(request.course().id(), number(request, "lms"));
    }

    private static long number(Request request, String field) {
        if (!request.field(field).matches("\\d{1,18}")) {
            throw new NotFound();
        }
        return Long.parseLong(request.field(field));
    }

    private static String page(Request request) {
        return "/courses/" + request.course().id() + "/lms";
    }
}
