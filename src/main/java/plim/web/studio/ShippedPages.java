package plim.web.studio;

import java.util.List;
import plim.course.Refusal;
import plim.course.folder.CourseImport;
import plim.course.folder.IncomingFolder;
import plim.course.folder.ShippedSets;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Adds a shipped set to a course, or takes its newer revision. */
public final class ShippedPages implements Pages {
    private static final String SHIPPED = StudioPages.PROBLEMS + "/shipped";

    public record Offers(List<ShippedSets.Offer> offers) {}

    /** {@code set} is empty for all the sets that the course has. */
    public record ShippedPlan(String set, ImportForm form) {}

    private final ShippedSets sets;
    private final CourseImport imports;

    ShippedPages(ShippedSets sets, CourseImport imports) {
        this.sets = sets;
        this.imports = imports;
    }

    @Override
    public void register(Router router) {
        router.get(
                SHIPPED,
                Access.INSTRUCTOR,
                request -> request.render(
                        "studio/shipped",
                        new Offers(sets.offers(request.course().id()))));
        router.get(SHIPPED + "/import", Access.INSTRUCTOR, this::preview);
        router.postMerging(SHIPPED + "/import", Access.INSTRUCTOR, this::apply);
    }

    private void preview(Request request) {
        String set = request.query("set");
        request.render(
                "studio/shipped-import",
                new ShippedPlan(set, ImportForm.fresh(request, imports, incoming(request, set))));
    }

    private void apply(Request request) {
        String set = request.field("set");
        IncomingFolder incoming = incoming(request, set);
        try {
            request.makeAndShow(ImportForm.change(request, imports, incoming), Subject.problems(request) + "/shipped");
        } catch (Refusal refusal) {
            request.refuse(
                    "studio/shipped-import",
                    new ShippedPlan(set, ImportForm.refused(request, imports, incoming, refusal)));
        }
    }

    private IncomingFolder incoming(Request request, String set) {
        return set.isEmpty() ? sets.heldBy(request.course().id()) : sets.named(set);
    }
}
