package plim.web.student;

import java.time.Instant;
import java.util.List;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.TimeWindow;
import plim.course.planning.Leaks;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.work.Coursework;
import plim.course.work.Exams;
import plim.course.work.Progress;
import plim.problem.markup.Markdown;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The list of a course's assignments and the page of each. Staff get an overview at the same addresses. */
public final class AssignmentPages implements Pages {
    public record AssignmentView(
            Progress.InAssignment state, Instant now, String notesHtml, boolean solutions, boolean practice) {}

    public record ClassList(List<Progress.OfClass> rows, List<Exams.FailedHandIn> failed, Instant now) {}

    /** {@code problems} has each item's problems, in the items' order. */
    public record Overview(
            Assignment assignment,
            List<List<Revision>> problems,
            String notesHtml,
            List<Leaks.Leak> leaks,
            List<Exams.FailedHandIn> failed) {}

    private final Assignments assignments;
    private final Progress progress;
    private final Exams exams;
    private final ProblemBank bank;
    private final Leaks leaks;

    public AssignmentPages(Coursework coursework) {
        this.assignments = new Assignments(coursework.database());
        this.progress = new Progress(coursework.database(), coursework.bank());
        this.exams = coursework.exams();
        this.bank = coursework.bank();
        this.leaks = new Leaks(coursework.database(), bank);
    }

    @Override
    public void register(Router router) {
        router.get("/courses/{course}", Access.STUDENT, this::list);
        router.get(Addresses.ASSIGNMENT, Access.STUDENT, this::show);
        router.post(Addresses.ASSIGNMENT + "/start", Access.STUDENT, this::start);
        router.post(Addresses.ASSIGNMENT + "/finish", Access.STUDENT, this::finish);
    }

    private void list(Request request) {
        if (request.role().isStaff()) {
            request.render(
                    "planning/assignments",
                    new ClassList(
                            progress.ofClass(request.course().id()),
                            exams.failedHandIns(request.course().id()),
                            request.arrival()));
        } else {
            request.render(
                    "student/assignments",
                    progress.inCourse(request.course().id(), request.person().id(), request.arrival()));
        }
    }

    private void show(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        Instant now = request.arrival();
        if (request.role().isStaff()) {
            List<List<Revision>> problems = assignment.items().stream()
                    .map(item -> item.problemIds().stream().map(bank::current).toList())
                    .toList();
            request.render(
                    "planning/overview",
                    new Overview(
                            assignment,
                            problems,
                            Markdown.html(assignment.notes()),
                            leaks.around(assignment, now),
                            exams.failedHandIns(assignment.courseId()).stream()
                                    .filter(failed -> failed.assignmentId() == assignment.id())
                                    .toList()));
            return;
        }
        if (assignment.policy().isTimed() && !request.isReadOnly()) {
            exams.collect(assignment, request.person().id(), now);
        }
        Progress.InAssignment state =
                progress.inAssignment(assignment, request.person().id(), now);
        TimeWindow window = state.window();
        String notes = window.showsProblems(now) ? Markdown.html(assignment.notes()) : "";
        request.render(
                "student/assignment",
                new AssignmentView(state, now, notes, window.showsSolutions(now), window.allowsPractice(now)));
    }

    private void start(Request request) {
        Assignment exam = Addresses.assignment(request, assignments);
        exams.start(exam, request.person().id(), request.arrival());
        request.redirect(Addresses.of(exam));
    }

    private void finish(Request request) {
        Assignment exam = Addresses.assignment(request, assignments);
        exams.finish(exam, request.person().id(), request.arrival());
        request.redirect(Addresses.of(exam));
    }
}
