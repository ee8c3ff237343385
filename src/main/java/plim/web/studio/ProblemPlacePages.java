package plim.web.studio;

import java.util.List;
import plim.course.Refusal;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.course.studio.Catalogue;
import plim.course.studio.MoveProblem;
import plim.course.studio.SetRetired;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Renames, moves and retires a problem. */
public final class ProblemPlacePages implements Pages {
    /** {@code folder} and {@code name} are the form's fields. */
    public record PlaceForm(Revision revision, List<String> folders, String folder, String name, String error) {}

    private static final String PATH = StudioPages.PROBLEMS + "/{problem}";

    private final Catalogue catalogue;

    public ProblemPlacePages(Database database, ProblemBank bank) {
        this.catalogue = new Catalogue(database, bank);
    }

    @Override
    public void register(Router router) {
        router.get(PATH + "/move", Access.TA, this::show);
        router.postMerging(PATH + "/move", Access.TA, this::move);
        router.postMerging(
                PATH + "/retire",
                Access.TA,
                request -> request.makeAndShow(new SetRetired(request.id("problem"), true), home(request)));
        router.postMerging(
                PATH + "/unretire",
                Access.TA,
                request -> request.makeAndShow(new SetRetired(request.id("problem"), false), home(request)));
    }

    private void show(Request request) {
        Revision problem = problem(request);
        request.render(
                "studio/move",
                new PlaceForm(
                        problem, catalogue.folders(request.course().id()), problem.folder(), problem.fileName(), ""));
    }

    private void move(Request request) {
        Revision problem = problem(request);
        String folder = request.field("folder").strip();
        String name = request.field("name").strip();
        try {
            request.makeAndShow(new MoveProblem(problem.problemId(), folder, name), home(request));
        } catch (Refusal refusal) {
            request.refuse(
                    "studio/move",
                    new PlaceForm(problem, catalogue.folders(request.course().id()), folder, name, refusal.sentence()));
        }
    }

    private Revision problem(Request request) {
        return catalogue.history(request.course().id(), request.id("problem")).get(0);
    }

    private static String home(Request request) {
        return "/courses/" + request.course().id() + "/problems/" + request.id("problem");
    }
}
