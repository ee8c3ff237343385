package plim.web.paper;

import java.util.List;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.gradebook.Gradebooks;
import plim.course.marking.StaffMarks;
import plim.course.paper.ClassPapers;
import plim.course.studio.BatchLimit;
import plim.course.studio.Workshop;
import plim.course.studio.Zip;
import plim.course.work.Coursework;
import plim.problem.paper.ExamPlan;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;
import plim.web.export.PaperFiles;
import plim.web.export.VariantExportPages;

/** A paper for each student of the class. It also gives an assignment the exports by seed. */
public final class ClassPaperPages implements Pages {
    static final String ASSIGNMENT = "/courses/{course}/assignments/{assignment}";

    /**
     * The page that prints the class.
     *
     * @param closed whether the assignment has dates, and nobody can answer it online any more
     */
    public record PaperPage(
            Assignment assignment,
            ExamPlan plan,
            List<String> needs,
            int students,
            List<String> sections,
            boolean closed) {}

    private final Coursework work;
    private final ClassPapers papers;
    private final VariantExportPages exports;

    public ClassPaperPages(Coursework work, Workshop workshop) {
        this.work = work;
        this.papers = new ClassPapers(work);
        this.exports = new VariantExportPages(ASSIGNMENT, this::source, workshop);
    }

    @Override
    public void register(Router router) {
        exports.register(router);
        router.get(ASSIGNMENT + "/paper", Access.TA, this::show);
        router.postRepeatable(ASSIGNMENT + "/paper", Access.TA, this::print);
    }

    private void show(Request request) {
        Assignment assignment = assignment(request);
        ExamPlan plan = papers.plan(assignment);
        List<Enrolment> students = students(request);
        List<String> sections = students.stream()
                .flatMap(student -> student.sections().stream())
                .distinct()
                .sorted()
                .toList();
        boolean closed = new StaffMarks(work).isClosed(assignment, request.arrival());
        request.render(
                "paper/class", new PaperPage(assignment, plan, exports.needs(plan), students.size(), sections, closed));
    }

    private void print(Request request) {
        Assignment assignment = assignment(request);
        String section = request.field("section");
        List<Enrolment> students = students(request).stream()
                .filter(student -> section.isEmpty() || student.sections().contains(section))
                .toList();
        if (students.isEmpty() || assignment.items().isEmpty()) {
            throw new Refusal("There is nothing to print: papers need a problem and a student.");
        }
        ExamPlan plan = papers.plan(assignment);
        var zip = new Zip();
        var limit = new BatchLimit();
        PaperFiles files = exports.startPapers(request.course(), plan, zip);
        for (Enrolment student : students) {
            limit.requireRoom(
                    zip.size(), "Print one section at a time, or try again: the variants drawn so far are kept.");
            files.add(papers.paper(assignment, student, request.arrival()));
        }
        files.finish();
        VariantExportPages.sendPapers(request, plan, zip);
    }

    private VariantExportPages.Source source(Request request) {
        Assignment assignment = assignment(request);
        return new VariantExportPages.Source(papers.plan(assignment), Addresses.of(assignment));
    }

    private List<Enrolment> students(Request request) {
        return new Gradebooks(work.database()).students(request.course().id());
    }

    private Assignment assignment(Request request) {
        return new Assignments(work.database()).get(request.course().id(), request.id("assignment"));
    }
}
