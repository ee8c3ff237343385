package plim.web.marking;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import plim.course.Refusal;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.regrade.Outcome;
import plim.course.regrade.Regrade;
import plim.course.regrade.RegradeRecords;
import plim.course.regrade.Regrades;
import plim.course.regrade.UndoRegrade;
import plim.course.scores.Cause;
import plim.course.work.Coursework;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Dry runs, their progress and results, and applying them. */
public final class RegradePages implements Pages {
    private static final String ROUTE = "/courses/{course}/regrades";

    public record ListPage(List<Revision> outdated, List<Regrade> regrades) {}

    public record StartPage(Revision revision, List<Regrade> regrades) {}

    public record RegradePage(
            Regrade regrade,
            List<Outcome> outcomes,
            boolean neverLower,
            String reason,
            Optional<String> obstacleToUndo,
            String error) {}

    private final ProblemBank bank;
    private final Regrades regrades;
    private final RegradeRecords records;

    public RegradePages(Coursework work, Regrades regrades) {
        this.bank = work.bank();
        this.regrades = regrades;
        this.records = new RegradeRecords(work.database());
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.TA, this::list);
        router.get(ROUTE + "/problems/{problem}", Access.TA, this::offer);
        router.postMerging(ROUTE + "/problems/{problem}", Access.TA, this::tryOut);
        router.get(ROUTE + "/{regrade}", Access.TA, this::show);
        router.postMerging(ROUTE + "/{regrade}", Access.INSTRUCTOR, this::apply);
        router.postMerging(ROUTE + "/{regrade}/undo", Access.INSTRUCTOR, this::undo);
    }

    private void list(Request request) {
        long course = request.course().id();
        Set<Long> outdated = records.outdated(course);
        request.render(
                "marking/regrades",
                new ListPage(
                        bank.of(course).stream()
                                .filter(each -> outdated.contains(each.problemId()))
                                .toList(),
                        records.of(course)));
    }

    private void offer(Request request) {
        Revision revision = regrades.current(request.course().id(), request.id("problem"));
        List<Regrade> earlier = records.of(request.course().id()).stream()
                .filter(each -> each.problemId() == revision.problemId())
                .toList();
        request.render("marking/regrade-start", new StartPage(revision, earlier));
    }

    private void tryOut(Request request) {
        long id = regrades.tryOut(
                request.course().id(), request.id("problem"), request.person().id());
        request.redirect(address(request, id));
    }

    private void show(Request request) {
        Regrade regrade = regrades.get(request.course().id(), request.id("regrade"));
        request.render(
                "marking/regrade",
                page(
                        request,
                        regrade,
                        false,
                        bank.revision(regrade.revisionId()).note(),
                        ""));
    }

    private void apply(Request request) {
        Regrade regrade = regrades.get(request.course().id(), request.id("regrade"));
        boolean neverLower = !request.field("never-lower").isEmpty();
        String reason = request.field("reason").strip();
        try {
            regrades.apply(
                    request.course().id(),
                    regrade.id(),
                    neverLower,
                    new Cause(request.person().id(), request.arrival(), reason));
            request.redirect(address(request, regrade.id()));
        } catch (Refusal refusal) {
            request.refuse("marking/regrade", page(request, regrade, neverLower, reason, refusal.sentence()));
        }
    }

    private void undo(Request request) {
        Regrade regrade = regrades.get(request.course().id(), request.id("regrade"));
        String reason = request.field("reason").strip();
        try {
            request.makeAndShow(new UndoRegrade(regrade.id(), reason), address(request, regrade.id()));
        } catch (Refusal refusal) {
            request.refuse("marking/regrade", page(request, regrade, false, reason, refusal.sentence()));
        }
    }

    private RegradePage page(Request request, Regrade regrade, boolean neverLower, String reason, String error) {
        return new RegradePage(
                regrade,
                regrade.isRunning() ? List.of() : records.outcomes(regrade),
                neverLower,
                reason,
                records.obstacleToUndo(request.course().id(), regrade),
                error);
    }

    private static String address(Request request, long id) {
        return "/courses/" + request.course().id() + "/regrades/" + id;
    }
}
