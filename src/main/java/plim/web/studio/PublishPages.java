package plim.web.studio;

import java.util.Optional;
import plim.course.Refusal;
import plim.course.changes.Change;
import plim.course.studio.Catalogue;
import plim.course.studio.Difference;
import plim.course.studio.ProblemDraft;
import plim.course.studio.ProblemDrafts;
import plim.course.studio.PublishReview;
import plim.course.studio.Publishing;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The ends of a draft: it is published, after a merge if need be, or discarded. Each is shown first. */
public final class PublishPages implements Pages {
    /**
     * What templates/studio/publish.ftlh asks about.
     *
     * @param address of the draft or the old revision
     * @param seen the draft's version, or the current revision's id, which must not change before the answer
     */
    public record Proposal(
            String heading,
            String path,
            String address,
            PublishReview review,
            CheckView check,
            long seen,
            String note,
            String error,
            Optional<Rival> rival) {}

    /** What someone published while the draft was being written. */
    public record Rival(Catalogue.Signed signed, Difference since) {}

    public record Discarding(ProblemDraft draft, String address, Difference difference) {}

    private final ProblemDrafts drafts;
    private final Publishing publishing;
    private final Catalogue catalogue;

    PublishPages(ProblemDrafts drafts, Publishing publishing, Catalogue catalogue) {
        this.drafts = drafts;
        this.publishing = publishing;
        this.catalogue = catalogue;
    }

    @Override
    public void register(Router router) {
        String draft = EditorPages.DRAFT;
        router.get(draft + "/publish", Access.TA, request -> request.render("studio/publish", proposal(request, "")));
        router.postMerging(draft + "/publish", Access.TA, this::publish);
        router.postMerging(draft + "/merge", Access.TA, this::merge);
        router.get(draft + "/discard", Access.TA, this::askDiscard);
        router.postMerging(draft + "/discard", Access.TA, this::discard);
    }

    /** Publishes the problem at the path, and goes on to its page. */
    static void publishAndShow(Request request, Publishing publishing, Change change, String path, String back) {
        request.make(change, back).ifPresent(done -> {
            long problem = publishing
                    .current(request.course().id(), path)
                    .orElseThrow()
                    .problemId();
            String regrade = publishing.submitters(problem) > 0
                    ? " No mark has changed. If a key or a tolerance did, regrade the stored answers."
                    : "";
            request.redirect(Subject.problems(request) + "/" + problem, done + regrade);
        });
    }

    static Optional<Rival> rival(ProblemDraft draft, Publishing publishing, Catalogue catalogue) {
        return publishing
                .overtaken(draft)
                .map(overtaken -> new Rival(catalogue.signed(overtaken.current()), overtaken.since()));
    }

    private void publish(Request request) {
        ProblemDraft draft = draft(request);
        try {
            publishAndShow(
                    request,
                    publishing,
                    publishing.publication(draft, seen(request), request.field("note")),
                    draft.path(),
                    EditorPages.address(draft));
        } catch (Refusal refusal) {
            request.refuse("studio/publish", proposal(request, refusal.sentence()));
        }
    }

    private void merge(Request request) {
        ProblemDraft draft = draft(request);
        request.redirect(EditorPages.address(draft), publishing.merge(draft, request.arrival()));
    }

    private void askDiscard(Request request) {
        ProblemDraft draft = draft(request);
        request.render("studio/discard", new Discarding(draft, EditorPages.address(draft), publishing.work(draft)));
    }

    private void discard(Request request) {
        drafts.discard(draft(request), seen(request));
        request.redirect(Subject.problems(request), "The draft is discarded.");
    }

    private Proposal proposal(Request request, String error) {
        ProblemDraft draft = draft(request);
        PublishReview review = publishing.review(draft);
        return new Proposal(
                "Publish your draft",
                draft.path(),
                EditorPages.address(draft),
                review,
                CheckView.of(review.report()),
                draft.version(),
                request.field("note"),
                error,
                rival(draft, publishing, catalogue));
    }

    private ProblemDraft draft(Request request) {
        return drafts.get(request.course().id(), request.person(), request.id("draft"));
    }

    private static int seen(Request request) {
        return (int) Subject.whole(request.field("seen"), "A draft's version");
    }
}
