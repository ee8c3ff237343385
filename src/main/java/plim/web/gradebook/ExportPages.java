package plim.web.gradebook;

import java.util.Arrays;
import java.util.List;
import plim.course.Enrolment;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.gradebook.Export;
import plim.course.gradebook.ExportCheck;
import plim.course.gradebook.FilledFile;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Gradebook;
import plim.course.gradebook.Gradebooks;
import plim.course.gradebook.StudentFile;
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

    /** {@code stops} is whether the file as it is would stop the LMS's import. */
    public record Offer(Export format, List<String> warnings, boolean stops) {}

    public record ExportPage(
            List<Offer> offers, List<GradeColumn> held, ExportCheck check, String moodleKey, String error) {}

    /** {@code otherSheets} are the names of a workbook's sheets that are not filled. */
    public record FillPage(
            FilledFile filled, List<String> chosen, List<String> otherSheets, String carried, String error) {}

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
        Gradebook gradebook = gradebook(request);
        byte[] file =
                request.query("importable").isEmpty() ? format.write(gradebook) : format.writeImportable(gradebook);
        request.download(format.fileName(), format == Export.XLSX ? XLSX : CSV, file);
    }

    /** The first request brings the file, and the second says which of its columns to fill. */
    private void fill(Request request) {
        CarriedFile carried;
        List<StudentFile> sheets;
        try {
            carried = CarriedFile.of(request);
            sheets = carried.read(gradebooks.students(request.course().id()));
        } catch (Refusal refusal) {
            request.refuse("gradebook/export", page(request, refusal.sentence()));
            return;
        }
        StudentFile file =
                sheets.stream().filter(StudentFile::namesStudents).findFirst().orElseThrow();
        List<String> others = sheets.stream()
                .filter(sheet -> !sheet.equals(file))
                .map(sheet -> sheet.table().name())
                .toList();
        var filled = new FilledFile(file, gradebook(request));
        List<String> chosen = request.fields("source").isEmpty() ? filled.likelySources() : request.fields("source");
        // A page says which warnings it showed. If the chosen columns have others, they are shown first.
        List<String> shown = request.fields("warned");
        if (request.fields("source").isEmpty() || (!shown.isEmpty() && !shown.containsAll(filled.warnings(chosen)))) {
            request.render("gradebook/fill", new FillPage(filled, chosen, others, carried.text(), ""));
            return;
        }
        try {
            request.download("grades-filled.csv", CSV, filled.write(chosen));
        } catch (Refusal refusal) {
            request.refuse("gradebook/fill", new FillPage(filled, chosen, others, carried.text(), refusal.sentence()));
        }
    }

    private ExportPage page(Request request, String error) {
        Gradebook gradebook = gradebook(request);
        List<Enrolment> students =
                gradebook.lines().stream().map(Gradebook.Line::student).toList();
        var check = new ExportCheck(gradebook);
        boolean stopsMoodle = check.overFull().isPresent()
                || !Export.MOODLE.unidentified(students).isEmpty();
        return new ExportPage(
                Arrays.stream(Export.values())
                        .map(format ->
                                new Offer(format, check.warnings(format), format == Export.MOODLE && stopsMoodle))
                        .toList(),
                gradebook.held(),
                check,
                Export.moodleKey(students),
                error);
    }

    private Gradebook gradebook(Request request) {
        return gradebooks.ofClass(request.course().id(), request.arrival());
    }
}
