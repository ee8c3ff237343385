package plim.web.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Enrolment;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.gradebook.Gradebooks;
import plim.course.paper.ClassPapers;
import plim.course.paper.EnterPapers;
import plim.course.paper.PaperEntry;
import plim.course.paper.TypedPaper;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.problem.part.Mark;
import plim.problem.part.Question;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The grid for one problem of a paper exam: a row for each student, and a cell for each part. */
public final class GridPages implements Pages {
    private static final String ROUTE = ClassPaperPages.ASSIGNMENT + "/paper/{item}";
    private static final int STUDENTS_A_PAGE = 50;

    /**
     * One page of the grid.
     *
     * @param strays entries that were sent for a variant, a part or a student that the page no longer has
     */
    public record GridPage(
            Assignment assignment,
            Item item,
            List<PaperTable> tables,
            List<Enrolment> unprinted,
            int page,
            int pages,
            String error,
            List<String> strays) {}

    /** The papers that have one revision of one problem, and so the same parts. */
    public record PaperTable(String title, List<Heading> headings, List<PaperRow> rows) {}

    public record Heading(String kind, BigFraction points, boolean takesAnswer) {}

    public record PaperRow(TypedPaper paper, List<GridCell> cells) {}

    /**
     * One part of one paper.
     *
     * @param seen what is stored
     * @param mark of what is stored, unless something else was typed
     */
    public record GridCell(
            String name, PaperEntry typed, PaperEntry seen, Optional<Mark> mark, BigFraction points, String error) {}

    private final Coursework work;
    private final ClassPapers papers;

    public GridPages(Coursework work) {
        this.work = work;
        this.papers = new ClassPapers(work);
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.TA, request -> request.render("paper/grid", page(request, "")));
        router.postMerging(ROUTE, Access.TA, this::save);
    }

    private void save(Request request) {
        GridPage page = page(request, "");
        List<PaperRow> rows =
                page.tables().stream().flatMap(table -> table.rows().stream()).toList();
        try {
            if (!page.strays().isEmpty()) {
                throw new Refusal("Some entries no longer have a place on this page.");
            }
            if (rows.stream()
                    .flatMap(row -> row.cells().stream())
                    .anyMatch(cell -> !cell.error().isEmpty())) {
                throw new Refusal("Some entries need another look.");
            }
            List<EnterPapers.Row> edited = new GridForm(request)
                    .rows(rows.stream().map(PaperRow::paper).toList());
            request.makeAndShow(
                    new EnterPapers(work, page.assignment().id(), page.item().id(), edited),
                    Addresses.of(page.assignment()) + "/paper/" + page.item().id() + "?page=" + page.page());
        } catch (Refusal refusal) {
            request.refuse("paper/grid", page(request, refusal.sentence()));
        }
    }

    private GridPage page(Request request, String error) {
        Assignment assignment =
                new Assignments(work.database()).get(request.course().id(), request.id("assignment"));
        Item item = assignment.item(request.id("item")).orElseThrow(NotFound::new);
        List<Enrolment> students =
                new Gradebooks(work.database()).students(request.course().id());
        int pages = Math.max(1, (students.size() + STUDENTS_A_PAGE - 1) / STUDENTS_A_PAGE);
        int page = Math.min(request.pageNumber(), pages);
        List<TypedPaper> shown = new ArrayList<>();
        List<Enrolment> unprinted = new ArrayList<>();
        for (Enrolment student :
                students.subList((page - 1) * STUDENTS_A_PAGE, Math.min(page * STUDENTS_A_PAGE, students.size()))) {
            papers.typed(assignment, item, student).ifPresentOrElse(shown::add, () -> unprinted.add(student));
        }
        var form = new GridForm(request);
        Map<Long, PaperTable> tables = new LinkedHashMap<>();
        for (TypedPaper paper : shown) {
            tables.computeIfAbsent(paper.revisionId(), revision -> emptyTable(paper))
                    .rows()
                    .add(new PaperRow(
                            paper,
                            paper.questions().stream()
                                    .map(question -> cell(form, paper, question))
                                    .toList()));
        }
        return new GridPage(
                assignment, item, List.copyOf(tables.values()), unprinted, page, pages, error, form.strays(shown));
    }

    private static PaperTable emptyTable(TypedPaper paper) {
        List<Heading> headings = paper.questions().stream()
                .map(Question::part)
                .map(part -> new Heading(part.kind(), paper.problem().pointsOf(part), TypedPaper.takesAnswer(part)))
                .toList();
        return new PaperTable(paper.problem().title(), headings, new ArrayList<>());
    }

    private static GridCell cell(GridForm form, TypedPaper paper, Question question) {
        String name = GridForm.cell(paper, question.part().id());
        PaperEntry stored = paper.entry(question);
        BigFraction points = paper.points(question);
        return form.edit(name)
                .map(edit -> new GridCell(
                        name, edit.typed(), stored, Optional.empty(), points, fault(paper, question, edit)))
                .orElseGet(() -> new GridCell(
                        name, stored, stored, paper.answer(question).map(Answer::mark), points, ""));
    }

    private static String fault(TypedPaper paper, Question question, EnterPapers.Edit edit) {
        PaperEntry stored = paper.entry(question);
        try {
            return paper.checked(question, edit.typed()).equals(stored)
                            || edit.seen().equals(stored)
                    ? ""
                    : "This became " + stored.inWords() + " while you typed. Save again to replace that.";
        } catch (Refusal unreadable) {
            return unreadable.sentence();
        }
    }
}
