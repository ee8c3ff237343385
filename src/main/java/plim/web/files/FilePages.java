package plim.web.files;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.files.StoredFiles;
import plim.course.marking.AssignmentZip;
import plim.course.work.Coursework;
import plim.course.work.FileUploads;
import plim.course.work.StudentItemId;
import plim.problem.markup.AttachedFile;
import plim.web.Access;
import plim.web.Addresses;
import plim.web.DataCard;
import plim.web.Download;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;
import plim.web.Upload;

/** Takes a student's files, and gives them back to that student and to staff: one by one, or in a zip. */
public final class FilePages implements Pages {
    private final Coursework work;
    private final Clock clock;
    private final Assignments assignments;
    private final FileUploads uploads;
    private final StoredFiles files;

    public FilePages(Coursework work, Clock clock) {
        this.work = work;
        this.clock = clock;
        this.assignments = new Assignments(work.database());
        this.uploads = new FileUploads(work.database(), work.variants());
        this.files = new StoredFiles(work.database());
    }

    @Override
    public void register(Router router) {
        router.postUpload(
                Addresses.ASSIGNMENT + "/problems/{item}/upload", Access.STUDENT, request -> upload(request, false));
        router.postUpload(
                Addresses.ASSIGNMENT + "/practice/{item}/upload", Access.STUDENT, request -> upload(request, true));
        router.get("/courses/{course}/uploads/{file}", Access.STUDENT, this::download);
        router.get(Addresses.ASSIGNMENT + "/answers.zip", Access.TA, this::zip);
    }

    private void upload(Request request, boolean practice) {
        List<Upload> sent = request.uploads("file");
        // Only now has it all arrived. By the request's own time, a file begun in time could be finished at leisure.
        Instant arrival = clock.instant();
        var id = new StudentItemId(
                request.course().id(),
                Addresses.assignment(request, assignments).id(),
                request.id("item"),
                request.person().id(),
                practice);
        if (sent.size() != 1) {
            throw new Refusal("Choose one file to upload.");
        }
        var target = new FileUploads.Target(
                id, number(request, "variant").orElse(0), request.field("part"), number(request, "blank-since"));
        uploads.add(target, sent.get(0).streamed(), arrival);
        if (request.header("X-CSRF-Token").isPresent()) {
            request.text("saved");
        } else {
            request.redirect(Addresses.of(id), "Your file is saved in your draft. It is not submitted.");
        }
    }

    private static OptionalLong number(Request request, String field) {
        String text = request.field(field);
        return text.matches("[0-9]{1,18}") ? OptionalLong.of(Long.parseLong(text)) : OptionalLong.empty();
    }

    private void download(Request request) {
        AttachedFile file = files.find(request.course().id(), request.path("file"))
                .filter(found -> request.role().isStaff()
                        || found.studentId() == request.person().id())
                .orElseThrow(NotFound::new)
                .file();
        // The page's script draws PDFs and text. Only an image needs its type, for an img element.
        request.download(new Download(
                file.name(),
                file.format().isImage() ? file.format().mediaType() : "application/octet-stream",
                file.format().isPassive(),
                Optional.of(new Download.Fixed(file.id(), file.size())),
                out -> files.copy(file, out)));
    }

    private void zip(Request request) {
        Assignment assignment = Addresses.assignment(request, assignments);
        var zip = new AssignmentZip(
                work, assignment, (file, variant) -> DataCard.fileStem(file, "v" + variant.id()) + ".csv");
        request.download(
                new Download(assignment.title() + ".zip", "application/zip", false, Optional.empty(), zip::writeTo));
    }
}
