package plim.web.gradebook;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.gradebook.ConfigureColumn;
import plim.course.gradebook.DeleteColumn;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Scheme;
import plim.course.gradebook.Schemes;
import plim.course.gradebook.TypedColumns;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Columns whose scores staff type or import. */
public final class ColumnPages implements Pages {
    private static final String ROUTE = GradebookPages.ROUTE + "/columns";

    /** As typed. {@code category} is an id, or empty. */
    public record ColumnForm(String title, String points, String category, boolean released) {
        TypedColumns.Settings settings() {
            Long categoryId = category.matches("[0-9]{1,18}") ? Long.valueOf(category) : null;
            return new TypedColumns.Settings(title.strip(), Points.ofTyped(points), categoryId, released);
        }
    }

    public record SettingsPage(
            Optional<GradeColumn> column, List<Scheme.Category> categories, ColumnForm form, String error) {}

    private final TypedColumns columns;
    private final Schemes schemes;

    public ColumnPages(Database database) {
        this.columns = new TypedColumns(database);
        this.schemes = new Schemes(database);
    }

    @Override
    public void register(Router router) {
        router.get(
                ROUTE,
                Access.INSTRUCTOR,
                request -> request.render("gradebook/column", page(request, Optional.empty(), typed(request), "")));
        router.postMerging(ROUTE, Access.INSTRUCTOR, this::add);
        router.get(ROUTE + "/{column}/settings", Access.INSTRUCTOR, this::show);
        router.postMerging(ROUTE + "/{column}/settings", Access.INSTRUCTOR, this::change);
        router.postMerging(ROUTE + "/{column}/delete", Access.INSTRUCTOR, this::delete);
    }

    static String address(Request request, GradeColumn column) {
        return GradebookPages.address(request) + "/columns/" + column.id();
    }

    private void add(Request request) {
        ColumnForm form = typed(request);
        try {
            GradeColumn column = columns.add(
                    request.course().id(), form.settings(), request.person().id());
            request.redirect(
                    address(request, column), "The column is added. Students do not see it until you release it.");
        } catch (Refusal refusal) {
            request.refuse("gradebook/column", page(request, Optional.empty(), form, refusal.sentence()));
        }
    }

    private void show(Request request) {
        GradeColumn column = column(request);
        var form = new ColumnForm(
                column.title(),
                Points.editable(column.points()),
                Objects.toString(column.categoryId(), ""),
                column.released());
        request.render("gradebook/column", page(request, Optional.of(column), form, ""));
    }

    private void change(Request request) {
        GradeColumn column = column(request);
        ColumnForm form = typed(request);
        try {

            request.makeAndShow(new ConfigureColumn(column, form.settings()), address(request, column) + "/settings");
        } catch (Refusal refusal) {
            request.refuse("gradebook/column", page(request, Optional.of(column), form, refusal.sentence()));
        }
    }

    private void delete(Request request) {
        GradeColumn column = column(request);
        request.make(new DeleteColumn(column.id()), address(request, column) + "/settings")
                .ifPresent(done -> request.redirect(GradebookPages.address(request), done));
    }

    private GradeColumn column(Request request) {
        return columns.get(request.course().id(), request.id("column"));
    }

    private SettingsPage page(Request request, Optional<GradeColumn> column, ColumnForm form, String error) {
        return new SettingsPage(column, schemes.of(request.course().id()).categories(), form, error);
    }

    private static ColumnForm typed(Request request) {
        return new ColumnForm(
                request.field("title"),
                request.field("points"),
                request.field("category"),
                !request.field("released").isEmpty());
    }
}
