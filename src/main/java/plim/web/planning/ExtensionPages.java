package plim.web.planning;

import java.time.ZoneId;
import java.util.List;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Extension;
import plim.course.planning.Extensions;
import plim.course.planning.GrantExtension;
import plim.course.planning.WithdrawExtension;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Later deadlines and extra time, for a student or a section. */
public final class ExtensionPages implements Pages {
    /** As typed. {@code who} is "student:ID" or "section:NAME". */
    public record ExtensionForm(String who, String opens, String due, String closes, String minutes, String reason) {
        Extension extension(ZoneId zone) {
            Long student = who.matches("student:[0-9]{1,18}") ? Long.valueOf(who.substring("student:".length())) : null;
            String section = who.startsWith("section:") ? who.substring("section:".length()) : null;
            return new Extension(
                    student,
                    section,
                    FieldValues.opening("The opening time", opens, zone),
                    FieldValues.deadline("The new deadline", due, zone),
                    FieldValues.deadline("The new closing time", closes, zone),
                    FieldValues.whole("The extra time", minutes, 0),
                    reason.strip());
        }
    }

    public record ExtensionsPage(
            Assignment assignment,
            List<Extensions.Granted> granted,
            List<Person> students,
            List<String> sections,
            ExtensionForm form,
            String error) {}

    private static final String ROUTE = Addresses.ASSIGNMENT + "/extensions";

    private final Assignments assignments;
    private final Extensions extensions;
    private final Courses courses;

    public ExtensionPages(Database database) {
        this.assignments = new Assignments(database);
        this.extensions = new Extensions(database);
        this.courses = new Courses(database);
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.INSTRUCTOR, request -> request.render("planning/extensions", page(request, "")));
        router.postMerging(ROUTE, Access.INSTRUCTOR, this::grant);
        router.postMerging(ROUTE + "/{extension}/withdraw", Access.INSTRUCTOR, this::withdraw);
    }

    private void grant(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        try {
            request.makeAndShow(
                    new GrantExtension(
                            assignment.id(),
                            form(request).extension(request.course().zone())),
                    Addresses.of(assignment) + "/extensions");
        } catch (Refusal refusal) {
            request.refuse("planning/extensions", page(request, refusal.sentence()));
        }
    }

    private void withdraw(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        request.makeAndShow(
                new WithdrawExtension(assignment.id(), request.id("extension")),
                Addresses.of(assignment) + "/extensions");
    }

    private ExtensionsPage page(Request request, String error) {
        Assignment assignment = Addresses.assignment(request, assignments);
        List<Enrolment> students = courses.enrolments(assignment.courseId()).stream()
                .filter(member -> member.role() == Role.STUDENT && !member.dropped())
                .toList();
        List<String> sections = students.stream()
                .flatMap(student -> student.sections().stream())
                .distinct()
                .sorted()
                .toList();
        return new ExtensionsPage(
                assignment,
                extensions.of(assignment),
                students.stream().map(Enrolment::person).toList(),
                sections,
                form(request),
                error);
    }

    private static ExtensionForm form(Request request) {
        return new ExtensionForm(
                request.field("who"),
                request.field("opens"),
                request.field("due"),
                request.field("closes"),
                request.field("minutes"),
                request.field("reason"));
    }
}
