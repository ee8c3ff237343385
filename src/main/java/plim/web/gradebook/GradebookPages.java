package plim.web.gradebook;

import java.util.List;
import plim.course.Enrolment;
import plim.course.Role;
import plim.course.gradebook.GradeLog;
import plim.course.gradebook.Gradebook;
import plim.course.gradebook.GradebookFilter;
import plim.course.gradebook.Gradebooks;
import plim.course.store.Database;
import plim.problem.SearchWords;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The class's grades, one student's grades, and the log of changes. */
public final class GradebookPages implements Pages {
    static final String ROUTE = "/courses/{course}/gradebook";

    private static final int LINES_A_PAGE = 100;

    /**
     * The grid.
     *
     * @param gradebook the selected students
     * @param lines those of them on this page
     */
    public record ClassPage(
            Gradebook gradebook,
            List<Gradebook.Line> lines,
            GradebookFilter selection,
            List<String> sections,
            int students,
            int page,
            int pages) {}

    public record StudentPage(Gradebook gradebook, Gradebook.Line line, List<GradeLog.Entry> log) {}

    public record LogPage(List<GradeLog.Entry> log, String search, int page, boolean more) {}

    private final Gradebooks gradebooks;
    private final GradeLog log;

    public GradebookPages(Database database) {
        this.gradebooks = new Gradebooks(database);
        this.log = new GradeLog(database);
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.TA, this::showClass);
        router.get(ROUTE + "/log", Access.TA, this::showLog);
        router.get(ROUTE + "/students/{student}", Access.TA, this::showStudent);
        router.get("/courses/{course}/grades", Access.STUDENT, this::showOwn);
    }

    static String address(Request request) {
        return "/courses/" + request.course().id() + "/gradebook";
    }

    private void showClass(Request request) {
        var selection = new GradebookFilter(
                request.query("search"),
                request.query("section"),
                request.query("sort"),
                request.query("order").equals("down"));
        Gradebook whole = gradebooks.ofClass(request.course().id(), request.arrival());
        Gradebook selected = selection.apply(whole);
        int count = selected.lines().size();
        int size = request.query("page").equals("all") ? Math.max(1, count) : LINES_A_PAGE;
        int pages = Math.max(1, (count + size - 1) / size);
        int page = Math.min(request.pageNumber(), pages);
        List<Gradebook.Line> lines = selected.lines().subList((page - 1) * size, Math.min(count, page * size));
        request.render(
                "gradebook/class",
                new ClassPage(
                        selected,
                        lines,
                        selection,
                        whole.sections(),
                        whole.lines().size(),
                        page,
                        pages));
    }

    private void showStudent(Request request) {
        Enrolment student = gradebooks.student(request.course().id(), request.id("student"));
        Gradebook gradebook = gradebooks.of(student, request.arrival());
        request.render(
                "gradebook/student",
                new StudentPage(gradebook, gradebook.lines().get(0), log.of(student)));
    }

    private void showOwn(Request request) {
        if (request.role() != Role.STUDENT) {
            request.redirect(address(request));
            return;
        }
        Gradebook gradebook = gradebooks.seenBy(
                gradebooks.student(request.course().id(), request.person().id()), request.arrival());
        request.render(
                "gradebook/own", new StudentPage(gradebook, gradebook.lines().get(0), List.of()));
    }

    private void showLog(Request request) {
        int page = request.pageNumber();
        List<GradeLog.Entry> entries = log.search(
                request.course().id(),
                SearchWords.of(request.query("search")),
                (page - 1L) * LINES_A_PAGE,
                LINES_A_PAGE + 1);
        request.render(
                "gradebook/log",
                new LogPage(
                        entries.stream().limit(LINES_A_PAGE).toList(),
                        request.query("search"),
                        page,
                        entries.size() > LINES_A_PAGE));
    }
}
