package plim.web.studio;

import plim.course.Refusal;
import plim.course.studio.FreshVariants;
import plim.course.studio.FreshVariants.Holding;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Gives one student a fresh variant, after saying what that does to their score. */
public final class FreshVariantPages implements Pages {
    private static final String ROUTE = "/courses/{course}/variants/{variant}/replace";

    public record Asking(Holding holding, String back, String reason, String error) {}

    private final FreshVariants variants;

    FreshVariantPages(FreshVariants variants) {
        this.variants = variants;
    }

    @Override
    public void register(Router router) {
        router.get(ROUTE, Access.TA, request -> request.render("studio/fresh-variant", asking(request, "")));
        router.postMerging(ROUTE, Access.TA, this::replace);
    }

    private void replace(Request request) {
        Asking asking = asking(request, "");
        try {
            request.makeAndShow(variants.replacement(asking.holding(), asking.reason()), asking.back());
        } catch (Refusal refusal) {
            request.refuse("studio/fresh-variant", asking(request, refusal.sentence()));
        }
    }

    private Asking asking(Request request, String error) {
        Holding holding = variants.find(request.course().id(), request.id("variant"), request.arrival());
        String back = "/courses/" + request.course().id() + "/gradebook/students/"
                + holding.student().id() + "/assignments/"
                + holding.studentItem().assignment().id();
        return new Asking(holding, back, request.field("reason"), error);
    }
}
