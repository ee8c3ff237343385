package plim.web.studio;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.studio.Catalogue;
import plim.course.studio.Difference;
import plim.course.studio.Publishing;
import plim.course.studio.Workshop;
import plim.problem.ProblemFile;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** A published problem at any seed and any revision, its history, and the way back to an old revision. */
public final class RevisionPages implements Pages {
    static final String PROBLEM = StudioPages.PROBLEMS + "/{problem}";
    static final String REVISION = PROBLEM + "/revisions/{number}";

    /** {@code submitters} is how many students have submitted answers to it. */
    public record Viewer(Catalogue.Signed signed, boolean current, int submitters, String source, Preview preview) {}

    public record History(List<Catalogue.Signed> revisions, int from, int to, Difference difference) {}

    private final Catalogue catalogue;
    private final ProblemBank bank;
    private final Publishing publishing;
    private final Workshop workshop;

    RevisionPages(Catalogue catalogue, ProblemBank bank, Publishing publishing, Workshop workshop) {
        this.catalogue = catalogue;
        this.bank = bank;
        this.publishing = publishing;
        this.workshop = workshop;
    }

    @Override
    public void register(Router router) {
        router.get(PROBLEM, Access.TA, request -> show(request, history(request).get(0), querySeed(request)));
        router.get(PROBLEM + "/history", Access.TA, this::compare);
        router.get(REVISION, Access.TA, request -> show(request, revision(request), querySeed(request)));
        router.postRepeatable(
                REVISION, Access.TA, request -> show(request, revision(request), Subject.stepped(request)));
        router.get(REVISION + "/restore", Access.TA, request -> request.render("studio/publish", review(request, "")));
        router.postMerging(REVISION + "/restore", Access.TA, this::restore);
    }

    Subject subject(Request request) {
        return subject(request, revision(request));
    }

    private Subject subject(Request request, Revision revision) {
        String address = Subject.problems(request) + "/" + revision.problemId() + "/revisions/" + revision.number();
        return new Subject(bank.file(revision), address, "revision " + revision.number());
    }

    private void show(Request request, Revision revision, long seed) {
        Subject subject = subject(request, revision);
        request.render(
                "studio/problem",
                new Viewer(
                        catalogue.signed(revision),
                        bank.current(revision.problemId()).id() == revision.id(),
                        publishing.submitters(revision.problemId()),
                        subject.file().text(),
                        Preview.of(subject, seed, request, workshop)));
    }

    private void compare(Request request) {
        List<Revision> history = history(request);
        Revision to = request.query("to").isEmpty() ? history.get(0) : numbered(history, request.query("to"));
        String from = request.query("from").isEmpty() ? Integer.toString(to.number() - 1) : request.query("from");
        Revision older = from.equals("0") ? null : numbered(history, from);
        Difference difference =
                Difference.between(older == null ? new ProblemFile("", "", Map.of()) : bank.file(older), bank.file(to));
        request.render(
                "studio/history",
                new History(
                        history.stream().map(catalogue::signed).toList(),
                        older == null ? 0 : older.number(),
                        to.number(),
                        difference));
    }

    private void restore(Request request) {
        Revision old = revision(request);
        try {
            long seen = Subject.whole(request.field("seen"), "A revision's number");
            PublishPages.publishAndShow(
                    request,
                    publishing,
                    publishing.rollback(request.course().id(), old, seen, request.field("note")),
                    old.path(),
                    subject(request, old).address());
        } catch (Refusal refusal) {
            request.refuse("studio/publish", review(request, refusal.sentence()));
        }
    }

    private PublishPages.Proposal review(Request request, String error) {
        Revision old = revision(request);
        var review = publishing.review(request.course().id(), old);
        return new PublishPages.Proposal(
                "Go back to revision " + old.number(),
                old.path(),
                subject(request, old).address(),
                review,
                CheckView.of(review.report()),
                review.current().orElseThrow().id(),
                request.field("note"),
                error,
                Optional.empty());
    }

    private List<Revision> history(Request request) {
        return catalogue.history(request.course().id(), request.id("problem"));
    }

    private Revision revision(Request request) {
        return numbered(history(request), request.path("number"));
    }

    private static Revision numbered(List<Revision> history, String number) {
        return history.stream()
                .filter(revision -> Integer.toString(revision.number()).equals(number))
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    private static long querySeed(Request request) {
        return Subject.seed(request.query("seed"));
    }
}
