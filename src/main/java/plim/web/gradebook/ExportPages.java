package plim.web.gradebook;

import java.util.Arrays;
import java.util.List;
import plim.course.Enrolment;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.gradebook.Export;
import plim.course.gradebook.FilledFile;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Gradebook;
import plim.course.gradebook.Gradebooks;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Grades as files: whole ones for spreadsheets and each LMS, or filled into a file that the LMS gave. */
public final class ExportPages implements Pages {
    private static final String ROUTE = GradebookPages.ROUTE + "/export";
    private static final String CSV = "text/csv; charset=utf-8";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public record Offer(Export format, List<Enrolment> unidentified) {}

    public record ExportPage(List<Offer> offers, List<GradeColumn> held, String error) {}

    public record FillPage(FilledFile filled, List<String> chosen, String carried, String error) {}

    private final Gradebooks gradebooks;

    public ExportPages(Database database) {
        this.gradebooks = new Gradebooks(database);
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.INSTRUCTOR, request -> request.render("gradebook/export", page(request, "")));
        router.get(ROUTE + "/{format}", Access.INSTRUCTOR, this::download);
        router.postRepeatable(ROUTE, Access.INSTRUCTOR, this::fill);
    }

    private void download(Request request) {
        Export format = Arrays.stream(Export.values())
                .filter(each -> each.slug().equals(request.path("format")))
                .findFirst()
                .orElseThrow(NotFound::new);
        request.download(format.fileName(), format == Export.XLSX ? XLSX : CSV, format.write(gradebook(request)));
    }

    /** The first request brings the file, and the second says which of its columns to fill. */
    private void fill(Request request) {
        CarriedFile carried;
        FilledFile filled;
        try {
            carried = CarriedFile.of(request);
            filled = new FilledFile(
                    carried.read(gradebooks.students(request.course().id())), gradebook(request));
        } catch (Refusal refusal) {
            request.refuse("gradebook/export", page(request, refusal.sentence()));
            return;
        }
        List<String> chosen = request.fields("source");
        if (chosen.isEmpty()) {
            request.render("gradebook/fill", new FillPage(filled, filled.likelySources(), carried.text(), ""));
            return;
        }
        try {
            request.download("grades-filled.csv", CSV, filled.write(chosen));
        } catch (Refusal refusal) {
            request.refuse("gradebook/fill", new FillPage(filled, chosen, carried.text(), refusal.sentence()));
        }
    }

    private ExportPage page(Request request, String error) {
        Gradebook gradebook = gradebook(request);
        List<Enrolment> students =
                gradebook.lines().stream().map(Gradebook.Line::student).toList();
        return new ExportPage(
                Arrays.stream(Export.values())
                        .map(format -> new Offer(format, format.unidentified(students)))
                        .toList(),
                gradebook.held(),
                error);
    }

    private Gradebook gradebook(Request request) {
        return gradebooks.ofClass(request.course().id(), request.arrival());
    }
}
