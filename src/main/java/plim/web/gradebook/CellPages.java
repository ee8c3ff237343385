package plim.web.gradebook;

import java.util.List;
import java.util.Optional;
import plim.course.Enrolment;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetables;
import plim.course.gradebook.AdjustScore;
import plim.course.gradebook.GradeLog;
import plim.course.gradebook.Gradebooks;
import plim.course.gradebook.TypedScore;
import plim.course.scores.Adjustment;
import plim.course.scores.AssignmentScore;
import plim.course.scores.ItemScore;
import plim.course.scores.Scores;
import plim.course.work.Coursework;
import plim.course.work.Marks;
import plim.course.work.StudentItem;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** One cell of the gradebook: a student's scores for an assignment's problems, to override or excuse. */
public final class CellPages implements Pages {
    static final String ROUTE = GradebookPages.ROUTE + "/students/{student}/assignments/{assignment}";

    /** A line of the table of problems.
     *
     * @param title of the student's own problem; empty if it comes from a pool that they have not opened */
    public record ItemRow(Item item, String title, ItemScore score, boolean opened, int submissions) {}

    /** As typed. {@code item} is empty for the whole assignment. */
    public record AdjustmentForm(String item, String action, String points, String reason) {}

    public record CellPage(
            Enrolment student,
            Assignment assignment,
            Optional<TimeWindow> window,
            AssignmentScore score,
            List<ItemRow> rows,
            List<GradeLog.Entry> log,
            AdjustmentForm form,
            String error) {}

    private final Coursework work;
    private final Gradebooks gradebooks;
    private final Assignments assignments;
    private final Scores scores;

    public CellPages(Coursework work) {
        this.work = work;
        this.gradebooks = new Gradebooks(work.database());
        this.assignments = new Assignments(work.database());
        this.scores = new Scores(work.database());
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.TA, request -> request.render("gradebook/cell", page(request, "")));
        router.postMerging(ROUTE, Access.INSTRUCTOR, this::adjust);
    }

    private void adjust(Request request) {
        long student = gradebooks
                .student(request.course().id(), request.id("student"))
                .person()
                .id();
        Assignment assignment = Addresses.assignment(request, assignments);
        AdjustmentForm form = form(request);
        Item item = form.item().isEmpty()
                ? null
                : assignment.items().stream()
                        .filter(each -> Long.toString(each.id()).equals(form.item()))
                        .findFirst()
                        .orElseThrow(NotFound::new);
        try {
            Adjustment adjustment = switch (form.action()) {
                case "excuse" -> Adjustment.EXCUSED;
                case "restore" -> Adjustment.NONE;
                default -> TypedScore.required(form.points(), item == null ? assignment.points() : item.points());
            };
            request.makeAndShow(
                    new AdjustScore(
                            assignment.id(),
                            item == null ? null : item.id(),
                            student,
                            adjustment,
                            form.reason().strip()),
                    GradebookPages.address(request) + "/students/" + student + "/assignments/" + assignment.id());
        } catch (Refusal refusal) {
            request.refuse("gradebook/cell", page(request, refusal.sentence()));
        }
    }

    private CellPage page(Request request, String error) {
        Enrolment student = gradebooks.student(request.course().id(), request.id("student"));
        long id = student.person().id();
        Assignment assignment = Addresses.assignment(request, assignments);
        List<ItemScore> itemScores = scores.ofItems(assignment, id);
        return new CellPage(
                student,
                assignment,
                new Timetables(work.database()).window(assignment, id),
                scores.of(assignment, id),
                assignment.items().stream()
                        .map(item -> row(StudentItem.graded(assignment, item, id), itemScores.get(item.number() - 1)))
                        .toList(),
                new GradeLog(work.database()).of(student, assignment),
                form(request),
                error);
    }

    private ItemRow row(StudentItem studentItem, ItemScore score) {
        Item item = studentItem.item();
        return work.variants()
                .current(studentItem)
                .map(stored -> new ItemRow(
                        item,
                        work.bank().current(stored.problemId()).title(),
                        score,
                        true,
                        new Marks(work.database())
                                .history(stored.id())
                                .submissions()
                                .size()))
                .orElseGet(() -> new ItemRow(
                        item,
                        item.isPool()
                                ? ""
                                : work.bank().current(item.problemIds().get(0)).title(),
                        score,
                        false,
                        0));
    }

    private static AdjustmentForm form(Request request) {
        return new AdjustmentForm(
                request.field("item"), request.field("action"), request.field("points"), request.field("reason"));
    }
}
