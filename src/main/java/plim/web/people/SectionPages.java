package plim.web.people;

import java.util.List;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.accounts.Sections;
import plim.course.members.RenameSection;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Lists a course's sections, and renames or merges them. */
public final class SectionPages implements Pages {
    /** {@code typed} is the refused name, for the section with the id {@code refusedId}. */
    public record SectionList(List<Sections.Section> sections, long refusedId, String typed, String error) {}

    private static final String PATH = PeoplePages.PATH + "/sections";

    private final Sections sections;

    public SectionPages(Database database) {
        this.sections = new Sections(database);
    }

    @Override
    public void register(Router router) {
        router.get(
                PATH,
                Access.INSTRUCTOR,
                request -> request.render(
                        "people/sections",
                        new SectionList(sections.of(request.course().id()), 0, "", "")));
        router.postMerging(PATH + "/{section}", Access.INSTRUCTOR, this::rename);
    }

    private void rename(Request request) {
        long id = request.id("section");
        List<Sections.Section> listed = sections.of(request.course().id());
        if (listed.stream().noneMatch(section -> section.id() == id)) {
            throw new NotFound("There is no such section. It may have been merged with another.");
        }
        try {
            request.makeAndShow(new RenameSection(id, request.field("name")), PeoplePages.home(request) + "/sections");
        } catch (Refusal refusal) {
            request.refuse("people/sections", new SectionList(listed, id, request.field("name"), refusal.sentence()));
        }
    }
}
