package plim.web.analytics;

import java.util.List;
import java.util.Optional;
import plim.course.NotFound;
import plim.course.analytics.ClassStudies;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.problems.Revision;
import plim.course.work.Coursework;
import plim.course.work.StudentItem;
import plim.course.work.StudentProblems;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The class as a Monte Carlo study: for a student after the close, and for staff to project. */
public final class StudyPages implements Pages {
    /** A study, with the address of the problem that it is about. */
    public record OwnStudy(String back, StudyView study) {}

    /** {@code study} is that of the chosen problem, and empty if no problem of the assignment asks for one. */
    public record StaffStudy(Assignment assignment, List<Revision> problems, long chosen, Optional<StudyView> study) {}

    private final Assignments assignments;
    private final StudentProblems studentProblems;
    private final ClassStudies studies;

    public StudyPages(Coursework work) {
        this.assignments = new Assignments(work.database());
        this.studentProblems = work.studentProblems();
        this.studies = new ClassStudies(work);
    }

    @Override
    public void register(Router router) {
        router.get(Addresses.ASSIGNMENT + "/problems/{item}/class-study", Access.STUDENT, this::showOwn);
        router.get("/courses/{course}/analytics/{assignment}/class-study", Access.TA, this::showToStaff);
    }

    private void showOwn(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        Item item = assignment.item(request.id("item")).orElseThrow(NotFound::new);
        StudentItem own = StudentItem.graded(assignment, item, request.person().id());
        request.render(
                "analytics/own-study",
                new OwnStudy(
                        Addresses.of(own),
                        StudyView.of(studies.forStudent(studentProblems.peek(own, request.arrival())))));
    }

    private void showToStaff(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        List<Revision> problems = assignment.items().stream()
                .flatMap(item -> studies.problems(item).stream())
                .distinct()
                .toList();
        String wanted = request.query("problem");
        Optional<Revision> chosen = problems.stream()
                .filter(problem -> wanted.isEmpty() || wanted.equals(Long.toString(problem.problemId())))
                .findFirst();
        if (chosen.isEmpty() && !wanted.isEmpty()) {
            throw new NotFound();
        }
        request.render(
                "analytics/class-study",
                new StaffStudy(
                        assignment,
                        problems,
                        chosen.map(Revision::problemId).orElse(0L),
                        chosen.map(problem -> StudyView.of(studies.forStaff(assignment, problem)))));
    }
}
