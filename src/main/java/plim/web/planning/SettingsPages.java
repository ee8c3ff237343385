package plim.web.planning;

import java.util.List;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.planning.ConfigureAssignment;
import plim.course.planning.DeleteAssignment;
import plim.course.planning.Leaks;
import plim.course.planning.NewAssignments;
import plim.course.problems.ProblemBank;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Making an assignment, setting its dates and rules, and deleting it. */
public final class SettingsPages implements Pages {
    public record NewAssignment(String title, boolean exam, String error) {}

    public record SettingsPage(Assignment assignment, SettingsForm form, List<Leaks.Leak> leaks, String error) {}

    private static final int EXAM_MINUTES = 90;

    private final Assignments assignments;
    private final NewAssignments newAssignments;
    private final Leaks leaks;

    public SettingsPages(Database database, ProblemBank bank) {
        this.leaks = new Leaks(database, bank);
        this.assignments = new Assignments(database);
        this.newAssignments = new NewAssignments(database);
    }

    @Override
    public void register(Router router) {
        router.get(
                "/courses/{course}/new-assignment",
                Access.INSTRUCTOR,
                request -> request.render("planning/new", new NewAssignment("", false, "")));
        router.postMerging("/courses/{course}/new-assignment", Access.INSTRUCTOR, this::create);
        router.get(Addresses.ASSIGNMENT + "/settings", Access.INSTRUCTOR, this::show);
        router.postMerging(Addresses.ASSIGNMENT + "/settings", Access.INSTRUCTOR, this::save);
        router.postMerging(Addresses.ASSIGNMENT + "/delete", Access.INSTRUCTOR, this::delete);
    }

    private void create(Request request) {
        boolean exam = request.field("kind").equals("exam");
        try {
            long id = newAssignments.create(
                    request.course().id(), request.field("title"), exam ? Policy.exam(EXAM_MINUTES) : Policy.HOMEWORK);
            request.redirect(
                    Addresses.of(assignments.get(request.course().id(), id)) + "/items", "Now choose its problems.");
        } catch (Refusal refusal) {
            request.refuse("planning/new", new NewAssignment(request.field("title"), exam, refusal.sentence()));
        }
    }

    private void show(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        request.render(
                "planning/settings",
                page(
                        request,
                        assignment,
                        SettingsForm.of(assignment, request.course().zone()),
                        ""));
    }

    private void save(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        SettingsForm form = SettingsForm.of(request);
        try {
            request.makeAndShow(
                    new ConfigureAssignment(
                            assignment.id(),
                            form.title(),
                            form.notes(),
                            form.dates().schedule(request.course().zone()).orElse(null),
                            form.policy()),
                    Addresses.of(assignment) + "/settings");
        } catch (Refusal refusal) {
            request.refuse("planning/settings", page(request, assignment, form, refusal.sentence()));
        }
    }

    private void delete(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        request.make(new DeleteAssignment(assignment.id()), Addresses.of(assignment) + "/settings")
                .ifPresent(done -> request.redirect("/courses/" + assignment.courseId(), done));
    }

    private SettingsPage page(Request request, Assignment assignment, SettingsForm form, String error) {
        return new SettingsPage(assignment, form, leaks.around(assignment, request.arrival()), error);
    }
}
