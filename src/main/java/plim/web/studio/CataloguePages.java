package plim.web.studio;

import java.util.List;
import java.util.Map;
import plim.course.Refusal;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.studio.Catalogue;
import plim.course.studio.ProblemDraft;
import plim.course.studio.ProblemDrafts;
import plim.problem.ProblemFile;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The list of a course's problems and drafts, and the two ways into the editor. */
public final class CataloguePages implements Pages {
    private static final ProblemFile EXAMPLE = new ProblemFile("", """
            ---
            title: A new problem
            ---

            ```simulate
            n = 200
            slope = runif(1, 0.5, 2)
            x = rnorm(n, 10, 2)
            y = 3 + slope x + rnorm(n)
            publish("sample", [y, x], decimals = 3)
            ```

            ```solve
            fit = ols(y ~ x)
            ```

            Your file has {{ n }} observations. Estimate $\\beta_1$ in $y_i = \\beta_0 + \\beta_1 x_i + e_i$ by least squares.

            ```number b
            answer(fit.coef.x)
            mistake(ols(x ~ y).coef.y, "That is the regression of $x$ on $y$.")
            ```

            ```solution
            Least squares gives {{ b }}. Your data were drawn with $\\beta_1 = {{ slope }}$.
            ```
            """, Map.of());

    public record Listing(
            List<Catalogue.Shelf> shelves, List<Revision> retired, List<ProblemDraft> drafts, String query) {}

    public record NewProblem(
            List<Catalogue.Shelf> shelves,
            List<String> folders,
            String copy,
            String folder,
            String name,
            String error) {}

    private final Catalogue catalogue;
    private final ProblemBank bank;
    private final ProblemDrafts drafts;

    CataloguePages(Catalogue catalogue, ProblemBank bank, ProblemDrafts drafts) {
        this.catalogue = catalogue;
        this.bank = bank;
        this.drafts = drafts;
    }

    @Override
    public void register(Router router) {
        router.get(StudioPages.PROBLEMS, Access.TA, this::list);
        router.get(StudioPages.PROBLEMS + "/new", Access.TA, this::ask);
        router.postMerging(StudioPages.PROBLEMS + "/new", Access.TA, this::create);
        router.postMerging(StudioPages.PROBLEMS + "/{problem}/edit", Access.TA, this::edit);
    }

    private void list(Request request) {
        long course = request.course().id();
        String query = request.query("q");
        List<Catalogue.Shelf> shelves = catalogue.shelves(course, query);
        List<Revision> retired = shelves.stream()
                .flatMap(shelf -> shelf.entries().stream())
                .map(Catalogue.Entry::revision)
                .filter(Revision::retired)
                .toList();
        request.render("studio/problems", new Listing(shelves, retired, drafts.of(course), query));
    }

    private void ask(Request request) {
        String copy = request.query("copy");
        if (copy.isEmpty()) {
            request.render("studio/new", form(request, "", "", "", ""));
            return;
        }
        Revision original = original(request, copy);
        String name = original.fileName() + "-copy";
        request.render("studio/new", form(request, copy, original.folder(), name, ""));
    }

    private void create(Request request) {
        String copy = request.field("copy");
        String folder = request.field("folder").strip();
        String name = request.field("name").strip();
        ProblemFile original = copy.isEmpty() ? EXAMPLE : bank.file(original(request, copy));
        try {
            ProblemDraft draft =
                    drafts.create(request.course().id(), request.person(), folder, name, original, request.arrival());
            request.redirect(EditorPages.address(draft));
        } catch (Refusal refusal) {
            request.refuse("studio/new", form(request, copy, folder, name, refusal.sentence()));
        }
    }

    private void edit(Request request) {
        long course = request.course().id();
        Revision current = catalogue.history(course, request.id("problem")).get(0);
        ProblemDraft draft = drafts.edit(course, request.person(), current, request.arrival());
        request.redirect(EditorPages.address(draft) + "?seed=" + Subject.seed(request.field("seed")));
    }

    private Revision original(Request request, String id) {
        return catalogue
                .history(request.course().id(), Subject.whole(id, "A problem's number"))
                .get(0);
    }

    private NewProblem form(Request request, String copy, String folder, String name, String error) {
        long course = request.course().id();
        return new NewProblem(catalogue.shelves(course, ""), catalogue.folders(course), copy, folder, name, error);
    }
}
