package plim.web.people;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.mail.MailQueue;
import plim.course.roster.Field;
import plim.course.roster.ImportRoster;
import plim.course.roster.Plan;
import plim.course.roster.Roster;
import plim.course.roster.RosterImport;
import plim.table.CodePages;
import plim.table.CodePages.CodePage;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Importing a roster: choose a file, see what it would do and how its columns were read, then confirm. */
public final class RosterPages implements Pages {
    private static final String PATH = "/courses/{course}/people/import";

    public record FileForm(String error) {}

    /**
     * What an import would do.
     *
     * @param plan null until the columns are chosen well enough to read anyone
     * @param drop the absent students who are ticked
     */
    public record Preview(RosterFile file, @Nullable Plan plan, Set<Long> drop, boolean mail, String error) {
        public List<Field> fields() {
            return List.of(Field.values());
        }

        public List<CodePage> codePages() {
            return CodePages.all();
        }
    }

    private final RosterImport rosterImport;
    private final MailQueue mail;

    public RosterPages(RosterImport rosterImport, MailQueue mail) {
        this.mail = mail;
        this.rosterImport = rosterImport;
    }

    @Override
    public void register(Router router) {
        router.get(PATH, Access.INSTRUCTOR, request -> request.render("people/import", new FileForm("")));
        router.postRepeatable(
                PATH,
                Access.INSTRUCTOR,
                request -> withFile(request, RosterFile::uploaded, file -> preview(request, file, "")));
        router.postRepeatable(
                PATH + "/preview",
                Access.INSTRUCTOR,
                request -> withFile(request, RosterFile::returned, file -> preview(request, file, "")));
        router.postMerging(
                PATH + "/confirm",
                Access.INSTRUCTOR,
                request -> withFile(request, RosterFile::returned, file -> confirm(request, file)));
    }

    private static void withFile(Request request, Function<Request, RosterFile> source, Consumer<RosterFile> action) {
        try {
            action.accept(source.apply(request));
        } catch (Refusal refusal) {
            request.refuse("people/import", new FileForm(refusal.sentence()));
        }
    }

    private void preview(Request request, RosterFile file, String error) {
        Preview preview;
        try {
            Plan plan =
                    rosterImport.plan(request.course(), request.person(), Roster.read(file.table(), file.mapping()));
            preview = new Preview(file, plan, drop(request), mail.isOn(), error);
        } catch (Refusal refusal) {
            preview = new Preview(file, null, Set.of(), mail.isOn(), refusal.sentence());
        }
        if (preview.error().isEmpty()) {
            request.render("people/preview", preview);
        } else {
            request.refuse("people/preview", preview);
        }
    }

    private void confirm(Request request, RosterFile file) {
        try {
            if (!file.reading().equals(request.field("previewed"))) {
                throw new Refusal("You changed how the file is read, so here is a new preview. Nothing was imported.");
            }
            request.makeAndShow(
                    new ImportRoster(
                            rosterImport,
                            Roster.read(file.table(), file.mapping()),
                            !request.field("withoutFaults").isEmpty(),
                            drop(request)),
                    PeoplePages.home(request));
        } catch (Refusal refusal) {
            preview(request, file, refusal.sentence());
        }
    }

    private static Set<Long> drop(Request request) {
        return request.fields("drop").stream()
                .filter(id -> id.matches("[0-9]{1,18}"))
                .map(Long::valueOf)
                .collect(Collectors.toSet());
    }
}
