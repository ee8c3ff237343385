package plim.web.people;

import plim.course.Refusal;
import plim.course.store.Database;
import plim.course.terms.CourseDeletion;
import plim.course.terms.SetArchived;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** The end of a course: archiving it, bringing it back, and deleting it. */
public final class ArchivePages implements Pages {
    public record DeleteQuestion(CourseDeletion.Holdings holdings, String title, String error) {}

    private static final String PATH = "/courses/{course}/settings";

    private final CourseDeletion deletion;

    public ArchivePages(Database database) {
        this.deletion = new CourseDeletion(database);
    }

    @Override
    public void register(Router router) {
        router.postMerging(PATH + "/archive", Access.INSTRUCTOR, request -> setArchived(request, true));
        router.postMerging(PATH + "/unarchive", Access.INSTRUCTOR, request -> setArchived(request, false));
        router.get(
                PATH + "/delete", Access.INSTRUCTOR, request -> request.render("people/delete", question(request, "")));
        router.postMerging(PATH + "/delete", Access.INSTRUCTOR, this::delete);
    }

    private static void setArchived(Request request, boolean archived) {
        request.makeAndShow(
                new SetArchived(archived), "/courses/" + request.course().id() + "/settings");
    }

    private void delete(Request request) {
        try {
            deletion.delete(request.course().id(), request.field("title"));
            request.redirect("/", "“" + request.course().title() + "” is deleted.");
        } catch (Refusal refusal) {
            request.refuse("people/delete", question(request, refusal.sentence()));
        }
    }

    private DeleteQuestion question(Request request, String error) {
        return new DeleteQuestion(deletion.holdings(request.course().id()), request.field("title"), error);
    }
}
