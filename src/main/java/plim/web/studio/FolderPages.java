package plim.web.studio;

import java.util.Optional;
import plim.course.Refusal;
import plim.course.folder.CourseExport;
import plim.course.folder.CourseImport;
import plim.course.folder.IncomingFolder;
import plim.course.folder.Uploads;
import plim.course.problems.ProblemBank;
import plim.course.store.Database;
import plim.course.studio.Workshop;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;
import plim.web.Upload;

/** The course as a zip: its download, and the upload, preview and import of one. */
public final class FolderPages implements Pages {
    private static final String FOLDER = StudioPages.PROBLEMS + "/folder";

    public record Start(String error) {}

    public record Planned(ImportForm form) {}

    private final CourseExport export;
    private final CourseImport imports;
    private final Uploads uploads;

    FolderPages(Database database, ProblemBank bank, Workshop workshop) {
        this.export = new CourseExport(database, bank);
        this.imports = new CourseImport(database, bank, workshop);
        this.uploads = new Uploads(database);
    }

    @Override
    public void register(Router router) {
        router.get(FOLDER, Access.TA, request -> request.render("studio/folder", new Start("")));
        router.postMerging(FOLDER, Access.TA, this::upload);
        router.get(FOLDER + "/export", Access.TA, this::download);
        router.get(FOLDER + "/import", Access.TA, this::preview);
        router.postMerging(FOLDER + "/import", Access.TA, this::apply);
        router.postMerging(FOLDER + "/cancel", Access.TA, this::cancel);
    }

    private void download(Request request) {
        request.download(
                request.course().title() + ".zip",
                "application/zip",
                export.zip(request.course().id()));
    }

    private void upload(Request request) {
        try {
            Upload zip = request.upload("zip").orElseThrow(() -> new Refusal("Choose a zip file to upload."));
            IncomingFolder.unzip(zip.bytes());
            uploads.keep(request.course().id(), request.person().id(), zip.bytes());
            request.redirect(Subject.problems(request) + "/folder/import");
        } catch (Refusal refusal) {
            request.refuse("studio/folder", new Start(refusal.sentence()));
        }
    }

    private void preview(Request request) {
        waiting(request)
                .ifPresent(incoming ->
                        request.render("studio/import", new Planned(ImportForm.fresh(request, imports, incoming))));
    }

    private void apply(Request request) {
        waiting(request).ifPresent(incoming -> {
            try {
                request.make(
                                ImportForm.change(request, imports, incoming),
                                Subject.problems(request) + "/folder/import")
                        .ifPresent(done -> {
                            uploads.forget(
                                    request.course().id(), request.person().id());
                            request.redirect(Subject.problems(request), done);
                        });
            } catch (Refusal refusal) {
                request.refuse("studio/import", new Planned(ImportForm.refused(request, imports, incoming, refusal)));
            }
        });
    }

    private void cancel(Request request) {
        uploads.forget(request.course().id(), request.person().id());
        request.redirect(Subject.problems(request), "Nothing was imported.");
    }

    /** The person's upload. Without one, the request is answered with the page that takes one. */
    private Optional<IncomingFolder> waiting(Request request) {
        Optional<byte[]> zip =
                uploads.find(request.course().id(), request.person().id());
        if (zip.isEmpty()) {
            request.redirect(Subject.problems(request) + "/folder", "No upload is waiting to be imported.");
        }
        return zip.map(IncomingFolder::unzip);
    }
}
