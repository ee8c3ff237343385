package plim.web.studio;

import java.util.List;
import java.util.Optional;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.studio.Catalogue;
import plim.course.studio.DataSummary;
import plim.course.studio.Difference;
import plim.course.studio.ProblemDraft;
import plim.course.studio.ProblemDrafts;
import plim.course.studio.Publishing;
import plim.course.studio.StaleDraft;
import plim.course.studio.Workshop;
import plim.problem.ProblemFile;
import plim.problem.markup.ImageFile;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;
import plim.web.Upload;

/**
 * A draft beside its preview. The page is one form, and each of its buttons first saves the text, so nothing typed is
 * lost with or without JavaScript. static/studio.js sends the same form as the author types.
 */
public final class EditorPages implements Pages {
    static final String DRAFT = StudioPages.PROBLEMS + "/drafts/{draft}";

    private static final String REMOVE = "remove:";

    /** An image has no summary. */
    public record DataFile(String name, int bytes, boolean used, Optional<DataSummary> summary) {}

    /**
     * What templates/studio/editor.ftlh shows.
     *
     * @param version the one that the next save must find
     * @param others the names of those who also have a draft of this problem
     * @param clash from the text that another window saved to the one that this window could not
     * @param reopened whether this draft stands in for one that was published or discarded under the editor
     */
    public record Editor(
            ProblemDraft draft,
            int version,
            String source,
            List<DataFile> files,
            List<String> others,
            Optional<PublishPages.Rival> rival,
            Optional<Difference> clash,
            boolean reopened,
            String error,
            Preview preview) {}

    private final ProblemDrafts drafts;
    private final Publishing publishing;
    private final Catalogue catalogue;
    private final Workshop workshop;

    EditorPages(ProblemDrafts drafts, Publishing publishing, Catalogue catalogue, Workshop workshop) {
        this.drafts = drafts;
        this.publishing = publishing;
        this.catalogue = catalogue;
        this.workshop = workshop;
    }

    static String address(ProblemDraft draft) {
        return "/courses/" + draft.courseId() + "/problems/drafts/" + draft.id();
    }

    @Override
    public void register(Router router) {
        router.get(DRAFT, Access.TA, this::open);
        router.postRepeatable(DRAFT, Access.TA, this::act);
    }

    Subject subject(Request request) {
        ProblemDraft draft = draft(request);
        return new Subject(drafts.file(draft), address(draft), "your draft");
    }

    private void open(Request request) {
        ProblemDraft draft = draft(request);
        long seed = Subject.seed(request.query("seed"));
        request.render("studio/editor", editor(request, draft, seed));
    }

    private void act(Request request) {
        ProblemDraft draft = drafts.find(request.course().id(), request.person(), request.id("draft"))
                .orElseGet(() -> reopen(request));
        String template = request.isHtmx() ? "studio/editor-update" : "studio/editor";
        String action = isReopened(request, draft) ? "save" : request.field("do");
        try {
            int seen = isReopened(request, draft)
                    ? 0
                    : (int) Subject.whole(request.field(action.equals("overwrite") ? "newer" : "version"), "A version");
            draft = drafts.save(draft, seen, request.field("source"), request.arrival());
            if (List.of("check", "publish", "discard").contains(action)) {
                request.redirect(address(draft) + "/" + action);
            } else if (action.equals("merge")) {
                request.redirect(address(draft), publishing.merge(draft, request.arrival()));
            } else if (action.equals("upload") || action.startsWith(REMOVE)) {
                request.redirect(
                        address(draft) + "?seed=" + Subject.stepped(request), changeFiles(request, draft, action));
            } else {
                long seed = Subject.stepped(request);
                request.render(template, editor(request, draft, seed));
            }
        } catch (Refusal refusal) {
            request.refuse(template, refused(request, draft, refusal));
        }
    }

    /** The page's draft was published or discarded in another tab. Its text must not go with it. */
    private ProblemDraft reopen(Request request) {
        if (request.field("path").isEmpty()) {
            throw new NotFound();
        }
        Long base = request.field("base").isEmpty() ? null : Subject.whole(request.field("base"), "A revision");
        return drafts.reopen(request.course().id(), request.person(), request.field("path"), base, request.arrival());
    }

    private static boolean isReopened(Request request, ProblemDraft draft) {
        return draft.id() != request.id("draft");
    }

    private String changeFiles(Request request, ProblemDraft draft, String action) {
        if (action.startsWith(REMOVE)) {
            drafts.detach(draft, action.substring(REMOVE.length()), request.arrival());
            return "The file is removed from your draft.";
        }
        Upload upload =
                request.upload("data").orElseThrow(() -> new Refusal("Choose a data file or an image to upload."));
        drafts.attach(draft, upload.name(), upload.bytes(), request.arrival());
        return ImageFile.isName(upload.name())
                ? "The image is in your draft. Show it with ![what it shows, in words](" + upload.name() + ")."
                : "The file is in your draft. Read it in the simulate block with load(\"" + upload.name() + "\").";
    }

    /** The editor with the text as it was typed, and no preview. It keeps its old version until that text is saved. */
    private Editor refused(Request request, ProblemDraft before, Refusal refusal) {
        ProblemDraft draft = drafts.get(before.courseId(), request.person(), before.id());
        ProblemFile saved = drafts.file(draft);
        String typed = request.field("source").replace("\r\n", "\n");
        boolean stale = refusal instanceof StaleDraft;
        return new Editor(
                draft,
                (stale || !typed.equals(saved.text())) ? seenVersion(request, draft) : draft.version(),
                typed,
                files(saved),
                List.of(),
                Optional.empty(),
                stale ? Optional.of(Difference.between(saved.text(), typed)) : Optional.empty(),
                isReopened(request, draft),
                refusal.sentence(),
                new Preview(address(draft), 1, List.of(), Optional.empty()));
    }

    private Editor editor(Request request, ProblemDraft draft, long seed) {
        ProblemFile file = drafts.file(draft);
        List<String> others = drafts.of(draft.courseId()).stream()
                .filter(other -> other.path().equals(draft.path()) && other.id() != draft.id())
                .map(ProblemDraft::authorName)
                .toList();
        return new Editor(
                draft,
                draft.version(),
                file.text(),
                files(file),
                others,
                PublishPages.rival(draft, publishing, catalogue),
                Optional.empty(),
                isReopened(request, draft),
                "",
                Preview.of(new Subject(file, address(draft), "your draft"), seed, request, workshop));
    }

    private List<DataFile> files(ProblemFile file) {
        return file.attachments().entrySet().stream()
                .map(data -> new DataFile(
                        data.getKey(),
                        data.getValue().length,
                        ProblemFile.uses(file.text(), data.getKey()),
                        ImageFile.isName(data.getKey())
                                ? Optional.empty()
                                : Optional.of(workshop.summary(data.getValue()))))
                .toList();
    }

    private static int seenVersion(Request request, ProblemDraft draft) {
        String version = isReopened(request, draft) ? "0" : request.field("version");
        return version.matches("\\d{1,9}") ? Integer.parseInt(version) : -1;
    }

    private ProblemDraft draft(Request request) {
        return drafts.get(request.course().id(), request.person(), request.id("draft"));
    }
}
