package plim.web.student;

import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.accounts.People;
import plim.course.api.DataAddresses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.work.Coursework;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.course.work.StudentItemId;
import plim.course.work.StudentProblem;
import plim.course.work.StudentProblems;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Authentication;
import plim.web.DataCard;
import plim.web.HttpRejection;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Route;
import plim.web.Router;

/** A student's private address for a problem's data. It serves the files only while the problem's page would. */
public final class DataAddressPages implements Pages {
    /** {@code back} is the problem's page. */
    public record AddressPage(List<DataCard> files, Instant expiresAt, String back) {}

    private static final String FILES = "/api/v1/data/";

    private final DataAddresses addresses;
    private final Assignments assignments;
    private final People people;
    private final StudentProblems studentProblems;

    public DataAddressPages(Coursework coursework) {
        this.addresses = new DataAddresses(coursework.database());
        this.assignments = new Assignments(coursework.database());
        this.people = new People(coursework.database());
        this.studentProblems = coursework.studentProblems();
    }

    @Override
    public void register(Router router) {
        router.postMerging(
                Addresses.ASSIGNMENT + "/problems/{item}/data-address",
                Access.STUDENT,
                request -> issue(request, false));
        router.postMerging(
                Addresses.ASSIGNMENT + "/practice/{item}/data-address",
                Access.STUDENT,
                request -> issue(request, true));
        var holder = new Authentication.Token(
                request -> Optional.of(people.get(owner(request).studentId())));
        router.withToken(Route.Method.GET, FILES + "{token}/{file}", holder, Access.SIGNED_IN, this::download);
    }

    private void issue(Request request, boolean practice) {
        StudentItemId id = ProblemPages.studentItemId(request, practice);
        StudentProblem problem = peek(id, request);
        StoredVariant stored = problem.stored();
        if (stored == null || !request.field("variant").equals(Long.toString(stored.id()))) {
            throw new Refusal("Your data has changed since that page was shown. Reload the problem's page.");
        }
        DataAddresses.Issued issued = addresses.issue(id, stored.id(), request.arrival());
        List<DataCard> files = DataCard.at(
                request.origin() + FILES + issued.secret() + "/",
                problem.loaded().variant(),
                ProblemView.tag(problem));
        request.render("student/data-address", new AddressPage(files, issued.expiresAt(), Addresses.of(id)));
    }

    private void download(Request request) {
        StudentProblem problem = peek(owner(request), request);
        DataCard.download(request, problem.loaded().variant(), ProblemView.tag(problem), request.path("file"));
    }

    private StudentItemId owner(Request request) {
        return addresses
                .find(request.path("token"), request.arrival())
                .orElseThrow(() -> new HttpRejection(
                        HttpStatus.UNAUTHORIZED,
                        "This address is wrong, expired or replaced. Get a new one on the problem's page."));
    }

    private StudentProblem peek(StudentItemId id, Request request) {
        Assignment assignment = assignments.get(id.courseId(), id.assignmentId());
        var studentItem = new StudentItem(
                assignment, assignment.item(id.itemId()).orElseThrow(NotFound::new), id.studentId(), id.practice());
        return studentProblems.peek(studentItem, request.arrival());
    }
}
