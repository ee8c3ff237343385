package plim.web.gradebook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.course.gradebook.EnterScores;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Gradebooks;
import plim.course.gradebook.TypedColumns;
import plim.course.gradebook.TypedScore;
import plim.course.scores.Adjustment;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Typing the scores of a column. */
public final class EntryPages implements Pages {
    static final String ROUTE = GradebookPages.ROUTE + "/columns/{column}";
    private static final int ROWS_A_PAGE = 200;

    /** A field of the form.
     *
     * @param seen what the field held when the page was first shown; only a field that differs from it is saved */
    public record EntryRow(Enrolment student, String typed, String seen, String error) {}

    public record EntryPage(
            GradeColumn column, List<EntryRow> rows, String reason, int page, int pages, String error) {}

    private final Gradebooks gradebooks;
    private final TypedColumns columns;

    public EntryPages(Database database) {
        this.gradebooks = new Gradebooks(database);
        this.columns = new TypedColumns(database);
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.TA, request -> request.render("gradebook/entries", page(request, "")));
        router.postMerging(ROUTE, Access.TA, this::save);
    }

    private void save(Request request) {
        GradeColumn column = column(request);
        try {
            Map<Long, Adjustment> entries = new HashMap<>();
            for (Enrolment student : gradebooks.students(request.course().id())) {
                long id = student.person().id();
                if (isEdited(request, id)) {
                    entries.put(id, TypedScore.read(request.field("score" + id), column.points()));
                }
            }
            enter(request, column, entries);
        } catch (Refusal refusal) {
            refuse(request, refusal);
        }
    }

    void refuse(Request request, Refusal refusal) {
        request.refuse("gradebook/entries", page(request, refusal.sentence()));
    }

    static void enter(Request request, GradeColumn column, Map<Long, Adjustment> entries) {
        request.makeAndShow(
                new EnterScores(column.id(), entries, request.field("reason").strip()),
                ColumnPages.address(request, column) + "?page=" + request.pageNumber());
    }

    private EntryPage page(Request request, String error) {
        GradeColumn column = column(request);
        List<Enrolment> students = gradebooks.students(request.course().id());
        Map<Long, Adjustment> stored = columns.entries(column, null);
        int pages = Math.max(1, (students.size() + ROWS_A_PAGE - 1) / ROWS_A_PAGE);
        int page = Math.min(request.pageNumber(), pages);
        List<EntryRow> rows = students.stream()
                .skip((page - 1L) * ROWS_A_PAGE)
                .limit(ROWS_A_PAGE)
                .map(student -> row(
                        request,
                        column,
                        student,
                        stored.getOrDefault(student.person().id(), Adjustment.NONE)))
                .toList();
        return new EntryPage(column, rows, request.field("reason"), page, pages, error);
    }

    private static EntryRow row(Request request, GradeColumn column, Enrolment student, Adjustment stored) {
        long id = student.person().id();
        String seen = TypedScore.editable(stored);
        if (!isEdited(request, id)) {
            return new EntryRow(student, seen, seen, "");
        }
        String typed = request.field("score" + id);
        try {
            TypedScore.read(typed, column.points());
            return new EntryRow(student, typed, seen, "");
        } catch (Refusal refusal) {
            return new EntryRow(student, typed, seen, refusal.sentence());
        }
    }

    /** Two people can type different students' scores at once, and neither undoes the other's. */
    private static boolean isEdited(Request request, long studentId) {
        return !request.field("score" + studentId).strip().equals(request.field("seen" + studentId));
    }

    private GradeColumn column(Request request) {
        return columns.get(request.course().id(), request.id("column"));
    }
}
